package org.cimbra.results.ui;

import java.awt.Color;
import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JPanel;
import org.cimbra.analysis.Analysis;
import org.cimbra.charts.SpectrumChart;
import org.cimbra.charts.StoryChart;
import org.cimbra.charts.StoryMeasure;
import org.cimbra.charts.StorySource;
import org.cimbra.document.Json;
import org.cimbra.workbench.Charts;
import org.cimbra.workbench.Workbench;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;

/** The spectrum and the three story charts. Drag to zoom in, and drag back to zoom out. */
final class ChartGrid extends JPanel {
    private final ChartPanel spectrum = Charts.panel("spectrum");
    private final transient Map<StoryMeasure, ChartPanel> stories = new EnumMap<>(StoryMeasure.class);

    ChartGrid() {
        super(new GridLayout(2, 2));
        setBackground(Color.WHITE);
        add(spectrum);
        for (StoryMeasure measure : StoryMeasure.values()) {
            stories.put(measure, Charts.panel(measure.key()));
        }
        stories.values().forEach(this::add);
    }

    void show(JFreeChart spectra, Analysis analysis, Optional<StorySource> source) {
        spectrum.setChart(spectra);
        stories.forEach(
                (measure, panel) -> panel.setChart(StoryChart.of(analysis, source, measure, Workbench.display())));
    }

    /** Empty axes, for when there are no results. */
    void clear() {
        Analysis none = Analysis.refused(Json.Obj.EMPTY, List.of());
        show(SpectrumChart.of(none, Workbench.display()), none, Optional.empty());
    }
}
