package org.cimbra.drawings;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Draws lines, marks and short labels. */
public final class Pen {
    public static final Color INK = new Color(0x263238);
    public static final Color QUIET = new Color(0x6B767E);
    public static final Color FAINT = new Color(0xC5CCD1);
    public static final Color ACCENT = new Color(0x0B62A4);
    public static final Color ALERT = new Color(0xC62828);
    public static final Color TINT = new Color(0xEEF3F7);

    public static final Color WALL = new Color(0xF0DDD0);

    private final Graphics2D graphics;

    public Pen(Graphics2D graphics) {
        this.graphics = graphics;
        size(7);
    }

    public Pen size(double points) {
        graphics.setFont(graphics.getFont().deriveFont((float) points));
        return this;
    }

    public Pen colour(Color colour) {
        graphics.setColor(colour);
        return this;
    }

    public Pen solid(Color colour, double width) {
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        return colour(colour);
    }

    public Pen dashed(Color colour, double width) {
        graphics.setStroke(
                new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 2}, 0));
        return colour(colour);
    }

    public void line(double x1, double y1, double x2, double y2) {
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    }

    public void line(Point2D from, Point2D to) {
        graphics.draw(new Line2D.Double(from, to));
    }

    public void draw(Shape shape) {
        graphics.draw(shape);
    }

    public void fill(Shape shape) {
        graphics.fill(shape);
    }

    public static Path2D path(List<Point2D> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.subList(1, points.size()).forEach(point -> path.lineTo(point.getX(), point.getY()));
        return path;
    }

    public static Shape square(Point2D centre, double side) {
        return new Rectangle2D.Double(centre.getX() - side / 2, centre.getY() - side / 2, side, side);
    }

    public static Shape circle(Point2D centre, double diameter) {
        return new Ellipse2D.Double(centre.getX() - diameter / 2, centre.getY() - diameter / 2, diameter, diameter);
    }

    public double width(String text) {
        return graphics.getFont()
                .getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth();
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    public String fitted(String text, double room) {
        String cut = text.substring(0, Math.min(text.length(), 200));
        while (cut.length() > 1 && width(cut + (cut.equals(text) ? "" : "…")) > room) {
            cut = cut.substring(0, cut.offsetByCodePoints(cut.length(), -1));
        }
        return cut.equals(text) ? text : cut + "…";
    }

    /** Centred on y; {@code anchor} is the share of its width that lies left of x. */
    public void text(String text, double x, double y, double anchor) {
        graphics.drawString(text.replaceAll("\\p{Cc}", " "), (float) (x - anchor * width(text)), (float)
                (y + 0.36 * graphics.getFont().getSize2D()));
    }

    /** Beside the middle of a line and parallel to it, reading from the bottom or from the right. */
    public void along(String text, Point2D from, Point2D to, double offset) {
        double angle = Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
        angle += angle > Math.PI / 2 - 0.01 ? -Math.PI : angle < -Math.PI / 2 - 0.01 ? Math.PI : 0;
        AffineTransform before = graphics.getTransform();
        graphics.translate((from.getX() + to.getX()) / 2, (from.getY() + to.getY()) / 2);
        graphics.rotate(angle);
        text(text, 0, -offset, 0.5);
        graphics.setTransform(before);
    }
}
