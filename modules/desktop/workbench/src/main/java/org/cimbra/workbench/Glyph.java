package org.cimbra.workbench;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.stream.Stream;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** A line icon on a 16-unit grid, sharp at any scale. Strokes are lists of x,y points with {@code ;} between them. */
public record Glyph(String strokes) implements Icon {
    public static final Glyph OPEN = new Glyph("1,13 1,3 6,3 7,5 13,5 13,7;1,13 4,7 15,7 12,13 1,13");
    public static final Glyph SAVE = new Glyph("2,2 12,2 14,4 14,14 2,14 2,2;5,2 5,6 10,6 10,2;5,14 5,9 11,9 11,14");
    public static final Glyph UNDO = new Glyph("5,2 2,5 5,8;2,5 10,5 13,7 13,11 10,13 5,13");
    public static final Glyph REDO = new Glyph("11,2 14,5 11,8;14,5 6,5 3,7 3,11 6,13 11,13");
    public static final Glyph RUN = new Glyph("4,2 13,8 4,14 4,2");
    public static final Glyph STOP = new Glyph("3,3 13,3 13,13 3,13 3,3");
    public static final Glyph FOLDER = new Glyph("2,13 2,3 6,3 7,5 14,5 14,13 2,13");
    public static final Glyph ITEM = new Glyph("6,6 10,6 10,10 6,10 6,6");
    public static final Glyph BUILDING = new Glyph("3,14 3,2 13,2 13,14;3,6 13,6;3,10 13,10;8,2 8,14;1,14 15,14");

    @Override
    public void paintIcon(@Nullable Component component, Graphics graphics, int x, int y) {
        Graphics2D g = (Graphics2D) graphics.create(x, y, 16, 16);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.setColor(component == null || component.isEnabled() ? Widgets.LINK : Color.LIGHT_GRAY);
        for (String stroke : strokes.split(";", -1)) {
            int[] points = Stream.of(stroke.split("[ ,]", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            for (int i = 2; i < points.length; i += 2) {
                g.drawLine(points[i - 2], points[i - 1], points[i], points[i + 1]);
            }
        }
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return 16;
    }

    @Override
    public int getIconHeight() {
        return 16;
    }
}
