package org.cimbra.report;

import static org.cimbra.report.Texts.TEXT;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.Typeset;

/** Norm values as a calculation sheet: what each is, its formula with the numbers in it, and where it comes from. */
public final class CalculationSheet {
    private CalculationSheet() {}

    /** {@code wording} may reword each value's remark. */
    public static Block of(String id, Text title, List<TracedValue> values, UnaryOperator<Text> wording) {
        return of(
                id,
                title,
                values,
                wording,
                value -> value.scope()
                        .story()
                        .map(story -> TEXT.get("at-story", value.label(), story))
                        .orElse(value.label()));
    }

    /** For values of several directions or groups, each of which is named. */
    public static Block of(
            String id, Text title, List<TracedValue> values, UnaryOperator<Text> wording, Wording scopes) {
        return of(
                id,
                title,
                values,
                wording,
                value -> value.scope().direction().isEmpty()
                                && value.scope().group().isEmpty()
                                && value.scope().story().isEmpty()
                        ? value.label()
                        : Typeset.of(value.label()).over(scopes.scope(value.scope())));
    }

    private static Block of(
            String id,
            Text title,
            List<TracedValue> values,
            UnaryOperator<Text> wording,
            Function<TracedValue, Text> label) {
        List<Table.Row> rows = values.stream()
                .map(value -> Table.Row.of(
                        Typeset.of(label.apply(value)),
                        FormulaTypesetter.worked(value).over(remark(value, wording)),
                        Typeset.of(Text.of(value.basis().clause())).over(value.standing())))
                .toList();
        List<Table.Column> columns = Table.columns(TEXT, "quantity working source");
        return new Block.Tabular(
                Table.of(id, title, columns, rows),
                data(id, title, values, wording),
                Integer.MAX_VALUE,
                List.of(28.0, 50.0, 22.0));
    }

    /** For a spreadsheet. */
    public static Table data(String id, Text title, List<TracedValue> values, UnaryOperator<Text> wording) {
        return Table.of(
                        id,
                        title,
                        Table.columns(
                                TEXT,
                                "direction story quantity symbol value unit formula numbers clause standing remark"),
                        values.stream()
                                .map(value -> Table.Row.of(
                                        Text.of(value.scope()
                                                .direction()
                                                .map(Direction::name)
                                                .orElse("")),
                                        Text.of(value.scope().story().orElse("")),
                                        value.label(),
                                        Text.of(value.plainSymbol()),
                                        value,
                                        Table.unit(value),
                                        Text.of(
                                                value.replaced().isPresent()
                                                        ? ""
                                                        : value.symbolic().orElse("")),
                                        display -> value.replaced().isPresent()
                                                ? ""
                                                : value.substituted(display).orElse(""),
                                        Text.of(value.basis().clause()),
                                        value.standing(),
                                        remark(value, wording)))
                                .toList())
                .withoutBlankColumns();
    }

    private static Text remark(TracedValue value, UnaryOperator<Text> wording) {
        if (value.origin().isOverride()) {
            return value.replaced()
                    .map(original -> TEXT.get("instead-of", original, value.note()))
                    .orElse(value.note());
        }
        return wording.apply(value.note());
    }
}
