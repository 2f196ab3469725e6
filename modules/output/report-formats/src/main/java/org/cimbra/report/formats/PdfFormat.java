package org.cimbra.report.formats;

import static org.cimbra.report.formats.Texts.TEXT;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.report.Report;
import org.cimbra.report.ReportFormat;
import org.openide.util.lookup.ServiceProvider;

/** The report to print and sign: text that can be searched, and drawings as vectors. */
@ServiceProvider(service = ReportFormat.class, position = 10)
public final class PdfFormat implements ReportFormat {
    @Override
    public String extension() {
        return "pdf";
    }

    @Override
    public Text name() {
        return TEXT.get("pdf");
    }

    @Override
    public void write(Report report, OutputStream out, Consumer<Diagnostic> notes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PdfInk ink;
        synchronized (PdfInk.FONT_LOCK) {
            PdfPages pages = new PdfPages(report, bytes);
            Composer.compose(report, pages);
            pages.finish();
            ink = pages.ink;
        }
        bytes.writeTo(out);
        if (!ink.missing.isEmpty()) {
            notes.accept(Diagnostic.warning(
                    "missing-characters",
                    TEXT.get(
                            "missing-characters",
                            ink.missing.stream()
                                    .limit(20)
                                    .map(Character::toString)
                                    .toList())));
        }
    }
}
