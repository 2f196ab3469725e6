package org.cimbra.report.formats;

import static org.cimbra.report.formats.Texts.TEXT;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.report.Report;
import org.cimbra.report.ReportFormat;
import org.openide.util.lookup.ServiceProvider;

/** The report to edit in a word processor, with real styles, tables and page fields. */
@ServiceProvider(service = ReportFormat.class, position = 20)
public final class DocxFormat implements ReportFormat {
    @Override
    public String extension() {
        return "docx";
    }

    @Override
    public Text name() {
        return TEXT.get("docx");
    }

    @Override
    public void write(Report report, OutputStream out, Consumer<Diagnostic> notes) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            DocxFront.write(report, document);
            Composer.compose(report, new DocxPages(document, report.paper().width - 2 * Pages.MARGIN));
            document.write(out);
        }
    }
}
