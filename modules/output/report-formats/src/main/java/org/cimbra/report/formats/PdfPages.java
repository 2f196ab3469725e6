package org.cimbra.report.formats;

import static org.cimbra.report.formats.Texts.TEXT;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Picture;
import org.cimbra.base.Text;
import org.cimbra.drawings.Pen;
import org.cimbra.output.report.Span;
import org.cimbra.report.Provenance;
import org.cimbra.report.Report;

/** Flows a report down the pages of a PDF. A title stays with what it names, and a table repeats its header. */
final class PdfPages implements Pages {
    /** A table no taller than this is not divided between pages. */
    private static final float UNDIVIDED = 190;

    private static final float SMALL = 7.5f;

    final PdfInk ink;

    private final Report report;
    private final Document document;
    private final PdfWriter writer;
    private final PdfContentByte canvas;
    private final double width;
    private final float top;
    private final float bottom = (float) MARGIN + 4;

    /** Page numbers that are written once they are known. */
    private final List<PdfTemplate> chapterPages = new ArrayList<>();

    private final PdfTemplate lastPage;
    private final List<Runnable> titles = new ArrayList<>();
    private float titlesHeight;
    private float y;

    PdfPages(Report report, OutputStream out) throws IOException {
        this.report = report;
        width = report.paper().width - 2 * MARGIN;
        top = (float) (report.paper().height - MARGIN - 8);
        document = new Document(new Rectangle(report.paper().width, report.paper().height));
        writer = PdfWriter.getInstance(document, out);
        document.addTitle(say(report.cover().title()) + ": " + report.cover().project());
        document.addAuthor(report.cover().office());
        document.addCreator(Provenance.program());
        document.setDocumentLanguage(report.display().locale().getLanguage());
        document.open();
        canvas = writer.getDirectContent();
        ink = new PdfInk(canvas);
        lastPage = canvas.createTemplate(20, 12);
        PdfCover.draw(report, ink, canvas);
        turnPage();
        contents();
    }

    private String say(Text text) {
        return text.in(report.display());
    }

    private void contents() {
        place(ink.text(say(TEXT.get("contents")), 14, Palette.HEAD, Span.Style.BOLD), 12);
        PdfPTable table = PdfInk.grid(List.of(26.0, width - 56, 30.0));
        for (Report.Chapter chapter : report.chapters()) {
            PdfTemplate page = canvas.createTemplate(28, 13);
            chapterPages.add(page);
            Paragraph title = ink.text(say(chapter.title()), 10, Pen.INK);
            title.getChunks().forEach(chunk -> ((Chunk) chunk).setLocalGoto("chapter" + chapterPages.size()));
            PdfPCell number = new PdfPCell(Image.getInstance(page), false);
            number.setBorder(Rectangle.NO_BORDER);
            for (PdfPCell cell : List.of(
                    PdfInk.cell(
                            ink.text(String.valueOf(chapterPages.size()), 10, Palette.HEAD, Span.Style.BOLD),
                            Element.ALIGN_LEFT,
                            0),
                    PdfInk.cell(title, Element.ALIGN_LEFT, 0),
                    number)) {
                cell.setPaddingTop(4);
                cell.setMinimumHeight(23);
                PdfInk.underline(cell, Pen.FAINT, 0.4);
                table.addCell(cell);
            }
        }
        place(table, 0);
    }

    private void turnPage() {
        writer.setPageEmpty(false);
        document.newPage();
        float left = (float) MARGIN;
        float right = (float) (MARGIN + width);
        float head = top + 22;
        float foot = bottom - 26;
        String project = report.cover().project().replace('\n', ' ');
        int fits = project.length();
        while (Faces.regular().getWidthPoint(project.substring(0, fits), SMALL) > 0.72 * width) {
            fits = project.offsetByCodePoints(fits, -1);
        }
        margin(fits < project.length() ? project.substring(0, fits) + "…" : project, Element.ALIGN_LEFT, left, head);
        margin(say(report.cover().title()), Element.ALIGN_RIGHT, right, head);
        margin(say(report.cover().imprint()), Element.ALIGN_LEFT, left, foot);
        margin(
                say(TEXT.get("page")) + " " + writer.getPageNumber() + " " + say(TEXT.get("of")),
                Element.ALIGN_RIGHT,
                right - 13,
                foot);
        canvas.addTemplate(lastPage, right - 10.8f, foot - 3);
        canvas.saveState();
        canvas.setColorStroke(Pen.FAINT);
        canvas.setLineWidth(0.5f);
        for (float rule : new float[] {head - 5, foot + 11}) {
            canvas.moveTo(left, rule);
            canvas.lineTo(right, rule);
        }
        canvas.stroke();
        canvas.restoreState();
        y = top;
    }

    private void margin(String text, int alignment, float x, float baseline) {
        ColumnText.showTextAligned(canvas, alignment, ink.text(text, SMALL, Palette.ASIDE), x, baseline, 0);
    }

    /** Sets the titles that are waiting, on a page that also has this much room below them. */
    private void makeRoom(float height) {
        if (y < top && y - titlesHeight - height < bottom) {
            turnPage();
        }
        titles.forEach(Runnable::run);
        titles.clear();
        titlesHeight = 0;
    }

    private void place(Element element, float after) {
        place(element, after, 0);
    }

    /** {@code spare} is left empty at the foot of the first page. */
    private void place(Element element, float after, float spare) {
        ColumnText column = new ColumnText(canvas);
        column.addElement(element);
        for (float foot = bottom + spare; ; foot = bottom) {
            column.setSimpleColumn((float) MARGIN, foot, (float) (MARGIN + width), y);
            if (!ColumnText.hasMoreText(column.go())) {
                y = column.getYLine() - after;
                return;
            }
            turnPage();
        }
    }

    @Override
    public void chapter(int number, String title, boolean beginsPage) {
        if (!titles.isEmpty()) {
            makeRoom(0);
        }
        if (beginsPage) {
            turnPage();
        }
        titlesHeight += 44;
        titles.add(() -> {
            y -= y < top ? 14 : 0;
            PdfDestination here = new PdfDestination(PdfDestination.FITH, y + 10);
            canvas.localDestination("chapter" + number, here);
            PdfOutline unused = new PdfOutline(canvas.getRootOutline(), here, number + " " + title);
            ColumnText.showTextAligned(
                    chapterPages.get(number - 1),
                    Element.ALIGN_RIGHT,
                    ink.text(String.valueOf(writer.getPageNumber()), 10, Pen.INK),
                    28,
                    0.2f,
                    0);
            place(ink.text(number + "   " + title, 14, Palette.HEAD, Span.Style.BOLD), 9);
        });
    }

    @Override
    public void heading(List<Span> spans) {
        titlesHeight += 24;
        titles.add(() -> {
            y -= 3;
            place(
                    ink.text(
                            spans.stream()
                                    .map(span -> span.with(Span.Style.BOLD))
                                    .toList(),
                            11,
                            Palette.HEAD),
                    6);
        });
    }

    @Override
    public void paragraph(List<Span> spans) {
        makeRoom(titles.isEmpty() ? 28 : 130);
        place(ink.text(spans, TEXT_SIZE, Pen.INK), 8);
    }

    @Override
    public void box(List<Span> spans, Color rule, Color fill) {
        PdfPCell cell = PdfInk.cell(ink.text(spans, TEXT_SIZE, Pen.INK), Element.ALIGN_LEFT, 9);
        cell.setPaddingTop(3);
        cell.setPaddingBottom(8);
        cell.setBackgroundColor(fill);
        cell.setBorderWidthLeft(2.5f);
        cell.setBorderColorLeft(rule);
        PdfPTable table = PdfInk.grid(List.of(width));
        table.setSplitLate(false);
        table.addCell(cell);
        makeRoom(Math.min(UNDIVIDED, table.getTotalHeight() + 4));
        y -= 3;
        place(table, 8);
    }

    @Override
    public void table(List<Span> caption, PrintedTable printed) {
        PdfPTable table = PdfInk.grid(printed.widths());
        PdfPCell title = PdfInk.cell(ink.text(caption, 8.5, Palette.HEAD), Element.ALIGN_LEFT, 0);
        title.setColspan(printed.widths().size());
        title.setPaddingBottom(5);
        table.addCell(title);
        double[] indents = IntStream.range(0, printed.widths().size())
                .mapToDouble(printed::indent)
                .toArray();
        for (int row = 0; row < printed.rows().size(); row++) {
            for (int column = 0; column < indents.length; column++) {
                PrintedTable.Cell content = printed.rows().get(row).get(column);
                PdfPCell cell = PdfInk.cell(
                        ink.text(
                                content.spans(),
                                printed.fontSize(),
                                content.verdict().map(Palette::ink).orElse(Pen.INK)),
                        content.right() ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT,
                        PrintedTable.PADDING);
                PdfInk.underline(cell, row == 0 ? Palette.HEAD : Pen.FAINT, row == 0 ? 0.7 : 0.3);
                cell.setPaddingBottom(3.6f);
                cell.setPaddingLeft((float) (PrintedTable.PADDING + indents[column]));
                if (row == 0) {
                    cell.setBackgroundColor(Palette.HEADER_FILL);
                    cell.setPaddingTop(1);
                }
                table.addCell(cell);
            }
        }
        table.setHeaderRows(2);
        float start = (float) IntStream.range(0, Math.min(6, table.size()))
                .mapToDouble(table::getRowHeight)
                .sum();
        makeRoom(1 + (table.getTotalHeight() <= UNDIVIDED ? table.getTotalHeight() : Math.min(UNDIVIDED, start)));
        // One or two rows are not left alone on the next page.
        float over = table.getTotalHeight() - (y - bottom);
        place(table, 11, over > 0 && over < 28 && y - bottom > UNDIVIDED / 1.5 ? 40 : 0);
    }

    @Override
    public void pictures(List<Picture> pictures, double each, double height) {
        PdfPTable table = PdfInk.grid(Collections.nCopies(pictures.size(), width / pictures.size()));
        for (Picture picture : pictures) {
            PdfPCell cell = new PdfPCell(ink.picture(picture.drawing(), each, height), false);
            cell.setBorder(Rectangle.NO_BORDER);
            cell.setHorizontalAlignment(Element.ALIGN_CENTER);
            table.addCell(cell);
        }
        pictures.forEach(picture ->
                table.addCell(PdfInk.cell(ink.text(picture.caption(), 8.5, Palette.HEAD), Element.ALIGN_CENTER, 6)));
        makeRoom(table.getTotalHeight() + 1);
        place(table, 9);
    }

    void finish() {
        makeRoom(0);
        ColumnText.showTextAligned(
                lastPage,
                Element.ALIGN_LEFT,
                ink.text(String.valueOf(writer.getPageNumber()), SMALL, Palette.ASIDE),
                0,
                3,
                0);
        writer.setPageEmpty(false);
        document.close();
    }
}
