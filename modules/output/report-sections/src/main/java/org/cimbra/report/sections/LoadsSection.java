package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.report.FormulaTypesetter;
import org.cimbra.tables.LoadTables;
import org.openide.util.lookup.ServiceProvider;

/** The load cases with their totals, and their loads grouped by intensity. */
@ServiceProvider(service = ReportSection.class, position = 600)
public final class LoadsSection extends NamedSection {
    private static final int MOST_ROWS = 30;

    private record Applied<T>(String loadCase, T load) {}

    public LoadsSection() {
        super(TEXT, "loads");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        Model model = analysis.model().orElseThrow();
        if (model.loadCases().isEmpty()) {
            return List.of();
        }
        Listing<LoadCase> cases = Listing.of(TEXT, "load-cases", model.loadCases())
                .text("case", LoadCase::id)
                .cell("type", loads -> TEXT.get("load." + loads.type().key()))
                .number("selfWeight", Dimension.NONE, LoadCase::selfWeight)
                .cell("order", loads -> TEXT.get(loads.secondOrder() ? "order.second" : "order.first"));
        components(cases, "ΣF", Dimension.FORCE, loads -> total(loads, model));

        Map<Boolean, List<Applied<LoadCase.OnMember>>> byKind = applied(model, LoadCase::memberLoads).stream()
                .collect(Collectors.partitioningBy(each ->
                        each.load.load().isUniformOver(each.load.member().length())));
        List<Applied<LoadCase.OnMember>> onMembers = byKind.getOrDefault(true, List.of());
        Map<Applied<Vector3>, List<Member>> alike = onMembers.stream()
                .collect(Collectors.groupingBy(
                        each -> new Applied<>(each.loadCase, each.load.load().first()),
                        LinkedHashMap::new,
                        Collectors.mapping(each -> each.load.member(), Collectors.toList())));
        Listing<Map.Entry<Applied<Vector3>, List<Member>>> lines = Listing.of(
                        TEXT, "line-loads", List.copyOf(alike.entrySet()))
                .text("case", group -> group.getKey().loadCase);
        components(lines, "w", Dimension.FORCE_PER_LENGTH, group -> group.getKey().load)
                .number("count", Dimension.NONE, group -> group.getValue().size())
                .number(
                        "length",
                        Dimension.LENGTH,
                        group -> group.getValue().stream()
                                .mapToDouble(Member::length)
                                .sum())
                .text(
                        "members",
                        group -> InputTables.some(
                                group.getValue().stream().map(Member::id).toList()));

        Listing<Applied<LoadCase.OnJoint>> joints = Listing.of(
                        TEXT, "joint-loads", applied(model, LoadCase::jointLoads))
                .text("case", Applied::loadCase)
                .text("joint", each -> each.load.joint().id());
        components(
                components(joints, "F", Dimension.FORCE, each -> each.load.force()),
                "M",
                Dimension.MOMENT,
                each -> each.load.moment());
        Listing<Applied<LoadCase.OnStory>> stories = Listing.of(
                        TEXT, "story-loads", applied(model, LoadCase::storyLoads))
                .text("case", Applied::loadCase)
                .text("story", each -> each.load.story().id());
        components(stories, "F", Dimension.FORCE, each -> new Vector3(each.load.fx(), each.load.fy(), 0));
        components(stories, "M", Dimension.MOMENT, each -> Vector3.UP.times(each.load.mz()));
        Listing<Applied<LoadCase.OnMember>> everyLine = Listing.of(TEXT, "member-loads", onMembers)
                .text("case", Applied::loadCase)
                .text("member", each -> each.load.member().id());
        return List.of(
                new Block.Paragraph(TEXT.get("loads.lead")),
                new Block.Tabular(cases.table()),
                new Block.Tabular(lines.table(), MOST_ROWS),
                new Block.Tabular(partial(byKind.getOrDefault(false, List.of())), MOST_ROWS),
                new Block.Tabular(pressures(model), MOST_ROWS),
                new Block.Tabular(wallPressures(model), 2 * MOST_ROWS),
                new Block.Tabular(joints.table(), MOST_ROWS),
                new Block.Tabular(stories.table(), 2 * MOST_ROWS),
                new Block.Paragraph(TEXT.get("load-path.lead")),
                new Block.Tabular(LoadTables.loadPath(analysis)),
                new Block.Data(components(
                                everyLine,
                                "w",
                                Dimension.FORCE_PER_LENGTH,
                                each -> each.load.load().first())
                        .table()));
    }

    private static Table partial(List<Applied<LoadCase.OnMember>> loads) {
        Listing<Applied<LoadCase.OnMember>> table = Listing.of(TEXT, "span-loads", loads)
                .text("case", Applied::loadCase)
                .text("member", each -> each.load.member().id())
                .number("from", Dimension.LENGTH, each -> each.load.load().from())
                .number("to", Dimension.LENGTH, each -> each.load.load().to());
        components(
                table,
                "w",
                Dimension.FORCE_PER_LENGTH,
                each -> each.load.load().isPoint()
                        ? Vector3.ZERO
                        : each.load.load().first());
        components(
                table,
                "w′",
                Dimension.FORCE_PER_LENGTH,
                each -> each.load.load().isPoint()
                        ? Vector3.ZERO
                        : each.load.load().last());
        return components(table, "ΣF", Dimension.FORCE, each -> each.load.load().total())
                .table();
    }

    private static Table pressures(Model model) {
        Map<Applied<Double>, List<Slab>> alike = applied(model, LoadCase::slabLoads).stream()
                .collect(Collectors.groupingBy(
                        each -> new Applied<>(each.loadCase, each.load.pressure()),
                        LinkedHashMap::new,
                        Collectors.mapping(each -> each.load.slab(), Collectors.toList())));
        return Listing.of(TEXT, "slab-loads", List.copyOf(alike.entrySet()))
                .text("case", group -> group.getKey().loadCase)
                .number("pressure", Dimension.STRESS, group -> group.getKey().load)
                .number(
                        "area",
                        Dimension.AREA,
                        group -> group.getValue().stream()
                                .mapToDouble(slab -> slab.outline().area())
                                .sum())
                .text(
                        "slabs",
                        group -> InputTables.some(
                                group.getValue().stream().map(Slab::id).toList()))
                .table();
    }

    private static Table wallPressures(Model model) {
        Listing<Applied<LoadCase.OnWall>> table = Listing.of(TEXT, "wall-loads", applied(model, LoadCase::wallLoads))
                .text("case", Applied::loadCase)
                .text("pressed-wall", each -> each.load.wall().id())
                .number(
                        "low-elevation",
                        Dimension.LENGTH,
                        each -> each.load.pressure().from())
                .number(
                        "low-pressure",
                        Dimension.STRESS,
                        each -> each.load.pressure().first().length())
                .number(
                        "high-elevation",
                        Dimension.LENGTH,
                        each -> each.load.pressure().to())
                .number(
                        "high-pressure",
                        Dimension.STRESS,
                        each -> each.load.pressure().last().length());
        return components(table, "ΣF", Dimension.FORCE, each -> {
                    Vector3[] sum = {Vector3.ZERO};
                    each.load.forEachForce((at, force) -> sum[0] = sum[0].plus(force));
                    return sum[0];
                })
                .table();
    }

    private static <T> List<Applied<T>> applied(Model model, Function<LoadCase, List<T>> loads) {
        return model.loadCases().stream()
                .flatMap(each -> loads.apply(each).stream().map(load -> new Applied<>(each.id(), load)))
                .toList();
    }

    /** A column for each global axis along which some row has a value. */
    private static <T> Listing<T> components(
            Listing<T> table, String symbol, Dimension dimension, Function<T, Vector3> vector) {
        IntStream.range(0, 3)
                .filter(axis -> table.objects().stream()
                        .anyMatch(row -> vector.apply(row).component(axis) != 0))
                .forEach(axis -> table.cell(
                        FormulaTypesetter.symbol(symbol + "_" + "xyz".charAt(axis)),
                        dimension,
                        row -> new Quantity(vector.apply(row).component(axis), dimension)));
        return table;
    }

    private static Vector3 total(LoadCase loads, Model model) {
        Vector3[] sum = {Vector3.ZERO};
        loads.forEachForce(model, (at, force) -> sum[0] = sum[0].plus(force));
        return sum[0];
    }
}
