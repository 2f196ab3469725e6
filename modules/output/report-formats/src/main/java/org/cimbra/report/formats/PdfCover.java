package org.cimbra.report.formats;

import static org.cimbra.report.formats.Texts.TEXT;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.io.IOException;
import java.util.List;
import org.cimbra.base.Display;
import org.cimbra.drawings.Pen;
import org.cimbra.output.report.Span;
import org.cimbra.report.Report;

/** The first page of a PDF. The picture takes whatever room the words leave. */
final class PdfCover {
    private PdfCover() {}

    static void draw(Report report, PdfInk ink, PdfContentByte canvas) throws IOException {
        Report.Cover cover = report.cover();
        double width = report.paper().width - 2 * Pages.MARGIN;
        float left = (float) Pages.MARGIN;
        PdfPTable head = PdfInk.grid(List.of(0.36 * width, 0.64 * width));
        PdfPCell logo = new PdfPCell();
        if (cover.logo().isPresent()) {
            Image image = Image.getInstance(Pictures.png(cover.logo().get()));
            image.scaleToFit(Pictures.LOGO_WIDTH, Pictures.LOGO_HEIGHT);
            logo = new PdfPCell(image, false);
        }
        logo.setBorder(Rectangle.NO_BORDER);
        for (PdfPCell cell : List.of(
                logo,
                PdfInk.cell(ink.text(cover.office(), 12, Palette.HEAD, Span.Style.BOLD), Element.ALIGN_RIGHT, 0))) {
            cell.setVerticalAlignment(Element.ALIGN_BOTTOM);
            cell.setPaddingBottom(8);
            cell.setMinimumHeight(50);
            PdfInk.underline(cell, Palette.HEAD, 1.5);
            head.addCell(cell);
        }
        PdfPCell title = PdfInk.cell(
                ink.text(cover.title().in(report.display()), 28, Palette.HEAD, Span.Style.BOLD), Element.ALIGN_LEFT, 0);
        title.setPaddingTop(34);
        for (PdfPCell cell : List.of(
                title,
                PdfInk.cell(
                        ink.text(cover.project(), cover.project().length() > 120 ? 12 : 17, Pen.INK),
                        Element.ALIGN_LEFT,
                        0))) {
            cell.setColspan(2);
            cell.setPaddingBottom(8);
            head.addCell(cell);
        }
        float top = head.writeSelectedRows(0, -1, left, (float) (report.paper().height - Pages.MARGIN), canvas);

        PdfPTable foot = PdfInk.grid(List.of(0.22 * width, 0.78 * width));
        facts(foot, cover.facts(), report.display(), ink);
        foot.addCell(PdfInk.cell(ink.text("", 9, Pen.INK), Element.ALIGN_LEFT, 0));
        PdfPCell room = PdfInk.cell(
                ink.text(TEXT.get("signature").in(report.display()), 8, Palette.ASIDE), Element.ALIGN_RIGHT, 0);
        room.setFixedHeight(92);
        room.setVerticalAlignment(Element.ALIGN_BOTTOM);
        PdfInk.underline(room, Pen.INK, 0.8);
        foot.addCell(room);
        facts(foot, cover.signature(), report.display(), ink);
        float bottom = (float) Pages.MARGIN + foot.getTotalHeight();
        foot.writeSelectedRows(0, -1, left, bottom, canvas);

        double height = Math.min(280, top - bottom - 24);
        if (cover.picture().isPresent() && height > 80) {
            Image picture = ink.picture(cover.picture().get(), width, height);
            picture.setAbsolutePosition(left, (float) (top + bottom - height) / 2);
            canvas.addImage(picture);
        }
    }

    private static void facts(PdfPTable table, List<Report.Fact> facts, Display display, PdfInk ink) {
        for (Report.Fact fact : facts) {
            PdfPCell label = PdfInk.cell(ink.text(fact.label().in(display), 10, Palette.ASIDE), Element.ALIGN_LEFT, 0);
            PdfPCell value = PdfInk.cell(ink.text(fact.value().in(display), 10, Pen.INK), Element.ALIGN_LEFT, 0);
            PdfInk.underline(value, Pen.FAINT, 0.4);
            for (PdfPCell cell : List.of(label, value)) {
                cell.setPaddingTop(3);
                cell.setPaddingBottom(5);
                table.addCell(cell);
            }
        }
    }
}
