package org.cimbra.report.formats;

import static org.cimbra.report.formats.Texts.TEXT;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.report.Block;
import org.cimbra.report.Report;
import org.cimbra.report.ReportFormat;
import org.cimbra.report.ReportSettings;
import org.openide.util.lookup.ServiceProvider;

/** Every table of the report on a sheet of its own, after one that lists them. */
@ServiceProvider(service = ReportFormat.class, position = 30)
public final class XlsxFormat implements ReportFormat {
    @Override
    public String extension() {
        return "xlsx";
    }

    @Override
    public Text name() {
        return TEXT.get("xlsx");
    }

    @Override
    public void write(Report report, OutputStream out, Consumer<Diagnostic> notes) throws IOException {
        Display display = report.display();
        try (Spreadsheet book = new Spreadsheet(display)) {
            Spreadsheet.Index index = book.index(TEXT.get("contents").in(display));
            Report.Cover cover = report.cover();
            index.title(cover.title().in(display), cover.project());
            index.line(ReportSettings.PART.field("office").label().in(display), cover.office());
            Stream.concat(cover.facts().stream(), cover.signature().stream())
                    .forEach(fact ->
                            index.line(fact.label().in(display), fact.value().in(display)));
            index.line("", cover.imprint().in(display));
            for (int number = 1; number <= report.chapters().size(); number++) {
                Report.Chapter chapter = report.chapters().get(number - 1);
                index.title(String.valueOf(number), chapter.title().in(display));
                int printed = 0;
                int others = (int) chapter.blocks().stream()
                        .filter(Block.Tabular.class::isInstance)
                        .count();
                for (Block block : chapter.blocks()) {
                    if (block instanceof Block.Tabular tabular) {
                        index.table(number + "." + ++printed, tabular.data());
                    } else if (block instanceof Block.Data data) {
                        index.table(number + "." + ++others, data.table());
                    } else if (block instanceof Block.Note note) {
                        index.line(TEXT.get("note").in(display), note.text());
                    } else if (block instanceof Block.Callout callout) {
                        index.line("", callout.text().in(display));
                    } else if (block instanceof Block.Paragraph paragraph) {
                        index.line("", paragraph.text().in(display));
                    }
                }
            }
            book.write(out);
        }
    }
}
