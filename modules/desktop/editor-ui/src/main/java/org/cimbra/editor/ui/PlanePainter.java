package org.cimbra.editor.ui;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cimbra.drawings.Pen;
import org.cimbra.drawings.Perspective;
import org.cimbra.drawings.Scene;
import org.cimbra.model.Model;

/** Paints a plane's grid, underlay and objects, and finds the object under the mouse. */
record PlanePainter(Function<Point2D, Point2D> screen, double scale, int width, int height) {
    static final Color SELECTED = new Color(0xD81B60);

    private Path2D shape(WorkPlane.Item item) {
        Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point2D> ring :
                item.look() == WorkPlane.Look.WALL ? item.rings().subList(0, 1) : item.rings()) {
            shape.append(Pen.path(ring.stream().map(screen).toList()), false);
            if (ring.size() > 2) {
                shape.closePath();
            }
        }
        return shape;
    }

    /** Columns come before the joints on them, which a plan shows in the same place. */
    Optional<WorkPlane.Item> at(List<WorkPlane.Item> items, Point2D mouse) {
        Predicate<WorkPlane.Item> hit = item -> item.points().size() > 2
                ? shape(item).contains(mouse)
                : new Line2D.Double(
                                                screen.apply(item.points().get(0)),
                                                screen.apply(item.points()
                                                        .get(item.points().size() - 1)))
                                        .ptSegDist(mouse)
                                <= 6
                        || screen.apply(item.points().get(0)).distance(mouse) <= 6;
        return items.stream()
                .filter(hit)
                .max(Comparator.comparing((WorkPlane.Item item) -> item.look() == WorkPlane.Look.COLUMN
                                && item.points().get(0).distance(item.points().get(1)) < Model.NEAR_MISS)
                        .thenComparing(WorkPlane.Item::look));
    }

    /** What lies wholly inside a box or, if {@code touching}, also what it crosses. */
    boolean inBox(WorkPlane.Item item, Rectangle2D box, boolean touching) {
        List<Point2D> points = item.points().stream().map(screen).toList();
        return points.stream().allMatch(box::contains)
                || (touching
                        && IntStream.range(0, points.size())
                                .anyMatch(i -> box.intersectsLine(
                                        new Line2D.Double(points.get(i), points.get((i + 1) % points.size())))));
    }

    void paintGrid(Pen pen, WorkPlane plane) {
        for (boolean constantU : List.of(true, false)) {
            plane.rulings(constantU).forEach((at, name) -> {
                Point2D on = screen.apply(new Point2D.Double(at, at));
                pen.solid(new Color(0xDDE2E6), 1)
                        .line(
                                constantU ? on.getX() : 0,
                                constantU ? 0 : on.getY(),
                                constantU ? on.getX() : width,
                                constantU ? height : on.getY());
                pen.size(11)
                        .colour(Pen.QUIET)
                        .text(name, constantU ? on.getX() + 3 : 4, constantU ? 9 : on.getY() - 8, 0);
            });
        }
    }

    void paintUnderlay(Pen pen, List<List<Point2D>> lines) {
        pen.solid(new Color(0xA9C7A0), 1);
        lines.forEach(line -> pen.draw(Pen.path(line.stream().map(screen).toList())));
    }

    void paint(Pen pen, WorkPlane.Item item, boolean selected) {
        Path2D shape = shape(item);
        Point2D first = screen.apply(item.points().get(0));
        Point2D last = screen.apply(item.points().get(item.points().size() - 1));
        Color own = Perspective.colour(
                switch (item.look()) {
                    case SLAB -> Scene.Kind.FLOOR;
                    case WALL, WALL_FACE -> Scene.Kind.WALL;
                    case BRACE -> Scene.Kind.BRACE;
                    case BEAM -> Scene.Kind.BEAM;
                    case COLUMN, JOINT -> Scene.Kind.COLUMN;
                    case SUPPORT -> Scene.Kind.SUPPORT;
                });
        Color colour = selected ? SELECTED : own;
        switch (item.look()) {
            case SLAB, WALL_FACE -> {
                pen.colour(new Color((colour.getRGB() & 0xFFFFFF) | 0x30000000, true))
                        .fill(shape);
                pen.solid(colour, 1).draw(shape);
            }
            case WALL -> {
                double thickness = Math.max(5, item.thickness() * scale);
                pen.solid(colour, thickness).draw(shape);
                item.rings().stream()
                        .skip(1)
                        .forEach(hole -> pen.solid(Color.WHITE, thickness - 2)
                                .line(screen.apply(hole.get(0)), screen.apply(hole.get(1))));
            }
            case JOINT -> pen.colour(selected ? SELECTED : Pen.QUIET).fill(Pen.circle(first, selected ? 6 : 4));
            case SUPPORT -> pen.colour(colour).fill(new Rectangle2D.Double(first.getX() - 7, first.getY() - 2, 14, 7));
            case BEAM, BRACE, COLUMN -> {
                pen.solid(colour, selected ? 3 : 2).draw(shape);
                if (first.distance(last) < 1) {
                    pen.fill(Pen.square(first, 11));
                } else if (first.distance(last) > pen.size(10).width(item.label()) + 24) {
                    pen.along(item.label(), first, last, 8);
                }
            }
        }
    }
}
