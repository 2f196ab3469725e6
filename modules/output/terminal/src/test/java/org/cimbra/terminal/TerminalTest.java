package org.cimbra.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
    private static final Display DISPLAY = new Display(Locale.ENGLISH, new Units(ForceUnit.KN, LengthUnit.M));

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private Terminal terminal(String... arguments) {
        return new Terminal(
                new PrintWriter(out), new PrintWriter(err), List.of(arguments), Locale.ENGLISH, TestProject::analyser);
    }

    private static Table table(String remark) {
        return Table.of(
                "t",
                Text.of("Forces"),
                List.of(
                        new Table.Column(Text.of("Id"), Dimension.NONE),
                        new Table.Column(Text.of("Blank"), Dimension.NONE),
                        new Table.Column(Text.of("V"), Dimension.FORCE),
                        new Table.Column(Text.of("Remark"), Dimension.NONE)),
                List.of(
                        Table.Row.of(Text.of("Roof"), Text.EMPTY, new Quantity(1500, Dimension.FORCE), Text.of(remark)),
                        Table.Row.of(Text.of("N\t1"), Text.EMPTY, new Quantity(-120000, Dimension.FORCE), Text.EMPTY)));
    }

    @Test
    void wordsAlignLeftAndNumbersRight() {
        TextTable.print(table("ok"), terminal(), DISPLAY);
        assertThat(out.toString().lines())
                .containsExactly("", "Forces", "  Id    V (kN)  Remark", "  Roof     1.5  ok", "  N 1     -120");
    }

    /** The other columns and the gaps take 16 of a line's 120 characters. */
    @Test
    void aLongRemarkGoesUnderItsRowAndRowsLeftOutAreCounted() {
        TextTable.print(table("a".repeat(104)), 1, terminal(), DISPLAY);
        TextTable.print(table("b".repeat(105)), 1, terminal(), DISPLAY);
        assertThat(out.toString().lines())
                .contains("  Roof     1.5  " + "a".repeat(104))
                .containsSequence(
                        "  Roof     1.5", "      " + "b".repeat(105), "  and 1 more; --out and --json give them all");
    }

    @Test
    void errorsGoToStderrAndNoTextHoldsAControlCharacter() {
        terminal()
                .report(
                        List.of(
                                Diagnostic.error("bad", Text.of("a\u001B[2J\rb")),
                                Diagnostic.warning("odd", Text.of("c\u009Bd"))),
                        DISPLAY);
        assertThat(err.toString().lines()).containsExactly("error [bad]: a [2J b");
        assertThat(out.toString().lines()).containsExactly("warning [odd]: c d");
    }

    @Test
    void aRefusalIsJsonWhenJsonIsAskedFor() throws IOException {
        assertThat(terminal("--json").refuse(new InputException(Text.of("No")))).isEqualTo(2);
        JsonNode refusal = new ObjectMapper().readTree(out.toString());
        assertThat(Stream.of("/status", "/diagnostics/0/code", "/diagnostics/0/message")
                        .map(path -> refusal.at(path).asText()))
                .containsExactly("2", "invalid-input", "No");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void theArgumentsChooseTheLanguage() {
        assertThat(List.of(terminal("--lang", "es").locale, terminal("--lang=es").locale, terminal("es").locale))
                .containsExactly(Display.SPANISH, Display.SPANISH, Locale.ENGLISH);
    }

    @Test
    void aMissingFileIsAnAnalysisThatSaysSo(@TempDir Path folder) {
        Analysis analysis = terminal().projects().analyse(folder.resolve("none.cimbra"), project -> project);
        assertThat(Summary.conclude(folder, analysis, terminal())).isEqualTo(2);
        assertThat(err.toString()).contains("none.cimbra");
    }

    /** The base shears are 200 t · g over R = 6 and 6.12. */
    @Test
    void aSummaryHasTheBaseShearsAndEndsWithTheVerdict() {
        Analysis analysis = Samples.BUILDING.analysis();
        assertThat(Summary.conclude(Path.of("a.cimbra"), analysis, terminal())).isEqualTo(1);
        assertThat(out.toString().strip())
                .startsWith("Escuela")
                .contains("Stories: 2; joints: 0; members: 0. Units: kN, m.", "Ao = 0.4 g")
                .containsPattern("kN +326.9 +320.5")
                .endsWith(Terminal.printable(analysis.verdict().in(DISPLAY)).strip());
    }
}
