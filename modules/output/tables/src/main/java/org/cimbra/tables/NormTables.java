package org.cimbra.tables;

import static org.cimbra.tables.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.trace.Check;
import org.cimbra.analysis.trace.Scope;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.Standing;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Table;
import org.cimbra.project.Place;

/** A norm's trace as tables. Their cells are the traced values themselves, so a window can follow any of them back. */
public final class NormTables {
    /** The values that sum a direction up, and that comparisons set side by side. */
    static final List<String> HEADLINES = List.of(
            "system",
            "R",
            "Cd",
            "Q",
            "modalPeriod",
            "period",
            "Cs",
            "baseShear",
            "modalShear",
            "designShear",
            "driftLimit",
            "staticMethodAllowed");

    private static final List<String> STORY_COLUMNS = List.of(
            "storyForce",
            "storyShear",
            "overturning",
            "displacement",
            "elasticDrift",
            "theta",
            "pDelta",
            "Ax",
            "drift");

    private NormTables() {}

    public static Table checks(Analysis analysis) {
        return checks(analysis.checks());
    }

    public static Table checks(List<Check> checks) {
        return NamedTables.table(
                "checks",
                "check result demand limit unit clause remark",
                checks.stream()
                        .map(check -> {
                            Optional<TracedValue> demand =
                                    check.demand().filter(value -> check.limit().isPresent());
                            Text outcome = new Table.Outcome(check.verdict(), check.outcome());
                            return new Table.Row(
                                    List.of(
                                            check.subject(),
                                            outcome,
                                            demand.<Text>map(value -> value).orElse(Text.EMPTY),
                                            check.limit()
                                                    .<Text>map(value -> value)
                                                    .orElse(Text.EMPTY),
                                            demand.map(Table::unit).orElse(Text.EMPTY),
                                            Text.of(check.basis().clause()),
                                            check.atLeast() ? TEXT.get("minimum") : check.remark()),
                                    check.demand()
                                            .<Place>map(value -> new Place.Traced(value.id(), ""))
                                            .orElse(new Place.Project()));
                        })
                        .toList());
    }

    /** The main values of both directions side by side. */
    public static Table directions(Assessment assessment) {
        List<Table.Row> rows = new ArrayList<>();
        for (String name : HEADLINES) {
            List<Optional<TracedValue>> values = Stream.of(Direction.values())
                    .map(direction ->
                            assessment.trace().find(Scope.GENERAL.in(direction).id(name)))
                    .toList();
            sideBySide(values, Text.EMPTY).ifPresent(rows::add);
        }
        return NamedTables.table("directions", "value symbol unit x y", rows);
    }

    /** A row with one value's label, symbol and unit, then each of its variants; empty if there are none. */
    static Optional<Table.Row> sideBySide(List<Optional<TracedValue>> values, Text suffix) {
        return values.stream().flatMap(Optional::stream).findFirst().map(first -> {
            List<Text> cells = new ArrayList<>(List.of(
                    Text.join("", List.of(first.label(), suffix)), Text.of(first.plainSymbol()), Table.unit(first)));
            values.forEach(value -> cells.add(value.isPresent() ? value.get() : Text.EMPTY));
            return new Table.Row(cells);
        });
    }

    /** One direction and limit state, from the top story down. */
    public static Table stories(Assessment assessment, Scope scope) {
        Trace trace = assessment.trace();
        List<List<TracedValue>> series = STORY_COLUMNS.stream()
                .map(name -> trace.byStory(scope, name))
                .filter(values -> !values.isEmpty())
                .toList();
        Optional<TracedValue> limit = trace.find(scope.id("driftLimit"));
        List<Table.Column> columns = new ArrayList<>(List.of(NamedTables.column("story")));
        series.forEach(values -> columns.add(new Table.Column(
                TEXT.get("column." + values.get(0).name()), values.get(0).dimension())));
        limit.ifPresent(value -> columns.add(NamedTables.column("limit")));
        List<Table.Row> rows = new ArrayList<>();
        for (TracedValue drift : trace.byStory(scope, "drift")) {
            String story = drift.scope().story().orElseThrow();
            List<Text> cells = new ArrayList<>(List.of(Text.of(story)));
            series.forEach(values ->
                    cells.add(trace.find(scope.at(story).id(values.get(0).name()))
                            .<Text>map(value -> value)
                            .orElse(Text.EMPTY)));
            limit.ifPresent(cells::add);
            rows.add(0, new Table.Row(cells, new Place.Entry("stories", story)));
        }
        return Table.of(
                scope.id("drifts").replace('.', '-'),
                TEXT.get("table.drifts", trace.wording().scope(scope)),
                columns,
                rows);
    }

    public static Table trace(Assessment assessment) {
        return values("trace", assessment.trace().values());
    }

    public static Table assumed(Analysis analysis) {
        return values("assumed", analysis.review().values());
    }

    private static Table values(String id, List<TracedValue> values) {
        return NamedTables.table(
                id,
                "id value symbol amount unit standing clause formula substituted remark",
                values.stream()
                        .map(value -> Table.Row.of(
                                Text.of(value.id()),
                                value.label(),
                                Text.of(value.plainSymbol()),
                                value,
                                Table.unit(value),
                                value.standing(),
                                Text.of(value.basis().clause()),
                                Text.of(value.symbolic().orElse("")),
                                display -> value.substituted(display).orElse(""),
                                value.note()))
                        .toList());
    }

    /** Some values for browsing: without their formulas, which are a click away. */
    public static Table listing(Analysis analysis, List<TracedValue> values) {
        return NamedTables.table(
                "trace",
                "scope value symbol amount unit standing clause remark",
                values.stream()
                        .map(value -> new Table.Row(
                                List.of(
                                        analysis.wording(value).scope(value.scope()),
                                        value.label(),
                                        Text.of(value.plainSymbol()),
                                        value,
                                        Table.unit(value),
                                        new Table.Outcome(
                                                value.basis().standing() == Standing.ASSUMED
                                                        ? Verdict.WARNING
                                                        : Verdict.PASSES,
                                                value.standing()),
                                        Text.of(value.basis().clause()),
                                        value.note()),
                                new Place.Traced(value.id(), "")))
                        .toList());
    }

    /**
     * The norm's own sheets: one for each list of numbers that it asks for, such as quality indices, and one for each of
     * its groups that is neither the spectrum nor a limit state, such as irregularities.
     */
    public static List<Table> sheets(Assessment assessment) {
        Trace trace = assessment.trace();
        List<Table> sheets = new ArrayList<>();
        for (Parameter parameter : assessment.norm().parameters()) {
            sheets.add(sheet(
                    parameter.key(),
                    trace.wording().parameter(parameter.key()),
                    trace,
                    value -> parameter.kind() == Parameter.Kind.NUMBERS
                            && value.name().matches(Pattern.quote(parameter.key()) + "\\d+")));
        }
        trace.values().stream()
                .flatMap(value -> value.scope().group().stream())
                .distinct()
                .filter(group -> !group.equals("spectrum")
                        && assessment.storyScopes().stream()
                                .noneMatch(scope -> scope.group().equals(Optional.of(group))))
                .forEach(group -> sheets.add(sheet(
                        group,
                        trace.wording().scope(Scope.GENERAL.under(group)),
                        trace,
                        value -> value.scope().group().equals(Optional.of(group)))));
        sheets.removeIf(sheet -> sheet.size() == 0);
        return sheets;
    }

    private static Table sheet(String id, Text title, Trace trace, Predicate<TracedValue> belongs) {
        return Table.of(
                "sheet-" + id,
                title,
                Stream.of("direction", "value", "symbol", "amount", "remark")
                        .map(NamedTables::column)
                        .toList(),
                trace.values().stream()
                        .filter(belongs)
                        .map(value -> new Table.Row(
                                List.of(
                                        Text.of(value.scope()
                                                .direction()
                                                .map(Direction::name)
                                                .orElse("")),
                                        value.label(),
                                        Text.of(value.plainSymbol()),
                                        value,
                                        value.note()),
                                new Place.Traced(value.id(), "")))
                        .toList());
    }

    public static Table steps(Assessment assessment) {
        return NamedTables.table(
                "steps",
                "clause step result remark",
                assessment.trace().steps().stream()
                        .map(step -> Table.Row.of(
                                Text.of(step.clause()),
                                step.title(),
                                new Table.Outcome(step.state(), step.outcome()),
                                step.detail()))
                        .toList());
    }
}
