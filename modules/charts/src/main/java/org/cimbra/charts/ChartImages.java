package org.cimbra.charts;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;

/** Saves charts as pictures. */
public final class ChartImages {
    private static final int SCALE = 2;

    private ChartImages() {}

    /** A PNG at twice the screen's resolution, so that it stays sharp in a document. */
    public static void save(JFreeChart chart, Path file) throws IOException {
        boolean tall = chart.getXYPlot().getRangeAxis() instanceof StoryAxis;
        int width = tall ? 560 : 800;
        int height = tall ? 600 : 480;
        try (OutputStream out = Files.newOutputStream(file)) {
            ChartUtils.writeBufferedImageAsPNG(
                    out, chart.createBufferedImage(SCALE * width, SCALE * height, width, height, null));
        }
    }
}
