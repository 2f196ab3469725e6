package org.cimbra.report.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.cimbra.output.report.Span;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTabStop;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabJc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabTlc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** Turns text, fields and pictures into the elements of a DOCX. */
final class DocxInk {
    private DocxInk() {}

    /** Twentieths of a point, the format's unit. */
    static BigInteger twips(double points) {
        return BigInteger.valueOf(Math.round(20 * points));
    }

    static XWPFParagraph text(XWPFParagraph paragraph, String style, String text) {
        return text(paragraph, style, List.of(Span.of(text)));
    }

    static XWPFParagraph text(XWPFParagraph paragraph, String style, List<Span> spans) {
        paragraph.setStyle(style);
        for (Span span : spans) {
            XWPFRun run = paragraph.createRun();
            if (span.is(Span.Style.ASIDE)) {
                run.setStyle("Aside");
            }
            if (span.is(Span.Style.BOLD)) {
                run.setBold(true);
            }
            if (span.is(Span.Style.ITALIC)) {
                run.setItalic(true);
            }
            if (span.is(Span.Style.SUBSCRIPT) || span.is(Span.Style.SUPERSCRIPT)) {
                run.setSubscript(span.is(Span.Style.SUBSCRIPT) ? VerticalAlign.SUBSCRIPT : VerticalAlign.SUPERSCRIPT);
            }
            String[] lines = span.text().split("\n", -1);
            for (int i = 0; i < lines.length; i++) {
                if (i > 0) {
                    run.addBreak();
                }
                run.setText(lines[i]);
            }
        }
        return paragraph;
    }

    /** A number that the word processor works out. It is blank until then, so that it is never a wrong one. */
    static void field(XWPFParagraph paragraph, String instruction) {
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.BEGIN);
        paragraph.createRun().getCTR().addNewInstrText().setStringValue(instruction);
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.SEPARATE);
        paragraph.createRun().setText("\u00A0");
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.END);
    }

    static void rightTab(XWPFParagraph paragraph, double at, boolean dotted) {
        CTTabStop stop = paragraph.getCTPPr().addNewTabs().addNewTab();
        stop.setVal(STTabJc.RIGHT);
        stop.setPos(twips(at));
        stop.setLeader(dotted ? STTabTlc.DOT : STTabTlc.NONE);
        paragraph.createRun().addTab();
    }

    static void picture(XWPFParagraph paragraph, byte[] png, double width, double height) throws IOException {
        try {
            paragraph
                    .createRun()
                    .addPicture(
                            new ByteArrayInputStream(png),
                            org.apache.poi.common.usermodel.PictureType.PNG,
                            "picture.png",
                            org.apache.poi.util.Units.toEMU(width),
                            org.apache.poi.util.Units.toEMU(height));
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
    }

    /** A table without borders whose columns keep their widths, and whose rows stay whole. */
    static XWPFTable grid(XWPFDocument document, int rows, List<Double> widths, double padding) {
        XWPFTable table = document.createTable(rows, widths.size());
        table.removeBorders();
        table.setCellMargins(20, twips(padding).intValue(), 20, twips(padding).intValue());
        table.setWidth(
                twips(widths.stream().mapToDouble(Double::doubleValue).sum()).intValue());
        table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid columns = CTTblGrid.Factory.newInstance();
        widths.forEach(width -> columns.addNewGridCol().setW(twips(width)));
        table.getCTTbl().setTblGrid(columns);
        for (XWPFTableRow row : table.getRows()) {
            row.setCantSplitRow(true);
            IntStream.range(0, widths.size())
                    .forEach(i -> row.getCell(i).setWidth(twips(widths.get(i)).toString()));
        }
        return table;
    }

    static XWPFParagraph in(XWPFTable table, int row, int column) {
        return table.getRow(row).getCell(column).getParagraphArray(0);
    }
}
