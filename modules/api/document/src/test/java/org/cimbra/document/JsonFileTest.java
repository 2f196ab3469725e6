package org.cimbra.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFileTest {
    private static final String TEXT =
            "{\"name\": \"Cobán, Año 1\", \"E\": 2.50e7, \"mine\": {\"a\": [1, null, true]}, \"joints\": [{\"id\": \"A\"}]}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsEveryEncodingAlike(String charset, boolean mark) throws IOException {
        Path file = Files.write(
                folder.resolve("año 1.cimbra"), ((mark ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset)));
        List<Diagnostic> notes = new ArrayList<>();
        assertThat(JsonFile.read(file, notes::add).textAt("name")).contains("Cobán, Año 1");
        assertThat(notes).hasSize(charset.startsWith("windows") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{\"x\": 3,5} | decimal point",
                "{\"x\": [1, 2,]} | Remove the comma",
                "{\"x\": [1, 2 | ends too early",
                "{“x”: 1} | straight double quotes",
                "{\"x\": 1, \"x\": 2} | appears twice",
                "{} {} | after the closing brace",
                "[1] | does not begin",
                "{\"x\": NaN} | finite number",
                "{\"x\": 1 /* m */} | comment"
            })
    void namesTheCauseOfASyntaxError(String text, String cause) {
        assertThatThrownBy(() -> JsonReader.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> JsonReader.read("{\"a\": " + "[".repeat(100_000)))
                .hasMessageContaining("64 levels");
    }

    @Test
    void savesEveryKeyAndDigitAndKeepsABackup() throws IOException {
        Path file = Files.writeString(folder.resolve("p.cimbra"), TEXT);
        JsonFile.save(JsonReader.read(TEXT).with(Json.path("joints.0.x"), Json.Num.of(1.5)), file);
        assertThat(Files.readString(file))
                .contains("\"E\": 2.50e7", "\"mine\": {\"a\": [1, null, true]}", "\n    {\"id\": \"A\", \"x\": 1.5}\n");
        assertThat(folder.resolve("p.cimbra.bak"))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(TEXT);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aSaveThatFailsLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("p.cimbra"), TEXT);
        Files.createDirectories(folder.resolve("p.cimbra.bak/in the way"));
        assertThatThrownBy(() -> JsonFile.save(Json.Obj.EMPTY, file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("was not saved");
        assertThat(Files.readString(file)).isEqualTo(TEXT);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void removingTheLastKeyRemovesItsObject() {
        assertThat(JsonReader.read("{\"modal\": {\"modes\": 3}, \"a\": [{\"b\": 1}]}")
                        .without(Json.path("modal.modes"))
                        .without(Json.path("a.0.b")))
                .isEqualTo(JsonReader.read("{\"a\": [{}]}"));
    }

    @Property(seed = "2", tries = 200)
    void anyTextSurvivesWriting(@ForAll String key, @ForAll String value) {
        Json.Obj project = Json.Obj.EMPTY.with(
                List.of(key), new Json.Arr(List.of(new Json.Obj(Map.of(key, new Json.Str(value))))));
        assertThat(JsonReader.read(JsonWriter.write(project))).isEqualTo(project);
    }

    @Property(seed = "3", tries = 300)
    void aDamagedFileIsReadOrExplained(@ForAll @IntRange(max = 90) int position, @ForAll byte replacement) {
        byte[] bytes = TEXT.getBytes(StandardCharsets.UTF_8);
        bytes[position] = replacement;
        Throwable failure = catchThrowable(() -> JsonFile.read(new ByteArrayInputStream(bytes), note -> {}));
        assertThat(failure == null || failure instanceof InputException)
                .as("%s", failure)
                .isTrue();
    }
}
