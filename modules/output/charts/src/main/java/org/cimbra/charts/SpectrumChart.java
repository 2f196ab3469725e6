package org.cimbra.charts;

import static org.cimbra.charts.Texts.TEXT;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.model.TabulatedSpectrum;
import org.cimbra.norm.Spectrum;
import org.cimbra.pipeline.Comparison;
import org.cimbra.solver.Mode;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;

/** Spectra, with the building's periods marked on the one it is designed for. */
public final class SpectrumChart {
    private final Display display;
    private final double longest;
    private final ChartStyle style;

    private SpectrumChart(Display display, double longest) {
        this.display = display;
        this.longest = longest;
        style = new ChartStyle(
                new NumberAxis(TEXT.get("axis.period").in(display)),
                new NumberAxis(TEXT.get("axis.acceleration").in(display)));
        style.plot.getDomainAxis().setRange(0, longest);
    }

    /** A site's spectra, the first one standing out. */
    public static JFreeChart of(List<Spectrum> spectra, double longest, Display display) {
        SpectrumChart chart = new SpectrumChart(display, longest);
        chart.drawAll(spectra);
        return chart.finish();
    }

    /** The norm's spectra or, without a norm, those of the project's spectrum cases. */
    public static JFreeChart of(Analysis analysis, Display display) {
        SpectrumChart chart = new SpectrumChart(display, longest(analysis));
        List<Spectrum> spectra = spectra(analysis);
        chart.drawAll(spectra);
        if (!spectra.isEmpty()) {
            chart.markPeriods(analysis, spectra.get(0));
        }
        return chart.finish();
    }

    /** The design spectrum of each entry. */
    public static JFreeChart of(Comparison comparison, Display display) {
        SpectrumChart chart = new SpectrumChart(display, longest(comparison.own()));
        for (int i = 0; i < comparison.entries().size(); i++) {
            Comparison.Entry entry = comparison.entries().get(i);
            for (Spectrum spectrum : entry.analysis()
                    .assessment()
                    .map(assessment -> assessment.spectra().subList(0, 1))
                    .orElse(List.of())) {
                chart.draw(spectrum, entry.label(), ChartStyle.colour(i), ChartStyle.stroke(2, false));
            }
        }
        dominant(comparison.own()).forEach((direction, mode) -> {
            ValueMarker marker =
                    new ValueMarker(mode.period(), ChartStyle.QUIET, ChartStyle.stroke(1, direction == Direction.Y));
            marker.setLabel(" T" + direction.key());
            marker.setLabelFont(ChartStyle.SMALL);
            marker.setLabelAnchor(direction == Direction.X ? RectangleAnchor.TOP_RIGHT : RectangleAnchor.BOTTOM_RIGHT);
            marker.setLabelTextAnchor(direction == Direction.X ? TextAnchor.TOP_LEFT : TextAnchor.BOTTOM_LEFT);
            marker.setLabelBackgroundColor(new Color(0, true));
            chart.style.plot.addDomainMarker(marker);
        });
        return chart.finish();
    }

    public static List<Spectrum> spectra(Analysis analysis) {
        return analysis.assessment()
                .map(Assessment::spectra)
                .orElseGet(() -> analysis.model().stream()
                        .flatMap(model -> model.spectrumCases().stream())
                        .map(own -> new Spectrum(
                                own.id(),
                                Text.of(own.id()),
                                own.spectrum(),
                                own.spectrum() instanceof TabulatedSpectrum table ? table.periods() : List.of()))
                        .toList());
    }

    private static double longest(Analysis analysis) {
        return Math.max(
                4,
                Math.ceil(1.25
                        * analysis.modes().stream()
                                .mapToDouble(Mode::period)
                                .max()
                                .orElse(0)));
    }

    private static Map<Direction, Mode> dominant(Analysis analysis) {
        Map<Direction, Mode> modes = new EnumMap<>(Direction.class);
        for (Direction direction : Direction.values()) {
            analysis.modes().stream()
                    .filter(mode -> mode.along(direction).massRatio() > 0.01)
                    .max(Comparator.comparingDouble(
                            mode -> mode.along(direction).massRatio()))
                    .ifPresent(mode -> modes.put(direction, mode));
        }
        return modes;
    }

    private void drawAll(List<Spectrum> spectra) {
        for (int i = 0; i < spectra.size(); i++) {
            Color quiet = i % 3 == 0 ? ChartStyle.QUIET.darker() : ChartStyle.QUIET;
            draw(
                    spectra.get(i),
                    spectra.get(i).title(),
                    i == 0 ? new Color(0x263238) : quiet,
                    ChartStyle.stroke(i == 0 ? 2.4f : 1, i % 2 == 1));
        }
    }

    private void draw(Spectrum spectrum, Text label, Color colour, Stroke stroke) {
        XYSeries series = style.line(label.in(display), colour, stroke);
        spectrum.periods(longest, longest / 400)
                .forEach(period -> series.add(period.doubleValue(), spectrum.at(period), false));
        series.fireSeriesChanged();
    }

    private void markPeriods(Analysis analysis, Spectrum spectrum) {
        Map<Direction, Mode> dominant = dominant(analysis);
        List<Mode> others = analysis.modes().stream()
                .filter(mode -> !dominant.containsValue(mode))
                .toList();
        if (!others.isEmpty()) {
            XYSeries marks = style.marks(
                    TEXT.get("other-modes").in(display), ChartStyle.colour(2), new Ellipse2D.Double(-2.5, -2.5, 5, 5));
            others.forEach(mode -> marks.add(mode.period(), spectrum.at(mode.period())));
        }
        dominant.forEach((direction, mode) -> {
            boolean x = direction == Direction.X;
            Color colour = ChartStyle.colour(x ? 0 : 1);
            style.marks(
                            TEXT.get("main-mode", direction.key(), new Quantity(mode.period(), Dimension.SECONDS))
                                    .in(display),
                            colour,
                            x ? new Rectangle2D.Double(-5, -5, 10, 10) : new Ellipse2D.Double(-4.5, -4.5, 9, 9))
                    .add(mode.period(), spectrum.at(mode.period()));
            style.plot.addDomainMarker(new ValueMarker(mode.period(), colour, ChartStyle.stroke(1, true)));
        });
    }

    private JFreeChart finish() {
        return style.chart(
                TEXT.get("title.spectrum").in(display), TEXT.get("no-spectrum").in(display));
    }
}
