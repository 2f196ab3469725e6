package org.cimbra.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The look that all charts share. Colours stay apart for colour-blind readers, and Y is also dashed. */
final class ChartStyle {
    static final Color LIMIT = new Color(0xC62828);
    static final Color QUIET = new Color(0x8A939B);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    private static final Color INK = new Color(0x263238);
    private static final List<Color> COLOURS = Stream.of(0x0B62A4, 0xE07B00, 0x00916E, 0xA3478B, 0x5F6B00, 0x3BA7D9)
            .map(Color::new)
            .toList();

    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    final XYPlot plot;

    ChartStyle(NumberAxis horizontal, NumberAxis vertical) {
        plot = new XYPlot(data, horizontal, vertical, renderer);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(new Color(0xE3E7EA));
        plot.setRangeGridlinePaint(new Color(0xE3E7EA));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        renderer.setDefaultToolTipGenerator((dataset, series, item) ->
                " " + dataset.getSeriesKey(series) + ": " + Display.rounded(dataset.getXValue(series, item)) + ", "
                        + Display.rounded(dataset.getYValue(series, item)));
        for (NumberAxis axis : List.of(horizontal, vertical)) {
            axis.setLabelFont(SMALL.deriveFont(12f));
            axis.setTickLabelFont(SMALL);
            axis.setLabelPaint(INK);
            axis.setTickLabelPaint(INK);
        }
        horizontal.setTickLabelInsets(new RectangleInsets(2, 12, 2, 12));
        horizontal.setNumberFormatOverride(plain());
        vertical.setNumberFormatOverride(plain());
    }

    private static DecimalFormat plain() {
        return new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    static Color colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    static Stroke stroke(float width, boolean dashed) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashed ? new float[] {7, 4} : null, 0);
    }

    /** Adds a line, to which the caller adds points in the order of drawing. */
    XYSeries line(String label, Color colour, Stroke stroke) {
        String key = label;
        while (data.getSeriesIndex(key) >= 0) {
            key += " ";
        }
        XYSeries series = new XYSeries(key, false);
        data.addSeries(series);
        renderer.setSeriesPaint(data.getSeriesCount() - 1, colour);
        renderer.setSeriesStroke(data.getSeriesCount() - 1, stroke);
        return series;
    }

    /** Adds a series of marks with no line. */
    XYSeries marks(String label, Color colour, Shape shape) {
        XYSeries series = line(label, colour, stroke(1, false));
        int index = data.getSeriesCount() - 1;
        renderer.setSeriesLinesVisible(index, false);
        renderer.setSeriesShapesVisible(index, true);
        renderer.setSeriesShape(index, shape);
        return series;
    }

    JFreeChart chart(String title, String whenEmpty) {
        plot.setNoDataMessage(whenEmpty);
        plot.setNoDataMessageFont(SMALL);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        JFreeChart chart = new JFreeChart(title, SMALL.deriveFont(Font.BOLD, 13f), plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(4, 2, 2, 12));
        chart.getTitle().setPaint(INK);
        chart.getLegend().setItemFont(SMALL);
        chart.getLegend().setFrame(BlockBorder.NONE);
        chart.setTextAntiAlias(true);
        return chart;
    }
}
