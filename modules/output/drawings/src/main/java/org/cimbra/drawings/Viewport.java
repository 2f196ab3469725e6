package org.cimbra.drawings;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;

/** Places a region of a plane, with its second axis upward, in the middle of a rectangle of paper, to one scale. */
public record Viewport(Rectangle2D region, Rectangle2D paper) {
    /** The rectangle around some points; a single point at the origin if there are none. */
    public static Rectangle2D around(Stream<Point2D> points) {
        return points.<Rectangle2D>map(point -> new Rectangle2D.Double(point.getX(), point.getY(), 0, 0))
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Double::new);
    }

    /** The height that shows a region at a width. */
    public static double height(Rectangle2D region, double width) {
        return width * region.getHeight() / Math.max(1e-3, region.getWidth());
    }

    /** Points on paper to a metre. */
    public double scale() {
        return Math.min(
                paper.getWidth() / Math.max(1e-3, region.getWidth()),
                paper.getHeight() / Math.max(1e-3, region.getHeight()));
    }

    public double x(double u) {
        return paper.getCenterX() + (u - region.getCenterX()) * scale();
    }

    public double y(double v) {
        return paper.getCenterY() - (v - region.getCenterY()) * scale();
    }

    public Point2D at(Point2D point) {
        return new Point2D.Double(x(point.getX()), y(point.getY()));
    }

    /** The part of the paper that the region takes. */
    public Rectangle2D used() {
        return new Rectangle2D.Double(
                x(region.getMinX()), y(region.getMaxY()), region.getWidth() * scale(), region.getHeight() * scale());
    }
}
