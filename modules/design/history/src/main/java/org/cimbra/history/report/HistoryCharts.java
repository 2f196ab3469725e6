package org.cimbra.history.report;

import static org.cimbra.history.report.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.charts.ChartSource;
import org.cimbra.charts.Plot;
import org.cimbra.history.HistoryDesign;
import org.cimbra.history.HistoryRun;
import org.cimbra.model.Story;
import org.cimbra.motion.TargetSpectrum;
import org.cimbra.solver.history.DuctilityDemand;
import org.cimbra.solver.history.HistoryResponse;
import org.cimbra.solver.history.StoryTimeSeries;
import org.jfree.chart.JFreeChart;
import org.openide.util.lookup.ServiceProvider;

/** The charts of a project's histories. Each is made when it is asked for. */
public record HistoryCharts(HistoryDesign design, Display display) {
    /** A chart that can be made. */
    public record Chart(String id, Text title, Supplier<JFreeChart> maker) {}

    /** The charts of the whole, and those of each case, for a folder. */
    @ServiceProvider(service = ChartSource.class)
    public static final class Source implements ChartSource {
        @Override
        public Map<String, JFreeChart> charts(Analysis analysis, Display display) {
            Map<String, JFreeChart> charts = new LinkedHashMap<>();
            analysis.design(HistoryDesign.class).ifPresent(design -> {
                HistoryCharts maker = new HistoryCharts(design, display);
                maker.ofAll(maker.roof()).forEach(chart -> charts.put("history-" + chart.id, chart.maker.get()));
                design.runs()
                        .forEach(run -> maker.of(run, maker.roof())
                                .forEach(chart ->
                                        charts.put("history-" + run.id() + "-" + chart.id, chart.maker.get())));
            });
            return charts;
        }
    }

    public Optional<Story> roof() {
        return design.stories().stream().reduce((lower, upper) -> upper);
    }

    private List<HistoryRun> along(Direction direction) {
        return design.histories().stream()
                .filter(run -> run.input().records().containsKey(direction)
                        && !run.input().service())
                .toList();
    }

    private Text unit(String key, Dimension dimension) {
        return TEXT.get("axis." + key, display.units().label(dimension));
    }

    private static Chart chart(String id, Text title, Function<Text, Plot> plot) {
        return new Chart(id, title, () -> plot.apply(title).chart());
    }

    /** Floor spectra are those of the given story. */
    public List<Chart> ofAll(Optional<Story> story) {
        List<Chart> charts = new ArrayList<>();
        List<Direction> excited = Stream.of(Direction.values())
                .filter(direction -> !along(direction).isEmpty())
                .toList();
        excited.forEach(direction -> charts.add(chart(
                "suite-" + direction.key(), TEXT.get("chart.suite", direction), title -> suite(title, direction))));
        story.ifPresent(floor -> {
            excited.forEach(direction -> charts.add(chart(
                    "drift-" + direction.key(),
                    TEXT.get("chart.drifts", direction),
                    title -> drifts(title, direction))));
            excited.forEach(direction -> charts.add(chart(
                    "floor-spectra-" + direction.key(),
                    TEXT.get("chart.floor-spectra", direction, floor.id()),
                    title -> {
                        double[] periods = TargetSpectrum.logarithmic(0.02, 4, 100);
                        Plot plot = Plot.of(title, TEXT.get("axis.period"), Text.of("Sa (g)"), display);
                        along(direction)
                                .forEach(run -> plot.line(
                                        Text.of(run.id()),
                                        design.runs().indexOf(run),
                                        periods,
                                        run.motion()
                                                .series()
                                                .orElseThrow()
                                                .floor(floor, direction)
                                                .spectrum(periods)));
                        return plot;
                    })));
        });
        return charts;
    }

    private Plot suite(Text title, Direction direction) {
        double[] periods = design.target()
                .map(target -> TargetSpectrum.logarithmic(target.shortest() / 2, target.longest() * 1.6, 120))
                .orElse(TargetSpectrum.logarithmic(0.02, 4, 120));
        Plot plot = Plot.of(title, TEXT.get("axis.period"), Text.of("Sa (g)"), display);
        along(direction)
                .forEach(run -> plot.line(
                        Text.of(run.id()),
                        design.runs().indexOf(run),
                        periods,
                        Objects.requireNonNull(run.input().excitation().ground().get(direction))
                                .spectrum(periods)));
        design.target()
                .ifPresent(target -> plot.limit(
                                TEXT.get("target"),
                                periods,
                                Arrays.stream(periods).map(target.spectrum()).toArray())
                        .band(target.shortest(), target.longest()));
        return plot;
    }

    private Plot drifts(Text title, Direction direction) {
        List<Story> stories = design.stories();
        Plot plot = Plot.overHeight(title, TEXT.get("axis.drift"), stories, display);
        double[] heights = RecordViews.shown(
                stories.stream()
                        .flatMapToDouble(
                                story -> DoubleStream.of(story.elevation() - story.height(), story.elevation()))
                        .toArray(),
                Dimension.LENGTH,
                display);
        along(direction)
                .forEach(run -> plot.line(
                        Text.of(run.id()),
                        design.runs().indexOf(run),
                        stories.stream()
                                .mapToDouble(story -> run.motion().result().maxDrift(story, direction))
                                .flatMap(drift -> DoubleStream.of(drift, drift))
                                .toArray(),
                        heights));
        design.trace().checks().stream()
                .filter(check -> check.demand()
                        .filter(value -> value.id().equals("history." + direction.key() + ".drift"))
                        .isPresent())
                .flatMap(check -> check.limit().stream())
                .forEach(limit ->
                        plot.limit(TEXT.get("limit"), new double[] {limit.number(), limit.number()}, new double[] {
                            heights[0], heights[heights.length - 1]
                        }));
        return plot;
    }

    public List<Chart> of(HistoryRun run, Optional<Story> story) {
        List<Chart> charts = new ArrayList<>();
        HistoryResponse motion = run.motion();
        motion.series()
                .ifPresent(series -> story.ifPresent(floor -> {
                    charts.add(overTime(
                            run, series, floor, StoryTimeSeries.Kind.DISPLACEMENT, "displacement", Dimension.LENGTH));
                    charts.add(overTime(run, series, floor, StoryTimeSeries.Kind.SHEAR, "shear", Dimension.FORCE));
                    charts.add(overTime(
                            run, series, floor, StoryTimeSeries.Kind.ACCELERATION, "acceleration", Dimension.G));
                    charts.add(chart("story-loop", TEXT.get("chart.story-loop", run.id(), floor.id()), title -> {
                        Plot plot = Plot.of(title, TEXT.get("axis.drift"), unit("shear", Dimension.FORCE), display);
                        run.input()
                                .records()
                                .keySet()
                                .forEach(direction -> plot.line(
                                        Text.of(direction.name()),
                                        direction == Direction.X ? 0 : 1,
                                        series.of(StoryTimeSeries.Kind.DRIFT, floor, direction),
                                        RecordViews.shown(
                                                series.of(StoryTimeSeries.Kind.SHEAR, floor, direction),
                                                Dimension.FORCE,
                                                display)));
                        return plot;
                    }));
                }));
        motion.loops().forEach((index, curve) -> {
            DuctilityDemand demand = motion.demands().get(index);
            boolean hinge = demand.kind().isHinge();
            charts.add(chart(
                    "loop-" + index,
                    TEXT.get("chart.loop", run.id(), demand.place().get(1), HistoryDesign.where(demand)),
                    title -> Plot.of(
                                    title,
                                    hinge ? TEXT.get("axis.rotation") : unit("stretch", Dimension.LENGTH),
                                    hinge ? unit("moment", Dimension.MOMENT) : unit("force", Dimension.FORCE),
                                    display)
                            .line(
                                    Text.of(demand.place().get(1)),
                                    0,
                                    RecordViews.shown(curve.x(), hinge ? Dimension.RADIANS : Dimension.LENGTH, display),
                                    RecordViews.shown(
                                            curve.y(), hinge ? Dimension.MOMENT : Dimension.FORCE, display))));
        });
        boolean pushed = motion.series().isEmpty();
        if (!motion.energies().isEmpty()) {
            charts.add(chart(
                    pushed ? "capacity" : "energy",
                    TEXT.get(pushed ? "chart.capacity" : "chart.energy", run.id()),
                    title -> {
                        Plot plot = pushed
                                ? Plot.of(
                                        title, unit("roof", Dimension.LENGTH), unit("shear", Dimension.FORCE), display)
                                : Plot.of(title, TEXT.get("axis.time"), unit("energy", Dimension.MOMENT), display);
                        List<String> names = List.copyOf(motion.energies().keySet());
                        motion.energies()
                                .forEach((name, curve) -> plot.line(
                                        TEXT.get("curve." + name),
                                        names.indexOf(name),
                                        RecordViews.shown(
                                                curve.x(), pushed ? Dimension.LENGTH : Dimension.SECONDS, display),
                                        RecordViews.shown(
                                                curve.y(), pushed ? Dimension.FORCE : Dimension.MOMENT, display)));
                        return plot;
                    }));
        }
        return charts;
    }

    private Chart overTime(
            HistoryRun run,
            StoryTimeSeries series,
            Story story,
            StoryTimeSeries.Kind kind,
            String name,
            Dimension dimension) {
        return chart(name, TEXT.get("chart." + name, run.id(), story.id()), title -> {
            Plot plot = Plot.of(title, TEXT.get("axis.time"), unit(name, dimension), display);
            for (Direction direction : run.input().records().keySet()) {
                double[] values = kind == StoryTimeSeries.Kind.ACCELERATION
                        ? series.floor(story, direction).samples()
                        : RecordViews.shown(series.of(kind, story, direction), dimension, display);
                plot.line(
                        Text.of(direction.name()),
                        direction == Direction.X ? 0 : 1,
                        RecordViews.times(series.step, values.length),
                        values);
            }
            return plot;
        });
    }
}
