package org.cimbra.report.formats;

import static org.cimbra.report.formats.Texts.TEXT;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.Borders;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.xmlbeans.XmlException;
import org.cimbra.base.Text;
import org.cimbra.output.report.Span;
import org.cimbra.report.Provenance;
import org.cimbra.report.Report;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** A DOCX's styles, page, cover, contents, header and footer. */
final class DocxFront {
    private final Report report;
    private final XWPFDocument document;
    private final double width;

    private DocxFront(Report report, XWPFDocument document) {
        this.report = report;
        this.document = document;
        width = report.paper().width - 2 * Pages.MARGIN;
    }

    static void write(Report report, XWPFDocument document) throws IOException {
        DocxFront front = new DocxFront(report, document);
        front.styles();
        front.page();
        front.cover();
        front.contents();
    }

    private String say(Text text) {
        return text.in(report.display());
    }

    private void styles() throws IOException {
        XWPFStyles styles = document.createStyles();
        try (InputStream in = DocxFront.class.getResourceAsStream("styles.xml")) {
            styles.setStyles(StylesDocument.Factory.parse(in).getStyles());
        } catch (XmlException e) {
            throw new IOException(e);
        }
        styles.setSpellingLanguage(report.display().locale().getLanguage().equals("es") ? "es-GT" : "en-US");
        document.getProperties()
                .getCoreProperties()
                .setTitle(Span.of(report.cover().project()).text());
        document.getProperties()
                .getCoreProperties()
                .setCreator(Span.of(report.cover().office()).text());
        document.getProperties().getExtendedProperties().setApplication(Provenance.program());
    }

    private void page() {
        DocxInk.text(document.createHeader(HeaderFooterType.FIRST).createParagraph(), "Small", "");
        DocxInk.text(document.createFooter(HeaderFooterType.FIRST).createParagraph(), "Small", "");
        XWPFParagraph head = DocxInk.text(
                document.createHeader(HeaderFooterType.DEFAULT).createParagraph(),
                "Small",
                report.cover().project());
        DocxInk.rightTab(head, width, false);
        DocxInk.text(head, "Small", say(report.cover().title()));
        XWPFParagraph foot = DocxInk.text(
                document.createFooter(HeaderFooterType.DEFAULT).createParagraph(),
                "Small",
                say(report.cover().imprint()));
        DocxInk.rightTab(foot, width, false);
        DocxInk.field(DocxInk.text(foot, "Small", say(TEXT.get("page")) + " "), "PAGE");
        DocxInk.field(DocxInk.text(foot, "Small", " " + say(TEXT.get("of")) + " "), "NUMPAGES");
        CTSectPr section = document.getDocument().getBody().getSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(DocxInk.twips(report.paper().width));
        size.setH(DocxInk.twips(report.paper().height));
        CTPageMar margins = section.addNewPgMar();
        margins.setLeft(DocxInk.twips(Pages.MARGIN));
        margins.setRight(DocxInk.twips(Pages.MARGIN));
        margins.setTop(DocxInk.twips(Pages.MARGIN + 4));
        margins.setBottom(DocxInk.twips(Pages.MARGIN));
        margins.setHeader(DocxInk.twips(32));
        margins.setFooter(DocxInk.twips(30));
        margins.setGutter(BigInteger.ZERO);
    }

    private void cover() throws IOException {
        Report.Cover cover = report.cover();
        XWPFTable head = DocxInk.grid(document, 1, List.of(0.36 * width, 0.64 * width), 0);
        head.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 12, 0, Palette.hex(Palette.HEAD));
        if (cover.logo().isPresent()) {
            BufferedImage logo = cover.logo().get();
            double scale = Math.min(Pictures.LOGO_WIDTH / logo.getWidth(), Pictures.LOGO_HEIGHT / logo.getHeight());
            DocxInk.picture(
                    DocxInk.in(head, 0, 0), Pictures.png(logo), scale * logo.getWidth(), scale * logo.getHeight());
        }
        DocxInk.text(DocxInk.in(head, 0, 1), "Office", cover.office());
        head.getRow(0).getCell(1).setVerticalAlignment(XWPFTableCell.XWPFVertAlign.BOTTOM);
        DocxInk.text(document.createParagraph(), "Title", say(cover.title()));
        DocxInk.text(document.createParagraph(), "Subtitle", cover.project());
        if (cover.picture().isPresent()) {
            double height = cover.project().length() > 100 ? 140 : 220;
            DocxInk.picture(
                    DocxInk.text(document.createParagraph(), "Normal", ""),
                    Pictures.png(cover.picture().get(), width, height),
                    width,
                    height);
        }
        facts(cover.facts());
        XWPFParagraph room = DocxInk.text(document.createParagraph(), "Small", say(TEXT.get("signature")));
        room.setSpacingBefore(DocxInk.twips(70).intValue());
        room.setIndentationLeft(DocxInk.twips(0.22 * width).intValue());
        room.setAlignment(ParagraphAlignment.RIGHT);
        room.setBorderBottom(Borders.SINGLE);
        facts(cover.signature());
    }

    private void facts(List<Report.Fact> facts) {
        XWPFTable table = DocxInk.grid(document, facts.size(), List.of(0.22 * width, 0.78 * width), 0);
        for (int row = 0; row < facts.size(); row++) {
            DocxInk.text(DocxInk.in(table, row, 0), "Normal", say(facts.get(row).label()))
                    .getRuns()
                    .forEach(run -> run.setColor(Palette.hex(Palette.ASIDE)));
            DocxInk.text(DocxInk.in(table, row, 1), "Normal", say(facts.get(row).value()));
        }
    }

    /** Each line points at its chapter's bookmark: unlike a TOC field, every word processor fills these in on opening. */
    private void contents() {
        DocxInk.text(document.createParagraph(), "TOCHeading", say(TEXT.get("contents")));
        for (int number = 1; number <= report.chapters().size(); number++) {
            XWPFParagraph line = DocxInk.text(
                    document.createParagraph(),
                    "TOC1",
                    number + "   " + say(report.chapters().get(number - 1).title()));
            DocxInk.rightTab(line, width, true);
            DocxInk.field(line, "PAGEREF " + DocxPages.bookmark(number) + " \\h");
        }
        document.enforceUpdateFields();
    }
}
