package org.cimbra.charts;

import static org.cimbra.charts.Texts.TEXT;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.drawings.DrawingPrinter;
import org.cimbra.output.Drawing;
import org.cimbra.output.Table;
import org.cimbra.tables.Csv;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.openide.util.Lookup;

/** Saves charts as pictures and as data. */
public final class ChartImages {
    private static final int SCALE = 2;

    private ChartImages() {}

    private static Rectangle2D size(JFreeChart chart) {
        return chart.getXYPlot().getRangeAxis() instanceof StoryAxis
                ? new Rectangle2D.Double(0, 0, 560, 600)
                : new Rectangle2D.Double(0, 0, 800, 480);
    }

    /** At twice the screen's resolution, so that it stays sharp in a document. */
    public static void png(JFreeChart chart, OutputStream out) throws IOException {
        Rectangle2D size = size(chart);
        ChartUtils.writeBufferedImageAsPNG(
                out,
                chart.createBufferedImage(
                        SCALE * (int) size.getWidth(),
                        SCALE * (int) size.getHeight(),
                        size.getWidth(),
                        size.getHeight(),
                        null));
    }

    public static void pdf(JFreeChart chart, OutputStream out) throws IOException {
        Optional.ofNullable(Lookup.getDefault().lookup(DrawingPrinter.class))
                .orElseThrow(() -> new InputException(Diagnostic.error("missing-module", TEXT.get("no-pdf"))))
                .print(
                        new Drawing() {
                            @Override
                            public double height(double width) {
                                return size(chart).getHeight();
                            }

                            @Override
                            public void paint(Graphics2D graphics, double width, double height) {
                                chart.draw(graphics, size(chart));
                            }
                        },
                        size(chart).getWidth(),
                        out);
    }

    /** A row for each point of each line, in the units of the axes. */
    public static String csv(JFreeChart chart) {
        XYPlot plot = chart.getXYPlot();
        Display display = new Display(Locale.ENGLISH, Units.SI);
        List<Table.Column> columns = Stream.of(
                        "", plot.getDomainAxis().getLabel(), plot.getRangeAxis().getLabel())
                .map(label -> new Table.Column(Text.of(Objects.requireNonNullElse(label, "")), Dimension.NONE))
                .toList();
        StringBuilder text = new StringBuilder("\uFEFF")
                .append(Csv.header(Table.of("chart", Text.EMPTY, columns, List.of()), display, ','));
        for (int set = 0; set < plot.getDatasetCount(); set++) {
            XYDataset data = plot.getDataset(set);
            for (int line = 0; data != null && line < data.getSeriesCount(); line++) {
                for (int i = 0; i < data.getItemCount(line); i++) {
                    if (Double.isFinite(data.getXValue(line, i) + data.getYValue(line, i))) {
                        text.append(Csv.line(
                                Table.Row.of(
                                        Text.of(data.getSeriesKey(line).toString()),
                                        Table.number(data.getXValue(line, i)),
                                        Table.number(data.getYValue(line, i))),
                                display,
                                ','));
                    }
                }
            }
        }
        return text.toString();
    }
}
