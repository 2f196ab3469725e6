package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.Color;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;
import org.cimbra.base.Text;
import org.cimbra.charts.ChartImages;
import org.cimbra.document.WholeFile;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/** Chart panels that behave alike in every window. */
public final class Charts {
    private Charts() {}

    /** Drag to zoom in, and drag back to zoom out. Its menu saves it as a picture or as data. */
    public static ChartPanel panel(String name) {
        ChartPanel panel = new ChartPanel(
                null,
                300,
                200,
                0,
                0,
                Integer.MAX_VALUE,
                Integer.MAX_VALUE,
                false,
                false,
                false,
                false,
                false,
                false,
                true);
        panel.setName(name);
        panel.setBackground(Color.WHITE);
        JPopupMenu menu = new JPopupMenu();
        Stream.of("png", "pdf", "csv")
                .forEach(extension -> menu.add(Widgets.item(
                        "chart-" + extension,
                        TEXT.get("chart." + extension),
                        () -> save(panel.getChart(), extension))));
        panel.setPopupMenu(menu);
        return panel;
    }

    private static void save(@Nullable JFreeChart chart, String extension) {
        if (chart != null) {
            ProjectFiles.chooseNew(Text.of(extension.toUpperCase(Locale.ROOT)), extension)
                    .ifPresent(file -> WholeFile.write(file, out -> {
                        switch (extension) {
                            case "png" -> ChartImages.png(chart, out);
                            case "pdf" -> ChartImages.pdf(chart, out);
                            default -> out.write(ChartImages.csv(chart).getBytes(StandardCharsets.UTF_8));
                        }
                    }));
        }
    }
}
