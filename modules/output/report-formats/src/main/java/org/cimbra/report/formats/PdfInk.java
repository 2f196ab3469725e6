package org.cimbra.report.formats;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.DefaultSplitCharacter;
import com.lowagie.text.pdf.FontMapper;
import com.lowagie.text.pdf.PdfChunk;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGraphics2D;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cimbra.output.Drawing;
import org.cimbra.output.report.Span;

/** Turns text and drawings into the elements of one PDF. */
final class PdfInk {
    /** The library's fonts are shared, and keep state while a document is written. */
    static final Object FONT_LOCK = new Object();

    /** Lines break at spaces alone, never inside a clause such as NR-3. */
    private static final DefaultSplitCharacter AT_SPACES = new DefaultSplitCharacter() {
        @Override
        public boolean isSplitCharacter(int start, int current, int end, char[] characters, PdfChunk[] chunks) {
            return characters[current] <= ' ';
        }
    };

    private static final FontMapper ONE_FACE = new FontMapper() {
        @Override
        public BaseFont awtToPdf(java.awt.Font font) {
            return Faces.regular();
        }

        @Override
        public java.awt.Font pdfToAwt(BaseFont font, int size) {
            return Faces.DRAWING.deriveFont((float) size);
        }
    };

    /** The characters that the font could not print. */
    final Set<Integer> missing = new LinkedHashSet<>();

    private final PdfContentByte canvas;

    PdfInk(PdfContentByte canvas) {
        this.canvas = canvas;
    }

    Paragraph text(String text, double size, Color colour, Span.Style... styles) {
        return text(List.of(Span.of(text, styles)), size, colour);
    }

    Paragraph text(List<Span> spans, double size, Color colour) {
        Paragraph paragraph = new Paragraph((float) (1.3 * size));
        for (Span span : spans) {
            BaseFont face = Faces.of(span);
            Chunk chunk = new Chunk(
                    printable(span.text(), face),
                    new Font(
                            face,
                            Faces.size(span, size),
                            Font.NORMAL,
                            span.is(Span.Style.ASIDE) ? Palette.ASIDE : colour));
            if (span.is(Span.Style.SUBSCRIPT) || span.is(Span.Style.SUPERSCRIPT)) {
                chunk.setTextRise((float) (size * (span.is(Span.Style.SUBSCRIPT) ? -0.18 : 0.36)));
            }
            paragraph.add(chunk.setSplitCharacter(AT_SPACES));
        }
        return paragraph;
    }

    private String printable(String text, BaseFont face) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEachOrdered(character -> {
            boolean known = character == '\n' || face.charExists(character);
            if (!known) {
                missing.add(character);
            }
            printable.appendCodePoint(known ? character : '□');
        });
        return printable.toString();
    }

    /** A cell with no border, and {@code padding} at its sides. */
    static PdfPCell cell(Paragraph text, int alignment, double padding) {
        PdfPCell cell = new PdfPCell(text);
        cell.setLeading(text.getLeading(), 0);
        cell.setHorizontalAlignment(alignment);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding((float) padding);
        cell.setPaddingTop(0);
        cell.setPaddingBottom(4);
        return cell;
    }

    static void underline(PdfPCell cell, Color colour, double width) {
        cell.setBorderWidthBottom((float) width);
        cell.setBorderColorBottom(colour);
    }

    static PdfPTable grid(List<Double> widths) {
        float[] columns = new float[widths.size()];
        IntStream.range(0, columns.length)
                .forEach(i -> columns[i] = widths.get(i).floatValue());
        PdfPTable table = new PdfPTable(columns.length);
        table.setTotalWidth(columns);
        table.setLockedWidth(true);
        return table;
    }

    Image picture(Drawing drawing, double width, double height) {
        PdfTemplate template = canvas.createTemplate((float) width, (float) height);
        Graphics2D graphics = new PdfGraphics2D(template, (float) width, (float) height, ONE_FACE, false, false, 0);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setFont(Faces.DRAWING);
        drawing.paint(graphics, width, height);
        graphics.dispose();
        return Image.getInstance(template);
    }
}
