package org.cimbra.etabs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cimbra.etabs.E2kSamples.CANTILEVER;
import static org.cimbra.etabs.E2kSamples.bay;
import static org.cimbra.etabs.E2kSamples.model;
import static org.cimbra.etabs.E2kSamples.near;
import static org.cimbra.etabs.E2kSamples.notes;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cimbra.base.InputException;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.exchange.ImportedModel;
import org.cimbra.exchange.Importer;
import org.cimbra.model.Story;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a file is saved, what is refused, and what is listed as left out. */
class FileReadingTest {
    private static final String FLOOR = "AREAASSIGN 'F' 'N1' SECTION 'SLAB'";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16, false",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void aFileReadsAlikeHoweverItIsSaved(String charset, boolean marked, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.$et"),
                (marked ? "\uFEFF" : "") + CANTILEVER.replace('.', ',').replace("\n", "\r\n"),
                Charset.forName(charset));
        Json.Obj project = EtabsImport.read(file).project();
        assertThat(project).isEqualTo(EtabsImport.parse(CANTILEVER, "m").project());
        assertThat(project.textAt("stories", "0", "id")).contains("Planta ñ");
    }

    @Test
    void aCantileverHasItsClosedFormPeriod() {
        assertEquals(
                2 * Math.PI * Math.sqrt(10 * Math.pow(3.5, 3) / (3 * 2.5e7 * 0.0005)),
                new TestProject(EtabsImport.parse(CANTILEVER, "m").project())
                        .analysis()
                        .modes()
                        .get(0)
                        .period(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "Kgf, cm, 9.80665, 0.01",
        "KG, M, 9.80665, 1",
        "TON, M, 9806.65, 1",
        "TONF, M, 9806.65, 1",
        "KIP, IN, 4448.2216, 0.0254",
        "LB, FT, 4.4482216, 0.3048"
    })
    void theFilesUnitsAreKept(String force, String length, double newtons, double metres) {
        EtabsImport imported = EtabsImport.parse(CANTILEVER.replace("\"KN\" \"M\"", force + " " + length), "m");
        near(3.5 * metres, imported.heightMetres());
        near(
                2.5e7 * newtons / (metres * metres),
                model(imported).materials().get(0).elasticModulus());
        near(
                -98.0665 * newtons,
                model(imported).loadCases().get(0).jointLoads().get(0).force().z());
    }

    @Test
    void storiesRiseFromTheBaseAndAnEmptyOneIsLeftOut() {
        EtabsImport imported = EtabsImport.parse(
                CANTILEVER.replace("$ CONTROLS", "STORY \"Roof\" HEIGHT 2").replace("ELEV 0", "ELEV -1"), "m");
        assertThat(model(imported).stories()).containsExactly(new Story(0, "Planta ñ", 2.5, 3.5, false));
        near(5.5, imported.heightMetres());
        assertThat(notes(imported)).contains("Roof has nothing on it");
    }

    @Test
    void whatIsNotCarriedIsListedWithItsLineAndGoesIntoTheReport() {
        EtabsImport imported = EtabsImport.parse(CANTILEVER, "m");
        assertThat(notes(imported).lines())
                .anyMatch(note -> note.matches("Line 12: LINKASSIGN.*stiffness."))
                .anyMatch(note -> note.matches("Line 11: LINEASSIGN WOBBLE.*unknown.*"));
        assertThat(imported.project().textAt("report", "notes", "basis").orElseThrow())
                .contains("LINKASSIGN");
        assertThat(notes(bay(FLOOR))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "COMBO 'U' TYPE 'Linear Add' | no effect on stiffness or mass",
                "WIND 'W' SPEED 100 | affects the loads",
                "LINEASSIGN 'B1' 'N1' LINEMASS 2 | affects mass",
                "LINEASSIGN 'B1' 'N1' PROPMODM 2 | used for mass too",
                "LINEASSIGN 'B1' 'N1' AUTOMESH 'NO' | every joint on its span",
                "MATERIAL 'C' M 2.53 | mass is taken from its weight",
                "LOADPATTERN 'E' TYPE 'Seismic' | the norm makes its own",
                "LOADPATTERN 'S' TYPE 'Snow' | roof live load",
                "LINELOAD 'B1' 'N1' TYPE 'TEMP' LC 'L' T 20 | TEMP",
                "FRAMESECTION 'BEAM' SHAPE 'Filled Steel Pipe' T 0.01 | plain shape",
                "GENGRID 'G' LABEL 'Z' X1 0 Y1 0 X2 3 Y2 4 | skewed"
            })
    void eachOmissionSaysWhatItAffects(String line, String note) {
        assertThat(notes(bay(line))).contains(note);
    }

    @Test
    void whatChangesNothingIsNotListed() {
        assertThat(bay(
                                FLOOR,
                                "MATERIAL 'C' M 2.51",
                                "LINEASSIGN 'B1' 'N1' LINEMASS 0 MINNUMSTA 3",
                                "STARTCOMMENTS",
                                "STORY of this model",
                                "ENDCOMMENTS")
                        .notes())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3.5 | 3.5.1 | Line 3",
                "3.5 | 0 | above zero",
                "KN | DYNE | DYNE",
                "SECTION \"S\" PROP | SECTION \"T\" PROP | no FRAMESECTION \"T\"",
                "I33 0.004 | I3 0.004 | lacks I33",
                "POINT \"1\" 0 0 | POINT \"1\" 0 | Line 8",
                "END | $ | cut short",
                "UNITS | $ | not an ETABS text model"
            })
    void aBadFileSaysWhereAndWhatToDo(String from, String to, String message) {
        assertThatThrownBy(() -> EtabsImport.parse(CANTILEVER.replace(from, to), "m"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"O", "x1", "..2", "e", "e999", "_0", "f"})
    void aSpoiltNumberIsNeverReadAsAnother(String tail) {
        assertThatThrownBy(() -> EtabsImport.parse(CANTILEVER.replace("0.004", "0.004" + tail), "m"))
                .hasMessageContaining("Line 7");
    }

    @Test
    void theImporterIsAServiceThatCountsAndWeighs(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.E2K"), CANTILEVER);
        ImportedModel imported = Importer.of(file).read(file);
        assertThat(imported.counts()).isEqualTo(new ImportedModel.Counts(1, 3.5, 1, 0, 0));
        assertThat(imported.errors()).isEmpty();
        assertThat(imported.totals().orElseThrow().message().english()).contains("D = 98");
        Path binary = Files.write(folder.resolve("m.EDB"), new byte[] {1, 0, 0, 7});
        assertThatThrownBy(() -> Importer.of(binary).read(binary)).hasMessageContaining("File > Export");
    }

    @Test
    void anUnknownShapeIsLeftForTheEngineerToDescribe(@TempDir Path folder) throws IOException {
        ImportedModel imported = new EtabsImporter()
                .read(Files.writeString(folder.resolve("m.e2k"), CANTILEVER.replace("General", "IPE999")));
        assertThat(imported.errors()).isNotEmpty();
        assertThat(imported.totals()).isEmpty();
    }
}
