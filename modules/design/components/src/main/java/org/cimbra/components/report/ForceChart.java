package org.cimbra.components.report;

import static org.cimbra.components.report.Texts.TEXT;

import java.util.List;
import java.util.Map;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.charts.ChartSource;
import org.cimbra.charts.Plot;
import org.cimbra.components.ComponentDesign;
import org.cimbra.components.ComponentForces;
import org.cimbra.components.MethodResults;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.jfree.chart.JFreeChart;
import org.openide.util.lookup.ServiceProvider;

/** Each component's horizontal force over its weight, at the height of its story. */
public final class ForceChart {
    private ForceChart() {}

    /** For a folder of files. */
    @ServiceProvider(service = ChartSource.class)
    public static final class Source implements ChartSource {
        @Override
        public Map<String, JFreeChart> charts(Analysis analysis, Display display) {
            return analysis.design(ComponentDesign.class).isPresent()
                    ? Map.of("components", of(analysis, display))
                    : Map.of();
        }
    }

    public static JFreeChart of(Analysis analysis, Display display) {
        List<Story> stories = analysis.model().map(Model::stories).orElse(List.of());
        double base = analysis.model().map(Model::baseElevation).orElse(0.0);
        Plot plot = Plot.overHeight(TEXT.get("chart"), TEXT.get("chart.axis"), stories, display);
        List<MethodResults> sizings = analysis.design(ComponentDesign.class)
                .map(ComponentDesign::sizings)
                .orElse(List.of());
        for (MethodResults sizing : sizings) {
            List<List<Double>> points = sizing.components().values().stream()
                    .filter(ComponentForces::isRequired)
                    .map(sized -> List.of(
                            Math.round(1000 * sized.force() / sized.component().weight()) / 1000.0,
                            display.units()
                                    .fromSi(
                                            sized.component()
                                                    .story()
                                                    .map(Story::elevation)
                                                    .orElse(base),
                                            Dimension.LENGTH)))
                    .distinct()
                    .toList();
            plot.marks(
                    sizing.method().title(),
                    sizings.indexOf(sizing),
                    points.stream().mapToDouble(point -> point.get(0)).toArray(),
                    points.stream().mapToDouble(point -> point.get(1)).toArray());
        }
        return plot.chart();
    }
}
