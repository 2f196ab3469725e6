package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.document.JsonWriter;
import org.cimbra.report.Provenance;
import org.cimbra.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private static final Json.Obj SCHOOL = Printed.example("concrete-school-2000");
    private static final Json.Obj STORIES = Printed.example("story-model-antigua");

    static Stream<String> examples() {
        return Stream.of(Objects.requireNonNull(
                        Cli.ROOT.resolve("examples").toFile().list()))
                .filter(name -> name.endsWith(".cimbra"))
                .map(name -> name.replace(".cimbra", ""))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsInSpanishWithinItsMarginsAndItsContentsAreTrue(String name) throws IOException {
        Printed printed = Printed.of(Printed.example(name));
        byte[] pdf = printed.as("pdf");
        List<String> pages = Printed.pages(pdf);
        assertThat(printed.notes()).isEmpty();
        assertThat(String.join(" ", pages))
                .doesNotContainPattern("(?i)\\b(the|and|of|with|story|drift|shear|service|true|false|null|NaN)\\b")
                .doesNotContainPattern("\\b[a-z]{3,}[A-Z][a-z]+\\b|[$□]|\\{\\d}");
        for (int number = 1; number <= printed.report().chapters().size(); number++) {
            String heading = number + " "
                    + printed.report()
                            .chapters()
                            .get(number - 1)
                            .title()
                            .in(printed.report().display());
            int page = IntStream.range(2, pages.size())
                            .filter(index -> pages.get(index).contains(" " + heading + " "))
                            .findFirst()
                            .orElseThrow()
                    + 1;
            assertThat(contents(pdf)).contains(heading + " " + page + " ");
        }
        assertThat(pages.get(2)).contains("1 Dictamen", "Solo se verifica lo que esta tabla enumera");
        assertThat(outsideTheMargins(pdf)).isEmpty();
    }

    private static String contents(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            stripper.setStartPage(2);
            stripper.setEndPage(2);
            return stripper.getText(document).replaceAll("[\\s\\p{Z}]+", " ");
        }
    }

    private static List<String> outsideTheMargins(byte[] pdf) throws IOException {
        List<String> outside = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    if (glyph.getX() < 54 || glyph.getX() + glyph.getWidth() > glyph.getPageWidth() - 52) {
                        outside.add(glyph.getUnicode() + " on page " + getCurrentPageNo());
                    }
                }
            }.getText(document);
        }
        return outside;
    }

    /** NR-3 Ec. 1.2 and 1.1 by hand: Q = 1 + 0.01 (2.5 − 3 + 2.5) and R = 1.2 × 5 × Q. */
    @Test
    void printsTheQualitySheetWithItsNumbers() throws IOException {
        assertThat(Printed.of(SCHOOL).text())
                .contains("(2.5 + (−3) + 0 + 2.5 + 0 + 0) = 1.02", "= 1.2 · 5 · 1.02 = 6.12", "NR-3:2000 Ec. 1.1");
    }

    @Test
    void aTableThatRunsOnRepeatsItsHeader() throws IOException {
        assertThat(Printed.of(STORIES).pages().stream()
                        .filter(page ->
                                page.contains("Tabla 2.1. Valores y reglas supuestos Magnitud Se usa Cláusula")))
                .hasSize(2);
    }

    /** The masses add up to 90 tf·s²/m, which weigh 90 × 9.80665² kN. */
    @Test
    void followsTheLanguageAndUnitsAndKeepsNumbersAsNumbers() throws IOException {
        Printed printed = Printed.of(STORIES.with(
                List.of("report"), Printed.json("{'language': 'en', 'units': {'force': 'kN', 'length': 'cm'}}")));
        assertThat(printed.text()).contains("Calculation report", "= 8655 kN");
        try (XSSFWorkbook book = printed.workbook()) {
            Row weight = cells(book)
                    .filter(cell -> cell.toString().equals("Seismic weight"))
                    .findFirst()
                    .orElseThrow()
                    .getRow();
            assertThat(weight.getCell(2).getNumericCellValue()).isCloseTo(90 * 9.80665 * 9.80665, within(1e-6));
        }
    }

    private static Stream<Cell> cells(XSSFWorkbook book) {
        List<Cell> cells = new ArrayList<>();
        for (Sheet sheet : book) {
            sheet.forEach(row -> row.forEach(cells::add));
        }
        return cells.stream();
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "<b>Ñ&", "$a_b^2$ {0}", "_x0041_"})
    void aNameStaysThatText(String name) throws IOException {
        Json.Obj project = JsonReader.read(JsonWriter.write(STORIES).replace("\"N4\"", "\"" + name + "\""))
                .with(List.of("name"), new Json.Str(name))
                .with(List.of("report", "notes", "notes"), new Json.Str("Nota " + name));
        Printed printed = Printed.of(project);
        assertThat(printed.pages()).allMatch(page -> page.contains(name));
        assertThat(printed.text()).contains("Nota " + name, name + " 12 3 rígido");
        try (XWPFWordExtractor words =
                new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(printed.as("docx"))))) {
            assertThat(words.getText()).contains("Memoria de cálculo\n" + name, "Nota " + name, name + "\t12\t3");
        }
        try (XSSFWorkbook book = printed.workbook()) {
            assertThat(cells(book).map(Cell::getCellType)).doesNotContain(CellType.FORMULA);
            assertThat(book.getSheetAt(0).getRow(0).getCell(1).getStringCellValue())
                    .isEqualTo(name);
        }
    }

    @Test
    void aFailureNeverLooksEqualToItsLimitAndAnOverrideIsListed() throws IOException {
        String text = Printed.of(STORIES.with(
                        List.of("seismic", "overrides"),
                        Printed.json(
                                "{'x.drift': 0.0200004, 'spectrum.Kd': {'value': 0.8, 'reason': 'Lo pide el dueño'}}")))
                .text();
        assertThat(text)
                .contains("0.0200004 ≤ 0.02 NO CUMPLE", "Verificaciones que NO CUMPLEN: 1 de")
                .containsPattern("Factor del sismo de diseño Espectro 0.8 0.660* Motivo: Lo pide el dueño");
    }

    @Test
    void namesWhatIsLeftOutAndKeepsTheVerdict() {
        Printed printed = Printed.of(STORIES.with(
                List.of("report"), Printed.json("{'omit': ['verdict', 'modes', 'drift'], 'logo': 'none.png'}")));
        assertThat(printed.report().chapters())
                .extracting(Report.Chapter::id)
                .contains("verdict", "drifts", "left-out")
                .doesNotContain("modes");
        assertThat(printed.notes())
                .extracting(Diagnostic::code)
                .containsExactlyInAnyOrder("required-section", "unknown-section", "no-logo");
    }

    @Test
    void thereIsNoReportOfPartOfACalculation() {
        assertThatThrownBy(() -> Printed.of(STORIES.without(List.of("seismic", "siteClass"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("siteClass");
    }

    @Test
    void theFingerprintFollowsTheModelAndNotTheCover() {
        assertThat(Provenance.fingerprint(STORIES))
                .isEqualTo(Provenance.fingerprint(STORIES.with(List.of("report", "owner"), new Json.Str("A"))))
                .isNotEqualTo(Provenance.fingerprint(STORIES.with(List.of("masses", "0", "mass"), Json.Num.of(25))));
    }

    @Test
    void theCommandWritesEveryFormatWithoutADisplay(@TempDir Path folder) throws Exception {
        ImageIO.write(
                new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB),
                "png",
                folder.resolve("mi logo.png").toFile());
        Path project = Files.writeString(
                folder.resolve("a.cimbra"),
                JsonWriter.write(STORIES.with(
                        List.of("report"), Printed.json("{'logo': 'mi logo.png', 'professionalNumber': 1234}"))));
        Files.writeString(
                Files.createDirectories(folder.resolve("user")).resolve("office-profile.json"),
                "{\"format\": 1, \"units\": {\"force\": \"kN\", \"length\": \"m\"}, \"report\": {\"office\": \"Oficina Ñ\"}}");
        Cli cli = new Cli(folder.resolve("user"));
        Cli.Run run = cli.run(
                "report",
                project.toString(),
                "--json",
                "--out",
                folder + "/a.pdf",
                "--out",
                folder + "/new/a.DOCX",
                "--out",
                folder + "/a.xlsx",
                "--units",
                "kip,ft");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("diagnostics").findValuesAsText("code")).doesNotContain("no-logo");
        List<String> pages = Printed.pages(Files.readAllBytes(folder.resolve("a.pdf")));
        assertThat(pages.get(0)).contains("Memoria de cálculo", "Oficina Ñ", "1234");
        assertThat(pages).anyMatch(page -> page.contains("= 1946 kip"));
        assertThat(folder.resolve("new/a.DOCX")).isNotEmptyFile();
        Cli.Run refused = cli.run("report", project.toString(), "--out", folder + "/a.odt");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(".pdf, .docx, .xlsx");
    }
}
