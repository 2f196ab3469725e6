package org.cimbra.report;

import static org.cimbra.report.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.analysis.trace.Check;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Text;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.Span;
import org.cimbra.output.report.Typeset;

/** Checks with their demand, limit, outcome and clause. */
public final class CheckTable {
    private static final int MOST_DIGITS = 12;

    private CheckTable() {}

    public static Block of(Text title, List<Check> checks, UnaryOperator<Text> wording) {
        List<Table.Row> printed = new ArrayList<>();
        List<Table.Row> data = new ArrayList<>();
        for (Check check : checks) {
            Text outcome = new Table.Outcome(check.verdict(), check.outcome());
            Text clause = Text.of(check.basis().clause());
            Text remark = wording.apply(check.remark());
            Text standing =
                    check.limit().or(check::demand).map(TracedValue::standing).orElse(Text.EMPTY);
            Text demand = check.demand().<Text>map(value -> value).orElse(Text.EMPTY);
            Text limit = check.limit().<Text>map(value -> value).orElse(Text.EMPTY);
            printed.add(Table.Row.of(
                    Typeset.of(check.subject()).over(check.verdict() == Verdict.PASSES ? Text.EMPTY : remark),
                    check.demand().map(value -> apart(value, check.limit())).orElse(Text.of("—")),
                    check.limit()
                            .<Text>map(value -> Typeset.of(
                                    Text.of(check.atLeast() ? "≥\u00A0" : "≤\u00A0"), apart(value, check.demand())))
                            .orElse(Text.of("—")),
                    outcome,
                    Typeset.of(
                            clause,
                            Typeset.of(standing.english().isEmpty() ? Text.EMPTY : TEXT.get("aside", standing))
                                    .styled(Span.Style.ASIDE))));
            data.add(Table.Row.of(
                    check.subject(),
                    demand,
                    Text.of(check.limit().isEmpty() ? "" : check.atLeast() ? "≥" : "≤"),
                    limit,
                    check.demand().map(Table::unit).orElse(Text.EMPTY),
                    outcome,
                    clause,
                    standing,
                    remark));
        }
        return new Block.Tabular(
                Table.of("checks", title, Table.columns(TEXT, "check demand limit result source"), printed),
                Table.of(
                        "checks",
                        title,
                        Table.columns(TEXT, "check demand relation limit unit result clause standing remark"),
                        data),
                Integer.MAX_VALUE,
                List.of(38.0, 10.0, 10.5, 12.5, 29.0));
    }

    /** With more digits where four would make it look equal to a value that it differs from. */
    private static Text apart(TracedValue value, Optional<TracedValue> other) {
        return (Typeset) display -> {
            if (other.isEmpty() || !value.in(display).equals(other.get().in(display))) {
                return FormulaTypesetter.amount(value.content()).spans(display);
            }
            BigDecimal own = BigDecimal.valueOf(display.units().fromSi(value.number(), value.dimension()));
            BigDecimal theirs =
                    BigDecimal.valueOf(display.units().fromSi(other.get().number(), value.dimension()));
            return IntStream.rangeClosed(5, MOST_DIGITS)
                    .mapToObj(MathContext::new)
                    .filter(digits -> own.round(digits).compareTo(theirs.round(digits)) != 0)
                    .findFirst()
                    .map(digits -> List.of(
                            Span.of((own.round(digits).stripTrailingZeros().toPlainString() + " "
                                            + Table.unit(value).in(display))
                                    .strip())))
                    .orElseGet(() -> FormulaTypesetter.amount(value.content()).spans(display));
        };
    }
}
