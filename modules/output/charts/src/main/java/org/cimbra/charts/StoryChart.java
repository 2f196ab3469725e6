package org.cimbra.charts;

import static org.cimbra.charts.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYSeries;

/** Drift, displacement or shear over the height. Drift and shear belong to whole stories, and so are drawn as steps. */
public final class StoryChart {
    private StoryChart() {}

    public static JFreeChart of(
            Analysis analysis, Optional<StorySource> source, StoryMeasure measure, Display display) {
        StoryAxis height = new StoryAxis(
                analysis.stories().stream().map(StorySummary::story).toList(), display);
        ChartStyle style = new ChartStyle(
                new NumberAxis(TEXT.get("axis." + measure.key(), display.units().label(measure.dimension))
                        .in(display)),
                height);
        List<StorySource.Profile> profiles =
                source.map(results -> results.profiles().apply(measure)).orElse(List.of());
        for (StorySource.Profile profile : profiles) {
            XYSeries line = style.line(
                    profile.label().in(display),
                    ChartStyle.colour(profile.colour()),
                    ChartStyle.stroke(2.2f, profile.dashed()));
            int first = analysis.stories().size() - profile.values().size();
            for (int story = first; story < analysis.stories().size(); story++) {
                double value = display.units().fromSi(profile.values().get(story - first), measure.dimension);
                if (measure != StoryMeasure.DISPLACEMENT || story == first) {
                    line.add(measure == StoryMeasure.DISPLACEMENT ? 0 : value, height.elevation(story - 1));
                }
                line.add(value, height.elevation(story));
            }
        }
        boolean shared =
                profiles.stream().map(StorySource.Profile::limit).distinct().count() == 1;
        for (StorySource.Profile profile : shared ? profiles.subList(0, 1) : profiles) {
            profile.limit().ifPresent(limit -> {
                Text label = shared ? TEXT.get("limit", limit) : TEXT.get("limit-of", limit, profile.label());
                XYSeries line = style.line(
                        label.in(display),
                        shared ? ChartStyle.LIMIT : ChartStyle.colour(profile.colour()),
                        ChartStyle.stroke(1.2f, true));
                line.add(limit.doubleValue(), height.elevation(-1));
                line.add(
                        limit.doubleValue(), height.elevation(analysis.stories().size() - 1));
            });
        }
        Text name = TEXT.get("title." + measure.key());
        Text title =
                source.map(results -> TEXT.get("title", name, results.title())).orElse(name);
        return style.chart(title.in(display), TEXT.get("no-results").in(display));
    }
}
