package org.cimbra.tables;

import static org.cimbra.tables.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.ProjectVerdict;
import org.cimbra.analysis.trace.Scope;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.output.Table;
import org.cimbra.pipeline.Comparison;

/** The main results of one building under several sets of seismic parameters, a column for each. */
public final class ComparisonTable {
    private ComparisonTable() {}

    public static Table of(Comparison comparison) {
        List<Comparison.Entry> entries = comparison.entries();
        List<Table.Column> columns = new ArrayList<>(
                Stream.of("value", "symbol", "unit").map(NamedTables::column).toList());
        entries.forEach(entry -> columns.add(new Table.Column(entry.label(), Dimension.NONE)));
        List<Table.Row> rows = new ArrayList<>();
        rows.add(words(
                "norm",
                entries,
                analysis -> analysis.assessment()
                        .map(assessment -> assessment.norm().title())
                        .orElse(Text.EMPTY)));
        for (String id : List.of("protectionLevel", "Ws")) {
            add(rows, entries, Text.EMPTY, trace -> trace.find(id));
        }
        for (Direction direction : Direction.values()) {
            Scope scope = Scope.GENERAL.in(direction);
            Text suffix = Text.of(", " + direction);
            NormTables.HEADLINES.forEach(name -> add(rows, entries, suffix, trace -> trace.find(scope.id(name))));
            for (String name : List.of("drift", "displacement")) {
                add(
                        rows,
                        entries,
                        TEXT.get("largest-in", direction),
                        trace -> trace.byStory(scope, name).stream()
                                .max(Comparator.comparingDouble(TracedValue::number)));
            }
        }
        rows.add(words("result", entries, analysis -> outcome(analysis.verdict())));
        return Table.of("comparison", TEXT.get("table.comparison"), columns, rows);
    }

    private static Text outcome(ProjectVerdict verdict) {
        return TEXT.get(
                "outcome." + verdict.exitCode(),
                verdict.failing().size(),
                verdict.open().size());
    }

    private static void add(
            List<Table.Row> rows,
            List<Comparison.Entry> entries,
            Text suffix,
            Function<Trace, Optional<TracedValue>> pick) {
        NormTables.sideBySide(
                        entries.stream()
                                .map(entry -> entry.analysis()
                                        .assessment()
                                        .filter(Assessment::complete)
                                        .map(Assessment::trace)
                                        .flatMap(pick))
                                .toList(),
                        suffix)
                .ifPresent(rows::add);
    }

    private static Table.Row words(String name, List<Comparison.Entry> entries, Function<Analysis, Text> cell) {
        List<Text> cells = new ArrayList<>(List.of(TEXT.get("column." + name), Text.EMPTY, Text.EMPTY));
        entries.forEach(entry -> cells.add(cell.apply(entry.analysis())));
        return new Table.Row(cells);
    }
}
