package org.cimbra.report.formats;

import static org.cimbra.report.formats.Texts.TEXT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.drawings.Pen;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.Span;
import org.cimbra.output.report.Typeset;
import org.cimbra.report.Report;

/** Numbers a report's chapters, tables and figures, and hands them to its pages. */
final class Composer {
    private static final double TALLEST_PICTURE = 520;

    private final Pages pages;
    private final Display display;
    private final double width;
    private int chapter;
    private int tables;
    private int figures;

    private Composer(Report report, Pages pages) {
        this.pages = pages;
        display = report.display();
        width = report.paper().width - 2 * Pages.MARGIN;
    }

    static void compose(Report report, Pages pages) throws IOException {
        Composer composer = new Composer(report, pages);
        for (Report.Chapter chapter : report.chapters()) {
            composer.add(chapter);
        }
    }

    private void add(Report.Chapter content) throws IOException {
        chapter++;
        tables = 0;
        figures = 0;
        pages.chapter(chapter, content.title().in(display), content.beginsPage() || chapter == 1);
        for (Block block : content.blocks()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            add(block);
        }
    }

    private void add(Block block) throws IOException {
        if (block instanceof Block.Heading heading) {
            pages.heading(Typeset.of(heading.text()).spans(display));
        } else if (block instanceof Block.Paragraph paragraph) {
            pages.paragraph(Typeset.of(paragraph.text()).spans(display));
        } else if (block instanceof Block.Callout callout) {
            pages.box(
                    Typeset.of(callout.text()).spans(display),
                    Palette.ink(callout.verdict()),
                    Palette.fill(callout.verdict()));
        } else if (block instanceof Block.Note note) {
            pages.box(
                    Typeset.of(Typeset.of(TEXT.get("note")).styled(Span.Style.BOLD), Text.of("\n" + note.text()))
                            .spans(display),
                    Palette.HEAD,
                    Pen.TINT);
        } else if (block instanceof Block.Tabular tabular) {
            add(tabular);
        } else if (block instanceof Block.Figures row) {
            double each = width / row.across();
            double height = row.figures().stream()
                    .mapToDouble(figure -> figure.drawing().height(each - 6))
                    .max()
                    .orElseThrow();
            List<Pages.Picture> pictures = new ArrayList<>();
            for (Block.Figure figure : row.figures()) {
                pictures.add(new Pages.Picture(
                        caption(TEXT.get("figure", chapter + "." + ++figures), figure.caption()), figure.drawing()));
            }
            pages.pictures(pictures, each - 6, Math.min(TALLEST_PICTURE, height));
        }
    }

    private void add(Block.Tabular block) throws IOException {
        Text number = TEXT.get("table", chapter + "." + ++tables);
        List<PrintedTable> parts = PrintedTable.of(block, display, width);
        for (int i = 0; i < parts.size(); i++) {
            Text part =
                    parts.size() == 1 ? Text.EMPTY : Typeset.of(Text.of(" "), TEXT.get("part", i + 1, parts.size()));
            pages.table(caption(number, Typeset.of(block.printed().title(), part)), parts.get(i));
        }
        if (block.printed().size() > block.mostRows()) {
            pages.paragraph(Typeset.of(TEXT.get(
                            "more-rows", block.mostRows(), block.printed().size()))
                    .styled(Span.Style.ASIDE)
                    .spans(display));
        }
    }

    private List<Span> caption(Text number, Text title) {
        return Typeset.of(Typeset.of(number).styled(Span.Style.BOLD), Text.of(" "), title)
                .spans(display);
    }
}
