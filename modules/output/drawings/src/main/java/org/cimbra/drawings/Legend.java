package org.cimbra.drawings;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.BiConsumer;

/** A key below a drawing. */
public record Legend(List<Entry> entries) {
    private static final double ROW = 10;
    private static final double COLUMN = 112;

    /** A label, and what draws its sample at a point. */
    public record Entry(String label, BiConsumer<Pen, Point2D> sample) {
        public static Entry line(String label, Color colour) {
            return new Entry(
                    label, (pen, at) -> pen.solid(colour, 2).line(at.getX() - 5, at.getY(), at.getX() + 5, at.getY()));
        }
    }

    private int columns(double width) {
        return Math.max(1, Math.min(entries.size(), (int) (width / COLUMN)));
    }

    public double height(double width) {
        return ROW * Math.ceil((double) entries.size() / columns(width)) + 4;
    }

    /** Along the bottom of the paper. */
    public void draw(Pen pen, double width, double height) {
        int columns = columns(width);
        double each = Math.min(1.3 * COLUMN, width / columns);
        for (int i = 0; i < entries.size(); i++) {
            int row = i / columns;
            double x = (width - each * columns) / 2 + each * (i % columns);
            double y = height - height(width) + 4 + ROW * (row + 0.5);
            entries.get(i).sample.accept(pen, new Point2D.Double(x + 7, y));
            pen.size(6.5).colour(Pen.INK).text(pen.fitted(entries.get(i).label, each - 17), x + 15, y, 0);
        }
    }
}
