package org.cimbra.history;

import static org.cimbra.history.Texts.TEXT;

import java.awt.Frame;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.Animated;
import org.cimbra.analysis.FloorMotions;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.model.Story;
import org.cimbra.motion.TargetSpectrum;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.Tabulated;
import org.cimbra.project.Place;
import org.cimbra.solver.StoryQuantity;
import org.cimbra.solver.history.DuctilityDemand;
import org.cimbra.solver.history.HistoryInputs;
import org.cimbra.solver.history.HistoryResponse;

/** The history cases that ran to their end. {@code envelope} holds the design values of §4.8. */
public record HistoryDesign(
        List<HistoryRun> runs,
        Optional<AnalysedCase> envelope,
        List<Story> stories,
        Optional<TargetSpectrum> target,
        Trace trace)
        implements HistoryInputs, Tabulated, Animated, FloorMotions {
    static final String ENVELOPE = "HIST";

    private record Used(HistoryRun run, Direction direction, Excitation record) {}

    @Override
    public List<Input> inputs() {
        return histories().stream()
                .map(HistoryRun::input)
                .map(input ->
                        new Input(input.id(), input.excitation(), input.gravity(), input.pDelta(), input.isElastic()))
                .toList();
    }

    @Override
    public List<Trace> traces() {
        return List.of(trace);
    }

    @Override
    public List<AnalysedCase> cases() {
        return Stream.concat(
                        runs.stream()
                                .map(run -> new AnalysedCase(
                                        run.id(),
                                        run.input().methodName(),
                                        run.motion().result())),
                        envelope.stream())
                .toList();
    }

    /** Without the pushovers. */
    public List<HistoryRun> histories() {
        return runs.stream().filter(run -> run.motion().series().isPresent()).toList();
    }

    @Override
    public OptionalDouble acceleration(Optional<Story> story, double period) {
        return histories().stream()
                .filter(run -> !run.input().service())
                .flatMap(run -> story.map(floor -> Stream.of(Direction.values())
                                .map(direction ->
                                        run.motion().series().orElseThrow().floor(floor, direction)))
                        .orElseGet(() -> run.input().excitation().ground().values().stream()))
                .mapToDouble(record -> record.spectral(period, 0.05))
                .max();
    }

    @Override
    public List<Film> films() {
        return runs.stream()
                .map(run -> {
                    List<HistoryResponse.Snapshot> snapshots = run.motion().snapshots();
                    boolean timed = run.motion().series().isPresent();
                    List<DuctilityDemand> yielded = run.motion().demands().stream()
                            .filter(demand -> Double.isFinite(demand.yieldedAt()))
                            .sorted(Comparator.comparingDouble(DuctilityDemand::yieldedAt))
                            .toList();
                    List<Yielded> places = yielded.stream()
                            .map(demand -> new Yielded(demand.place(), demand.kind()))
                            .toList();
                    List<Frame> frames = snapshots.stream()
                            .map(each -> new Frame(
                                    new Quantity(each.at(), timed ? Dimension.SECONDS : Dimension.LENGTH),
                                    each.state(),
                                    places.subList(0, (int) yielded.stream()
                                            .takeWhile(demand -> demand.yieldedAt() <= each.at() + 1e-9)
                                            .count())))
                            .toList();
                    return new Film(
                            run.id(),
                            frames,
                            snapshots.indexOf(Collections.max(
                                    snapshots, Comparator.comparingDouble(HistoryResponse.Snapshot::size))),
                            timed ? Math.max(2, run.input().excitation().duration()) : 6);
                })
                .toList();
    }

    @Override
    public List<Table> tables() {
        return Stream.of(recordTable(), peakTable(), floorTable(), demandTable(), accuracyTable())
                .filter(table -> table.size() > 0)
                .toList();
    }

    private Table recordTable() {
        List<Used> used = runs.stream()
                .flatMap(run -> run.input().records().entrySet().stream()
                        .map(record -> new Used(run, record.getKey(), record.getValue())))
                .toList();
        return Listing.of(TEXT, "history-records", used)
                .text("case", each -> each.run.id())
                .text("direction", each -> each.direction.name())
                .cell("record", each -> each.record.name())
                .number("scale", Dimension.NONE, each -> each.record.scale())
                .number("peak", Dimension.G, each -> each.record.scaled().peak())
                .number("length", Dimension.SECONDS, each -> each.record.plain().duration())
                .number("strong", Dimension.SECONDS, each -> each.record.plain().strongDuration())
                .table();
    }

    public double worstDrift(HistoryRun run, Direction direction) {
        return stories.stream()
                .mapToDouble(story -> run.motion().result().maxDrift(story, direction))
                .max()
                .orElse(0);
    }

    private Table peakTable() {
        Listing<HistoryRun> table = Listing.of(TEXT, "history-peaks", runs)
                .text("case", HistoryRun::id)
                .cell("method", run -> run.input().methodName())
                .about(run -> new Place.Entry(HistoryParts.CASES.key(), run.id()));
        for (Direction direction : Direction.values()) {
            table.cell(
                    TEXT.get("column.shear", direction),
                    Dimension.FORCE,
                    run -> new Quantity(run.motion().result().baseShear(direction), Dimension.FORCE));
            table.cell(
                    TEXT.get("column.drift", direction),
                    Dimension.NONE,
                    run -> stories.isEmpty() ? Text.EMPTY : Table.number(worstDrift(run, direction)));
        }
        return table.cell(
                        "ductility",
                        run -> run.worst()
                                .map(demand -> Table.number(demand.ductility()))
                                .orElse(Text.EMPTY))
                .table()
                .withoutBlankColumns();
    }

    private Table floorTable() {
        List<HistoryRun> design =
                histories().stream().filter(run -> !run.input().service()).toList();
        Listing<Story> table = Listing.of(
                        TEXT,
                        "history-stories",
                        design.isEmpty()
                                ? List.of()
                                : stories.stream()
                                        .sorted(Comparator.comparingInt(story -> -story.index()))
                                        .toList())
                .text("story", Story::id);
        for (Direction direction : Direction.values()) {
            Function<ToDoubleFunction<HistoryRun>, Double> most =
                    value -> design.stream().mapToDouble(value).max().orElse(0);
            table.cell(
                    TEXT.get("column.displacement", direction),
                    Dimension.LENGTH,
                    story -> new Quantity(
                            most.apply(
                                    run -> run.motion().result().story(story, StoryQuantity.displacement(direction))),
                            Dimension.LENGTH));
            table.cell(
                    TEXT.get("column.drift", direction),
                    Dimension.NONE,
                    story ->
                            Table.number(most.apply(run -> run.motion().result().maxDrift(story, direction))));
            table.cell(
                    TEXT.get("column.acceleration", direction),
                    Dimension.G,
                    story -> Table.number(most.apply(run -> run.motion()
                            .series()
                            .orElseThrow()
                            .floor(story, direction)
                            .peak())));
        }
        return table.table();
    }

    private Table demandTable() {
        Map<List<Object>, Map.Entry<HistoryRun, DuctilityDemand>> worst = new LinkedHashMap<>();
        histories()
                .forEach(run -> run.motion().demands().stream()
                        .filter(demand -> demand.plastic() > 0)
                        .forEach(demand -> worst.merge(
                                List.of(demand.place(), demand.kind()),
                                Map.entry(run, demand),
                                (a, b) ->
                                        a.getValue().ductility() >= b.getValue().ductility() ? a : b)));
        return Listing.of(
                        TEXT,
                        "history-demands",
                        worst.values().stream()
                                .sorted(Comparator.comparingDouble(
                                        each -> -each.getValue().ductility()))
                                .toList())
                .text("object", each -> each.getValue().place().get(1))
                .cell("where", each -> where(each.getValue()))
                .text("case", each -> each.getKey().id())
                .number("ductility", Dimension.NONE, each -> each.getValue().ductility())
                .cell(
                        TEXT.get("column.rotation"),
                        Dimension.RADIANS,
                        each -> each.getValue().kind().isHinge()
                                ? Table.number(each.getValue().plastic())
                                : Text.EMPTY)
                .number("yieldedAt", Dimension.SECONDS, each -> each.getValue().yieldedAt())
                .about(each -> Place.of(each.getValue().place()))
                .table()
                .withoutBlankColumns();
    }

    public static Text where(DuctilityDemand demand) {
        return TEXT.get("where." + demand.kind().name().toLowerCase(Locale.ROOT));
    }

    private Table accuracyTable() {
        return Listing.of(TEXT, "history-accuracy", histories())
                .text("case", HistoryRun::id)
                .cell(
                        "damping",
                        run -> run.input().excitation().onMass()
                                                + run.input().excitation().onStiffness()
                                        > 0
                                ? TEXT.get(
                                        "rayleigh",
                                        run.input().excitation().onMass(),
                                        run.input().excitation().onStiffness())
                                : TEXT.get(
                                        "ratio", 100 * run.input().excitation().ratio()))
                .text(
                        "gravity",
                        run -> run.input().gravity().entrySet().stream()
                                        .map(term -> Display.rounded(term.getValue()) + " (" + term.getKey() + ")")
                                        .collect(Collectors.joining(" + "))
                                + (run.input().pDelta() ? ", P-Δ" : ""))
                .number("step", Dimension.SECONDS, run -> run.motion().step())
                .cell(
                        "change",
                        run -> run.motion().energies().isEmpty()
                                ? Text.EMPTY
                                : Table.number(Math.rint(1e4 * run.motion().stepChange()) / 100))
                .cell(
                        "energy",
                        run -> run.motion().energies().isEmpty()
                                ? Text.EMPTY
                                : Table.number(Math.rint(1e4 * run.motion().energyError()) / 100))
                .table()
                .withoutBlankColumns();
    }

    @Override
    public void write(JsonOutput out, Display display) {
        out.object(
                "history",
                () -> runs.forEach(run -> out.object(run.id(), () -> {
                    HistoryResponse motion = run.motion();
                    out.put("method", run.input().method().name().toLowerCase(Locale.ROOT));
                    motion.series().ifPresent(series -> {
                        out.put("step", motion.step());
                        out.put("stepChange", motion.stepChange());
                        out.put("energyError", motion.energyError());
                        out.object(
                                "floorAcceleration",
                                () -> stories.forEach(story -> out.object(
                                        story.id(),
                                        () -> Stream.of(Direction.values())
                                                .forEach(direction -> out.put(
                                                        direction.key(),
                                                        series.floor(story, direction)
                                                                .peak())))));
                    });
                    out.objects(
                            "yielded",
                            motion.demands().stream()
                                    .filter(demand -> demand.plastic() > 0)
                                    .toList(),
                            demand -> {
                                out.texts("place", demand.place());
                                out.put(
                                        "kind",
                                        demand.kind()
                                                .name()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', '-'));
                                out.put("ductility", demand.ductility());
                                out.put(
                                        "plastic",
                                        display.units()
                                                .fromSi(
                                                        demand.plastic(),
                                                        demand.kind().isHinge()
                                                                ? Dimension.RADIANS
                                                                : Dimension.LENGTH));
                            });
                    Optional.ofNullable(motion.energies().get("capacity")).ifPresent(curve -> {
                        double[] x = curve.x();
                        double[] y = curve.y();
                        out.put(
                                "capacity",
                                new Json.Arr(IntStream.range(0, x.length)
                                        .<Json>mapToObj(i -> new Json.Arr(List.of(
                                                Json.Num.of(display.units().fromSi(x[i], Dimension.LENGTH)),
                                                Json.Num.of(display.units().fromSi(y[i], Dimension.FORCE)))))
                                        .toList()));
                    });
                })));
    }
}
