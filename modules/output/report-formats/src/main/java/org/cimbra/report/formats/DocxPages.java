package org.cimbra.report.formats;

import java.awt.Color;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Picture;
import org.apache.poi.xwpf.usermodel.IBodyElement;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.cimbra.drawings.Pen;
import org.cimbra.output.report.Span;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;

/** Writes a report's chapters into a DOCX. */
record DocxPages(XWPFDocument document, double width) implements Pages {
    /** A table of no more rows than these is not divided between pages. */
    private static final int UNDIVIDED = 9;

    static String bookmark(int chapter) {
        return "chapter" + chapter;
    }

    @Override
    public void chapter(int number, String title, boolean beginsPage) {
        XWPFParagraph paragraph = document.createParagraph();
        CTBookmark start = paragraph.getCTP().addNewBookmarkStart();
        start.setName(bookmark(number));
        start.setId(BigInteger.valueOf(number));
        DocxInk.text(paragraph, "Heading1", number + "   " + title).setPageBreak(beginsPage);
        paragraph.getCTP().addNewBookmarkEnd().setId(BigInteger.valueOf(number));
    }

    @Override
    public void heading(List<Span> spans) {
        DocxInk.text(document.createParagraph(), "Heading2", spans);
    }

    @Override
    public void paragraph(List<Span> spans) {
        List<IBodyElement> before = document.getBodyElements();
        boolean opens = before.get(before.size() - 1) instanceof XWPFParagraph last
                && String.valueOf(last.getStyle()).startsWith("Heading");
        DocxInk.text(document.createParagraph(), "Normal", spans).setKeepNext(opens);
    }

    @Override
    public void box(List<Span> spans, Color rule, Color fill) {
        XWPFTable table = DocxInk.grid(document, 1, List.of(width), 8);
        table.setLeftBorder(XWPFTable.XWPFBorderType.SINGLE, 20, 0, Palette.hex(rule));
        table.getRow(0).setCantSplitRow(false);
        table.getRow(0).getCell(0).setColor(Palette.hex(fill));
        DocxInk.text(DocxInk.in(table, 0, 0), "Normal", spans).setSpacingBefore(80);
        gap();
    }

    @Override
    public void table(List<Span> caption, PrintedTable printed) {
        DocxInk.text(document.createParagraph(), "Caption", caption).setKeepNext(true);
        int rows = printed.rows().size();
        XWPFTable table = DocxInk.grid(document, rows, printed.widths(), PrintedTable.PADDING);
        table.setInsideHBorder(XWPFTable.XWPFBorderType.SINGLE, 2, 0, Palette.hex(Pen.FAINT));
        table.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 2, 0, Palette.hex(Pen.FAINT));
        List<XWPFTableRow> lines = table.getRows();
        double[] indents = IntStream.range(0, printed.widths().size())
                .mapToDouble(printed::indent)
                .toArray();
        lines.get(0).setRepeatHeader(true);
        lines.get(0).getTableCells().forEach(cell -> cell.setColor(Palette.hex(Palette.HEADER_FILL)));
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < printed.widths().size(); column++) {
                PrintedTable.Cell cell = printed.rows().get(row).get(column);
                XWPFParagraph paragraph = DocxInk.text(
                        lines.get(row).getCell(column).getParagraphArray(0),
                        cell.right() ? "CellNumber" : "CellText",
                        cell.spans());
                if (indents[column] > 0) {
                    paragraph.setIndentationLeft(DocxInk.twips(indents[column]).intValue());
                }
                if (row < rows - 1 && (row < 3 || rows <= UNDIVIDED)) {
                    paragraph.setKeepNext(true);
                }
                for (XWPFRun run : paragraph.getRuns()) {
                    cell.verdict().ifPresent(verdict -> run.setColor(Palette.hex(Palette.ink(verdict))));
                    if (printed.fontSize() < 8) {
                        run.setFontSize(printed.fontSize());
                    }
                }
            }
        }
        gap();
    }

    @Override
    public void pictures(List<Picture> pictures, double each, double height) throws IOException {
        XWPFTable table = DocxInk.grid(document, 1, Collections.nCopies(pictures.size(), width / pictures.size()), 2);
        for (int i = 0; i < pictures.size(); i++) {
            DocxInk.picture(
                    DocxInk.text(DocxInk.in(table, 0, i), "CellText", ""),
                    Pictures.png(pictures.get(i).drawing(), each, height),
                    each,
                    height);
            DocxInk.text(
                            table.getRow(0).getCell(i).addParagraph(),
                            "Caption",
                            pictures.get(i).caption())
                    .setAlignment(ParagraphAlignment.CENTER);
        }
        gap();
    }

    /** Tables with nothing between them would merge. */
    private void gap() {
        document.createParagraph().setStyle("Gap");
    }
}
