package org.cimbra.tables;

import static org.cimbra.tables.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.loads.LoadPath;
import org.cimbra.analysis.loads.WeightSources;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.model.Vector3;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.project.Place;

/** The load path of each case and the sources of each story's weight, as tables and as JSON. */
public final class LoadTables {
    private static final List<String> AXES = List.of("x", "y", "z");

    /** One case along one global axis. */
    private record Line(LoadPath path, int axis) {
        /** With round-off as zero. */
        double of(Vector3 force) {
            return Math.abs(force.component(axis)) > 1e-7 * path.gross() + 1e-6 ? force.component(axis) : 0;
        }
    }

    private LoadTables() {}

    /** A row for each case and each direction in which it loads; one of zeros for a case whose forces add up to nothing. */
    public static Table loadPath(Analysis analysis) {
        List<Line> lines = new ArrayList<>();
        for (LoadPath path : LoadPath.of(analysis)) {
            List<Line> loaded = IntStream.range(0, 3)
                    .mapToObj(axis -> new Line(path, axis))
                    .filter(line -> line.of(path.applied()) != 0 || path.losesAlong(line.axis))
                    .toList();
            lines.addAll(loaded.isEmpty() ? List.of(new Line(path, 2)) : loaded);
        }
        return Listing.of(TEXT, "load-path", lines)
                .text("case", line -> line.path.id())
                .text("load-direction", line -> AXES.get(line.axis).toUpperCase(Locale.ROOT))
                .number("applied", Dimension.FORCE, line -> line.of(line.path.applied()))
                .number("supported", Dimension.FORCE, line -> line.of(line.path.supported()))
                .number("not-supported", Dimension.FORCE, line -> line.of(line.path.difference()))
                .about(line -> new Place.Entry("loadCases", line.path.id()))
                .table();
    }

    /** From the top down, with a column for each source that weighs something. It is empty if no story has weight. */
    public static Table weightSources(Analysis analysis) {
        List<WeightSources> stories = new ArrayList<>(WeightSources.of(analysis));
        Collections.reverse(stories);
        if (stories.stream().allMatch(each -> each.story().weight() == 0)) {
            stories.clear();
        }
        Listing<WeightSources> table = Listing.of(TEXT, "weight-sources", stories)
                .text("story", each -> each.story().story().id());
        source(table, TEXT.get("column.own-members"), WeightSources::members);
        source(table, TEXT.get("column.own-walls"), WeightSources::walls);
        source(table, TEXT.get("column.own-slabs"), WeightSources::slabs);
        stories.stream()
                .limit(1)
                .flatMap(top -> top.cases().keySet().stream())
                .forEach(id -> source(
                        table,
                        TEXT.get("column.loads-of", id),
                        each -> each.cases().getOrDefault(id, 0.0)));
        source(table, TEXT.get("column.given-masses"), WeightSources::masses);
        source(table, TEXT.get("column.moved"), WeightSources::moved);
        return table.number("weight", Dimension.FORCE, each -> each.story().weight())
                .cell(TEXT.get("column.floor-area"), Dimension.AREA, each -> cell(each.area(), Dimension.AREA))
                .cell(
                        TEXT.get("column.weight-per-area"),
                        Dimension.STRESS,
                        each -> cell(each.weightPerArea(), Dimension.STRESS))
                .about(each -> new Place.Entry("stories", each.story().story().id()))
                .table();
    }

    private static void source(Listing<WeightSources> table, Text name, ToDoubleFunction<WeightSources> weight) {
        if (table.objects().stream().anyMatch(each -> weight.applyAsDouble(each) != 0)) {
            table.cell(name, Dimension.FORCE, each -> new Quantity(weight.applyAsDouble(each), Dimension.FORCE));
        }
    }

    private static Text cell(OptionalDouble value, Dimension dimension) {
        return value.isPresent() ? new Quantity(value.getAsDouble(), dimension) : Text.EMPTY;
    }

    static void writeLoadPath(JsonOutput out, Analysis analysis) {
        BiConsumer<String, Vector3> force = (key, vector) -> out.object(
                key,
                () -> IntStream.range(0, 3)
                        .forEach(axis -> out.put(
                                AXES.get(axis), analysis.units().fromSi(vector.component(axis), Dimension.FORCE))));
        out.object(
                "loadPath",
                () -> LoadPath.of(analysis)
                        .forEach(path -> out.object(path.id(), () -> {
                            force.accept("applied", path.applied());
                            force.accept("supported", path.supported());
                            force.accept("difference", path.difference());
                        })));
    }

    static void writeSources(JsonOutput out, WeightSources sources, Units units) {
        BiConsumer<String, Double> weight = (key, si) -> out.put(key, units.fromSi(si, Dimension.FORCE));
        out.object("sources", () -> {
            weight.accept("members", sources.members());
            weight.accept("walls", sources.walls());
            weight.accept("slabs", sources.slabs());
            out.object("cases", () -> sources.cases().forEach(weight));
            weight.accept("masses", sources.masses());
            weight.accept("moved", sources.moved());
        });
        sources.weightPerArea().ifPresent(si -> out.put("weightPerArea", units.fromSi(si, Dimension.STRESS)));
    }
}
