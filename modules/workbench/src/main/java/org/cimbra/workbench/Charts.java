package org.cimbra.workbench;

import java.awt.Color;
import org.jfree.chart.ChartPanel;

/** Chart panels that behave alike in every window. */
public final class Charts {
    private Charts() {}

    /** Drag to zoom in, and drag back to zoom out. */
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
        return panel;
    }
}
