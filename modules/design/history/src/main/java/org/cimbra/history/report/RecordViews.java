package org.cimbra.history.report;

import static org.cimbra.history.report.Texts.TEXT;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.charts.Plot;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.TargetSpectrum;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.jfree.chart.JFreeChart;

/** One record as charts and as a table of measures. */
public final class RecordViews {
    private RecordViews() {}

    static double[] times(double step, int count) {
        return IntStream.range(0, count).mapToDouble(i -> i * step).toArray();
    }

    static double[] shown(double[] si, Dimension dimension, Display display) {
        double factor = display.units().fromSi(1, dimension);
        return Arrays.stream(si).map(value -> value * factor).toArray();
    }

    public static Map<String, JFreeChart> charts(Accelerogram record, Display display) {
        Map<String, JFreeChart> charts = new LinkedHashMap<>();
        double[] time = times(record.step(), record.size());
        BiConsumer<String, double[]> add = (name, values) -> charts.put(
                name,
                Plot.of(
                                TEXT.get("record." + name),
                                TEXT.get("axis.time"),
                                TEXT.get("record." + name + ".unit"),
                                display)
                        .line(Text.of(record.name()), 0, time, values)
                        .withoutLegend());
        add.accept("acceleration", record.samples());
        add.accept(
                "velocity",
                Arrays.stream(record.velocity()).map(value -> 100 * value).toArray());
        add.accept(
                "displacement",
                Arrays.stream(record.displacement()).map(value -> 100 * value).toArray());
        add.accept("arias", record.arias());
        double[] periods = TargetSpectrum.logarithmic(0.02, 5, 120);
        Plot spectra = Plot.of(TEXT.get("record.spectrum"), TEXT.get("axis.period"), Text.of("Sa (g)"), display);
        List<Integer> percents = List.of(5, 2, 10);
        percents.forEach(percent -> spectra.line(
                Text.of(percent + " %"),
                percents.indexOf(percent),
                periods,
                Arrays.stream(periods)
                        .map(period -> record.spectral(period, percent / 100.0))
                        .toArray()));
        charts.put("spectrum", spectra.chart());
        return charts;
    }

    public static Table measures(List<Accelerogram> channels) {
        return Listing.of(
                        TEXT,
                        "channels",
                        IntStream.range(0, channels.size()).boxed().toList())
                .text("channel", i -> (i + 1) + " " + channels.get(i).name())
                .number("points", Dimension.NONE, i -> channels.get(i).size())
                .number("dt", Dimension.SECONDS, i -> channels.get(i).step())
                .number("pga", Dimension.G, i -> channels.get(i).peak())
                .number(
                        "pgv",
                        Dimension.NONE,
                        i -> 100 * Accelerogram.peak(channels.get(i).velocity()))
                .number(
                        "pgd",
                        Dimension.NONE,
                        i -> 100 * Accelerogram.peak(channels.get(i).displacement()))
                .number(
                        "arias",
                        Dimension.NONE,
                        i -> Accelerogram.peak(channels.get(i).arias()))
                .number("d595", Dimension.SECONDS, i -> channels.get(i).strongDuration())
                .table();
    }

    public static Table spectra(List<Accelerogram> channels, List<Double> periods) {
        Listing<Double> table =
                Listing.of(TEXT, "record-spectra", periods).number("period", Dimension.SECONDS, period -> period);
        IntStream.range(0, channels.size())
                .forEach(i -> table.cell(
                        Text.of((i + 1) + " " + channels.get(i).name()),
                        Dimension.G,
                        period -> Table.number(channels.get(i).spectral(period, 0.05))));
        return table.table();
    }
}
