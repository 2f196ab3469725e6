package org.cimbra.charts;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.cimbra.output.Drawing;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;

/** A chart as a picture for paper, in the document's own font. */
public record ChartDrawing(JFreeChart chart, double tall) implements Drawing {
    /** Charts are styled in pixels, which are smaller than points. */
    private static final double SCALE = 0.66;

    @Override
    public double height(double width) {
        return tall;
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Font font = graphics.getFont().deriveFont(ChartStyle.SMALL.getSize2D());
        chart.getTitle().setVisible(false);
        chart.getLegend().setItemFont(font);
        XYPlot plot = chart.getXYPlot();
        for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
            axis.setLabelFont(font);
            axis.setTickLabelFont(font);
        }
        graphics.scale(SCALE, SCALE);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width / SCALE, height / SCALE));
    }
}
