package org.cimbra.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.project.Field;
import org.cimbra.schedules.fixture.Equipment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spreadsheets read into a project in kN, and written from it. */
class ScheduleTest {
    private static final Json.Obj EMPTY =
            JsonReader.read("{\"format\": 1, \"units\": {\"force\": \"kN\", \"length\": \"m\"}}");
    private static final Display DISPLAY = new Display(Locale.ENGLISH, new Units(ForceUnit.KN, LengthUnit.M));
    private static final Schedule SCHEDULE = new Schedule(Equipment.PART, "E");
    private static final String CSV = "Id,Type,Weight (kgf)\nÑ1,boiler,1250.5\nB,antenna,0.5\n";

    private static Schedule.Outcome merge(Json.Obj project, List<Lines> tables) {
        return SCHEDULE.merge(project, tables, List.of(), DISPLAY);
    }

    private static Schedule.Outcome merge(String text) {
        return merge(EMPTY, Lines.of(text));
    }

    private static List<String> texts(Schedule.Outcome outcome, String key) {
        return SCHEDULE.objects(outcome.project()).stream()
                .map(object -> object.textAt(key).orElse(""))
                .toList();
    }

    private static double[] weights(Schedule.Outcome outcome) {
        return SCHEDULE.objects(outcome.project()).stream()
                .mapToDouble(object -> ((Json.Num) object.at("weight").orElseThrow()).value())
                .toArray();
    }

    private static List<String> notes(Schedule.Outcome outcome) {
        return outcome.notes().stream().map(note -> note.message().english()).toList();
    }

    private static void holdsBothRows(Schedule.Outcome outcome) {
        assertThat(notes(outcome)).isEmpty();
        assertThat(texts(outcome, "id")).containsExactly("Ñ1", "B");
        assertThat(texts(outcome, "type")).containsExactly("boiler", "antenna");
        assertArrayEquals(new double[] {1250.5 * 0.00980665, 0.5 * 0.00980665}, weights(outcome), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CSV,
                "Id\tType\tWeight [kgf]\nÑ1\tboiler\t1,250.5\nB\tantenna\t0.5",
                "Hospital\n\nID;TIPO;Peso, kgf\nÑ1;Caldera;1.250,5\n;;\nB;Antena;0,5\n",
                "sep=|\nid|type|load\n||(kgf)\n Ñ1 |boiler|1250.5\nB|antenna|0.5\n",
                "Weight,Type,Id\n\"1250,5 kgf\",boiler,Ñ1\n\"0,0005 tf\",antenna,B\n"
            })
    void separatorsLanguagesAndUnitsReadAlike(String text) {
        holdsBothRows(merge(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "windows-1252, false"
    })
    void encodingsReadAlike(String charset, boolean marked, @TempDir Path folder) throws IOException {
        for (String text : List.of(CSV, CSV.replace(',', '\t'))) {
            Path file = Files.writeString(
                    folder.resolve("s.csv"),
                    (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n"),
                    Charset.forName(charset));
            holdsBothRows(merge(EMPTY, Lines.of(file, note -> {})));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"O", "x1", "..2", "e", "e999", "_0", "f"})
    void aSpoiltNumberLeavesOutItsRowAlone(String tail) {
        for (String text : List.of(CSV, CSV.replace(',', '\t'))) {
            Schedule.Outcome outcome = merge(text.replace("1250.5", "1250.5" + tail));
            assertThat(texts(outcome, "id")).containsExactly("B");
            assertThat(notes(outcome)).singleElement().asString().contains("Row 2 (Ñ1)", "Weight");
        }
    }

    @Test
    void aRowChangesTheObjectWithItsIdOrAddsOne() {
        Schedule.Outcome outcome =
                merge(merge(CSV).project(), Lines.of("Id,Weight,Colour\nB,7,red\n,8,\nB,9,\nC,1,5,2\n"));
        assertThat(List.of(outcome.added(), outcome.changed(), outcome.refused()))
                .containsExactly(1, 1, 2);
        assertThat(texts(outcome, "id")).containsExactly("Ñ1", "B", "E1");
        assertThat(texts(outcome, "type")).containsExactly("boiler", "antenna", "");
        assertThat(weights(outcome)).endsWith(7.0, 8.0);
        assertThat(String.join("\n", notes(outcome))).contains("Colour", "also in row 2", "more cells than the header");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a,b | No row of column names", "Id,Weight,Peso | Two columns", "Id,Weight (cm) | Weight"})
    void aHeaderThatWouldSpoilEveryRowIsRefused(String header, String message) {
        assertThatThrownBy(() -> merge(header + "\nA,1\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void pastedCellsGoOverTheChosenRowsAndThenAddMore() {
        List<Optional<Field>> columns = List.of(Optional.empty(), Optional.of(Equipment.PART.field("weight")));
        Schedule.Outcome outcome =
                SCHEDULE.paste(merge(CSV).project(), Lines.split("x\t2,5\ny\t3", '\t'), columns, List.of(1), DISPLAY);
        assertThat(weights(outcome)).hasSize(3).endsWith(2.5, 3.0);
        assertThatThrownBy(() -> SCHEDULE.paste(EMPTY, Lines.split("1\t2\t3", '\t'), columns, List.of(), DISPLAY))
                .hasMessageContaining("3 columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.csv", "s.xlsx"})
    void aSavedScheduleReadsBackAndItsTextsStayTexts(String name, @TempDir Path folder) {
        Json.Obj project = merge(merge(CSV).project(), Lines.of("Id;Name\nB;=1+1\nÑ1;a, b _x0041_\n"))
                .project();
        Path file = folder.resolve(name);
        Schedule.save(
                SCHEDULE.table(project, Map.of()),
                new Display(Display.SPANISH, new Units(ForceUnit.KGF, LengthUnit.CM)),
                file);
        Schedule.Outcome back = merge(EMPTY, Lines.of(file, note -> {}));
        holdsBothRows(back);
        assertThat(texts(back, "name")).containsExactly("a, b _x0041_", "=1+1");
    }

    @Test
    void aWorkbookGivesItsStoredNumbersFromTheSheetWithTheHeader(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("s.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            book.createSheet().createRow(0).createCell(0).setCellValue("Cover");
            XSSFSheet sheet = book.createSheet();
            XSSFRow header = sheet.createRow(2);
            header.createCell(1).setCellValue("Id");
            header.createCell(3).setCellValue("Weight");
            XSSFRow row = sheet.createRow(3);
            row.createCell(1).setCellValue("A");
            row.createCell(3).setCellFormula("9/8");
            row.getCell(3).setCellValue(1.125);
            row.getCell(3).setCellStyle(book.createCellStyle());
            row.getCell(3).getCellStyle().setDataFormat(book.createDataFormat().getFormat("0.0"));
            book.write(out);
        }
        assertThat(weights(merge(EMPTY, Lines.of(file, note -> {})))).containsExactly(1.125);
    }

    @Test
    void filesThatCannotBeReadSayWhatToDo(@TempDir Path folder) throws IOException {
        Path old = Files.write(folder.resolve("s.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 17, 0, 0});
        Path cut = Files.write(folder.resolve("s.xlsx"), new byte[] {'P', 'K', 3, 4, 0});
        assertThatThrownBy(() -> Lines.of(old, note -> {})).hasMessageContaining("Save it as XLSX");
        assertThatThrownBy(() -> Lines.of(cut, note -> {})).hasMessageContaining("not a whole XLSX");
        assertThatThrownBy(() -> Lines.of(folder.resolve("absent.csv"), note -> {}))
                .hasMessageContaining("Cannot read");
        assertThatThrownBy(() -> Schedule.save(SCHEDULE.table(EMPTY, Map.of()), DISPLAY, old))
                .hasMessageContaining(".csv or .xlsx");
    }
}
