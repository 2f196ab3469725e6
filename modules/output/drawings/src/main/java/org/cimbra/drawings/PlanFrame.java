package org.cimbra.drawings;

import java.awt.geom.Rectangle2D;

/** Where a plan goes in a drawing: inside the bubbles of its grid and above its legend, no taller than {@code tallest}. */
public record PlanFrame(Rectangle2D region, double tallest, Legend legend) {
    private static final double TOP = 16;
    private static final double RIGHT = 20;

    public double height(double width) {
        return Math.min(tallest, Viewport.height(region, width - Grid.MARGIN - RIGHT))
                + Grid.MARGIN
                + TOP
                + legend.height(width);
    }

    public Viewport view(double width, double height) {
        return new Viewport(
                region,
                new Rectangle2D.Double(
                        Grid.MARGIN,
                        TOP,
                        width - Grid.MARGIN - RIGHT,
                        height - TOP - Grid.MARGIN - legend.height(width)));
    }
}
