package org.cimbra.report.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.drawings.Pen;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Drawing;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.report.Report;
import org.cimbra.report.ReportFormat;
import org.junit.jupiter.api.Test;

/** A small report in Spanish, written in each format and read back. */
class FormatsTest {
    /** Each would be a formula, markup or an escape to some reader. */
    private static final List<String> NAMES = List.of("=1+1", "<b>Ñ&", "$a_b^2$ {0}", "_x0041_", "007");

    private static final String PROJECT = String.join(" ", NAMES);
    private static final int ROWS = 90;

    private final List<Diagnostic> notes = new ArrayList<>();

    /** A drawing that is one word. */
    private record Label(String word) implements Drawing {
        @Override
        public void paint(Graphics2D graphics, double width, double height) {
            new Pen(graphics).colour(Pen.INK).text(word, 10, 10, 0);
        }

        @Override
        public double height(double width) {
            return 40;
        }
    }

    private static Table forces(int rows) {
        return new Table(
                "forces",
                Text.of("Fuerzas: a/b"),
                List.of(
                        new Table.Column(Text.of("Nivel"), Dimension.NONE),
                        new Table.Column(Text.of("Cortante"), Dimension.FORCE)),
                rows,
                row -> Table.Row.of(
                        Text.of(row < NAMES.size() ? NAMES.get(row) : "N" + row),
                        new Quantity(123456.789 + 1000 * row, Dimension.FORCE)));
    }

    private static Report report(Report.Paper paper, Report.Chapter... chapters) {
        return new Report(
                new Report.Cover(
                        Text.of("Memoria"),
                        PROJECT,
                        "Oficina",
                        Optional.of(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB)),
                        Optional.empty(),
                        List.of(new Report.Fact(Text.of("Dueño"), Text.of("Ana"))),
                        List.of(new Report.Fact(Text.of("Colegiado"), Text.of("1234"))),
                        Text.of("Huella")),
                List.of(chapters),
                new Display(Display.SPANISH, new Units(ForceUnit.KN, LengthUnit.M)),
                paper);
    }

    private static Report report() {
        return report(
                Report.Paper.LETTER,
                new Report.Chapter(
                        "a",
                        Text.of("Primero"),
                        true,
                        List.of(
                                new Block.Callout(Text.of("Aviso"), Verdict.FAILS),
                                new Block.Note("Nota " + PROJECT),
                                new Block.Tabular(forces(ROWS)))),
                new Report.Chapter(
                        "b",
                        Text.of("Segundo"),
                        true,
                        List.of(
                                new Block.Data(forces(3)),
                                new Block.Tabular(forces(20), 2),
                                new Block.Figures(List.of(new Block.Figure(Text.of("Planta"), new Label("Eje")))))));
    }

    private byte[] written(Report report, String extension) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReportFormat.of(Path.of("a." + extension)).write(report, out, notes::add);
        return out.toByteArray();
    }

    private static List<String> pages(PDDocument document) throws IOException {
        List<String> pages = new ArrayList<>();
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setSortByPosition(true);
        for (int page = 1; page <= document.getNumberOfPages(); page++) {
            stripper.setStartPage(page);
            stripper.setEndPage(page);
            pages.add(stripper.getText(document).replaceAll("[\\s\\p{Z}]+", " "));
        }
        return pages;
    }

    @Test
    void aPdfNumbersItsPagesAndRepeatsTheHeaderOfALongTable() throws IOException {
        try (PDDocument document = Loader.loadPDF(written(report(), "pdf"))) {
            List<String> pages = pages(document);
            int last = pages.size();
            assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(8.5f * 72);
            assertThat(pages).hasSizeGreaterThan(4).allMatch(page -> page.contains(PROJECT));
            assertThat(pages.get(0)).contains("Oficina", "Ana", "1234");
            assertThat(pages.get(1)).contains("1 Primero 3", "2 Segundo " + last);
            for (int page = 2; page <= last; page++) {
                assertThat(pages.get(page - 1)).contains("Página " + page + " de " + last, "Huella");
            }
            assertThat(pages.subList(2, last - 1))
                    .allMatch(page -> page.contains("Tabla 1.1. Fuerzas: a/b Nivel Cortante (kN)"));
            assertThat(pages.get(2)).contains("Aviso", "Nota " + PROJECT);
            for (int row = 0; row < ROWS; row++) {
                assertThat(String.join(" ", pages))
                        .contains(forces(ROWS).row(row).cells().get(0).english() + " " + (123 + row) + ".5");
            }
            assertThat(pages.get(last - 1))
                    .contains("Tabla 2.1.", "124.5", "primeras 2 de 20 filas", "Eje", "Figura 2.1. Planta")
                    .doesNotContain("125.5");
        }
        assertThat(notes).isEmpty();
    }

    /** A4 is 210 by 297 mm. */
    @Test
    void aPdfOnA4WarnsOfCharactersThatItsFontLacks() throws IOException {
        Report report = report(
                Report.Paper.A4,
                new Report.Chapter("a", Text.of("Primero"), true, List.of(new Block.Paragraph(Text.of("a漢b")))));
        try (PDDocument document = Loader.loadPDF(written(report, "pdf"))) {
            assertThat((double) document.getPage(0).getMediaBox().getWidth()).isCloseTo(210 / 25.4 * 72, within(0.5));
            assertThat((double) document.getPage(0).getMediaBox().getHeight()).isCloseTo(297 / 25.4 * 72, within(0.5));
            assertThat(String.join(" ", pages(document))).contains("a□b");
        }
        assertThat(notes)
                .singleElement()
                .satisfies(note -> assertThat(note.message().english()).contains("漢"));
    }

    @Test
    void aWordDocumentHoldsTheSameTextInRealTables() throws IOException {
        try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(written(report(), "docx")));
                XWPFWordExtractor words = new XWPFWordExtractor(document)) {
            assertThat(words.getText())
                    .contains(
                            "Memoria\n" + PROJECT,
                            "Aviso",
                            "Nota " + PROJECT,
                            "=1+1\t123.5",
                            "_x0041_\t126.5",
                            "N89\t212.5",
                            "Tabla 2.1.",
                            "primeras 2 de 20 filas",
                            "Figura 2.1. Planta");
            assertThat(document.getTables())
                    .filteredOn(table -> table.getNumberOfRows() > ROWS)
                    .singleElement()
                    .satisfies(table ->
                            assertThat(table.getRow(0).isRepeatHeader()).isTrue());
            assertThat(document.getFooterList())
                    .anySatisfy(
                            footer -> assertThat(footer._getHdrFtr().xmlText()).contains("PAGE", "NUMPAGES", "Huella"));
            assertThat(document.getAllPictures()).hasSize(2);
        }
    }

    @Test
    void aWorkbookKeepsEveryRowNumbersAsNumbersAndNamesAsText() throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(written(report(), "xlsx")))) {
            assertThat(IntStream.range(0, book.getNumberOfSheets()).mapToObj(book::getSheetName))
                    .containsExactly("Contenido", "1.1 Fuerzas a b", "2.2 Fuerzas a b", "2.1 Fuerzas a b");
            assertThat(book.getSheetAt(0).getRow(0).getCell(1).getStringCellValue())
                    .isEqualTo(PROJECT);
            assertThat(book.getSheetAt(0).getHyperlinkList())
                    .hasSize(3)
                    .allMatch(link -> book.getSheet(link.getAddress().replaceAll("'|!A1", "")) != null);
            XSSFSheet sheet = book.getSheetAt(1);
            assertThat(sheet.getRow(2).getCell(1).getStringCellValue()).isEqualTo("Cortante (kN)");
            for (int row = 0; row < ROWS; row++) {
                assertThat(sheet.getRow(3 + row).getCell(0).getStringCellValue())
                        .isEqualTo(forces(ROWS).row(row).cells().get(0).english());
                assertThat(sheet.getRow(3 + row).getCell(1).getNumericCellValue())
                        .isCloseTo(123.456789 + row, within(1e-10));
            }
            assertThat(book.getSheetAt(3).getLastRowNum()).isEqualTo(2 + 20);
            book.forEach(each -> each.forEach(
                    row -> assertThat(row).extracting(Cell::getCellType).doesNotContain(CellType.FORMULA)));
        }
    }

    @Test
    void theFilesNameChoosesTheFormat() {
        assertThat(ReportFormat.of(Path.of("a.pdf.DOCX"))).isInstanceOf(DocxFormat.class);
        assertThatThrownBy(() -> ReportFormat.of(Path.of("a.odt")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".pdf, .docx, .xlsx");
    }
}
