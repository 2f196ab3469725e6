package org.cimbra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.Worksheet;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.Span;
import org.cimbra.output.report.Typeset;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTypesetterTest {
    private static final Display DISPLAY = new Display(Locale.ENGLISH, new Units(ForceUnit.KN, LengthUnit.M));
    private static final Basis BASIS = Basis.norm("§1");

    private final ModuleSheets sheets =
            new ModuleSheets("test", new Wording(List.of()), List.of(), Units.SI, Optional.empty(), note -> {});
    private final Worksheet sheet = sheets.general(Item.project(Json.Obj.EMPTY, Units.SI, new Findings()));

    private Value value(String name, Dimension dimension, double si) {
        return sheet.define(name, BASIS).as(name, dimension).is(si);
    }

    private static String read(Text text) {
        return text.in(DISPLAY).replace('\u00A0', ' ');
    }

    @Test
    void symbolsHaveSubscriptsExponentsAndUprightFunctions() {
        assertThat(FormulaTypesetter.symbol("max(S_cd/Δ^2)").spans(DISPLAY))
                .containsExactly(
                        Span.of("max"),
                        Span.of("("),
                        Span.of("S", Span.Style.ITALIC),
                        Span.of("cd", Span.Style.SUBSCRIPT),
                        Span.of("/"),
                        Span.of("Δ"),
                        Span.of("2", Span.Style.SUPERSCRIPT),
                        Span.of(")"));
        assertThat(FormulaTypesetter.prose(Text.of("a_b $T$")).spans(DISPLAY))
                .containsExactly(Span.of("a_b "), Span.of("T", Span.Style.ITALIC));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-1.23456, −1.235",
        "0.0001, 0.0001",
        "0.000099, 9.9×10^−5",
        "9999999, 9999999",
        "-12345678, −1.235×10^7",
        "1e7, 1×10^7"
    })
    void aNumberHasFourDigits(double number, String shown) {
        Typeset typeset = display -> FormulaTypesetter.number(number);
        assertThat(read(typeset)).isEqualTo(shown);
    }

    @Test
    void aWorkedFormulaEnclosesNegativesAndRaisedUnits() {
        Value result = sheet.define("M", BASIS)
                .as("M", Dimension.MOMENT)
                .compute(
                        "w * L^2 / 8 - m",
                        value("w", Dimension.FORCE_PER_LENGTH, 3000),
                        value("L", Dimension.LENGTH, 4),
                        value("m", Dimension.MOMENT, -1000));
        assertThat(read(FormulaTypesetter.worked((TracedValue) result)))
                .isEqualTo("M = w · L^2 / 8 − m = (3 kN/m) · (4 m)^2 / 8 − (−1 kN·m) = 7 kN·m");
    }

    @Test
    void aWholeExponentIsRaisedAndNothingAfterIt() {
        Value result = sheet.define("y", BASIS)
                .as("y", Dimension.NONE)
                .compute("2^(k + 1) * 5", value("k", Dimension.NONE, 3));
        assertThat(FormulaTypesetter.symbolic((TracedValue) result).spans(DISPLAY).stream()
                        .filter(span -> span.is(Span.Style.SUPERSCRIPT))
                        .map(Span::text)
                        .collect(Collectors.joining()))
                .isEqualTo("(k+1)");
    }

    @Test
    void aFailureNeverLooksEqualToItsLimit() {
        Value limit = value("limit", Dimension.NONE, 0.02);
        sheet.checkAtMost(Text.of("Drift"), value("drift", Dimension.NONE, 0.0200004), limit);
        sheet.checkAtLeast(Text.of("Share"), value("share", Dimension.NONE, 0.123456), limit);
        sheet.notChecked(Text.of("Sway"), BASIS, Text.of("No limit"));
        Table table = ((Block.Tabular) CheckTable.of(Text.EMPTY, sheets.trace().checks(), text -> text)).printed();
        assertThat(IntStream.range(0, 3)
                        .mapToObj(row ->
                                read(Text.join("|", table.row(row).cells().subList(0, 3)))))
                .containsExactly("Drift|0.0200004|≤ 0.02", "Share|0.1235|≥ 0.02", "Sway\nNo limit|—|—");
        assertThat(IntStream.range(0, 3)
                        .mapToObj(row -> ((Table.Outcome) table.row(row).cells().get(3)).verdict()))
                .containsExactly(Verdict.FAILS, Verdict.PASSES, Verdict.NOT_CHECKED);
    }
}
