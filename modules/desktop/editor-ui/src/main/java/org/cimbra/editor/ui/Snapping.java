package org.cimbra.editor.ui;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the point that the mouse means: a corner, a crossing or a midpoint; else a point on a line; else the nearest 5 cm. */
final class Snapping {
    private static final double STEP = 0.05;

    private final List<Point2D> points = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();
    private final NavigableSet<Double> us;
    private final NavigableSet<Double> vs;

    Snapping(WorkPlane plane, List<WorkPlane.Item> items, List<List<Point2D>> underlay) {
        us = plane.rulings(true).navigableKeySet();
        vs = plane.rulings(false).navigableKeySet();
        underlay.forEach(points::addAll);
        List<WorkPlane.Item> below = plane.isPlan() && plane.level() > 1
                ? new WorkPlane(plane.layout(), plane.level() - 1, Optional.empty()).items()
                : List.of();
        Stream.concat(items.stream(), below.stream())
                .map(WorkPlane.Item::points)
                .forEach(run -> {
                    points.addAll(run);
                    if (run.size() == 2 && !run.get(0).equals(run.get(1))) {
                        lines.add(new Line2D.Double(run.get(0), run.get(1)));
                        points.add(along(lines.get(lines.size() - 1), 0.5));
                    }
                });
    }

    private static Point2D along(Line2D line, double share) {
        return new Point2D.Double(
                line.getX1() + share * (line.getX2() - line.getX1()),
                line.getY1() + share * (line.getY2() - line.getY1()));
    }

    private static Optional<Double> near(NavigableSet<Double> rulings, double at, double reach) {
        return rulings.subSet(at - reach, at + reach).stream()
                .min(Comparator.comparingDouble(ruling -> Math.abs(ruling - at)));
    }

    /** {@code reach} is how far, in metres, something attracts the mouse. */
    Point2D snap(Point2D mouse, double reach) {
        Optional<Double> u = near(us, mouse.getX(), reach);
        Optional<Double> v = near(vs, mouse.getY(), reach);
        Point2D ruled = new Point2D.Double(
                u.orElse(Math.rint(mouse.getX() / STEP) * STEP), v.orElse(Math.rint(mouse.getY() / STEP) * STEP));
        return Stream.concat(
                        Stream.of(ruled).filter(crossing -> u.isPresent() && v.isPresent()),
                        points.stream().filter(point -> point.distance(mouse) <= reach))
                .min(Comparator.comparingDouble(mouse::distance))
                .or(() -> lines.stream()
                        .filter(line -> line.ptSegDist(mouse) <= reach)
                        .min(Comparator.comparingDouble(line -> line.ptSegDist(mouse)))
                        .map(line -> along(
                                line,
                                ((ruled.getX() - line.getX1()) * (line.getX2() - line.getX1())
                                                + (ruled.getY() - line.getY1()) * (line.getY2() - line.getY1()))
                                        / line.getP1().distanceSq(line.getP2()))))
                .orElse(ruled);
    }
}
