package org.cimbra.charts;

import static org.cimbra.charts.Texts.TEXT;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.model.Story;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.data.xy.XYSeries;

/** A chart of lines and marks in the common style. Numbers are in the units that the axes name. */
public final class Plot {
    private final ChartStyle style;
    private final Display display;
    private final Text title;

    private Plot(Text title, Text across, NumberAxis up, Display display) {
        this.display = display;
        this.title = title;
        style = new ChartStyle(new NumberAxis(across.in(display)), up);
    }

    public static Plot of(Text title, Text across, Text up, Display display) {
        return new Plot(title, across, new NumberAxis(up.in(display)), display);
    }

    /** Upward is the elevation, with the stories as ticks. */
    public static Plot overHeight(Text title, Text across, List<Story> stories, Display display) {
        return new Plot(title, across, new StoryAxis(stories, display), display);
    }

    public Plot line(Text label, int colour, double[] x, double[] y) {
        return fill(
                style.line(
                        label.in(display), ChartStyle.colour(colour), ChartStyle.stroke(x.length > 300 ? 1 : 2, false)),
                x,
                y);
    }

    /** A dashed line in the colour of limits. */
    public Plot limit(Text label, double[] x, double[] y) {
        return fill(style.line(label.in(display), ChartStyle.LIMIT, ChartStyle.stroke(1.6f, true)), x, y);
    }

    public Plot marks(Text label, int colour, double[] x, double[] y) {
        Shape shape =
                colour % 2 == 0 ? new Ellipse2D.Double(-3.5, -3.5, 7, 7) : new Rectangle2D.Double(-2.5, -2.5, 5, 5);
        return fill(style.marks(label.in(display), ChartStyle.colour(colour), shape), x, y);
    }

    /** Shades a range of the horizontal axis. */
    public Plot band(double from, double to) {
        style.plot.addDomainMarker(
                new IntervalMarker(from, to, new Color(0xEEF3F7)), org.jfree.chart.ui.Layer.BACKGROUND);
        return this;
    }

    public JFreeChart withoutLegend() {
        JFreeChart chart = chart();
        chart.getLegend().setVisible(false);
        return chart;
    }

    private Plot fill(XYSeries series, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            series.add(x[i], y[i], false);
        }
        series.fireSeriesChanged();
        return this;
    }

    public JFreeChart chart() {
        return style.chart(title.in(display), TEXT.get("no-results").in(display));
    }
}
