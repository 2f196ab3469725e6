package org.cimbra.liveloads;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;

/** Parallel lines that divide the plan into strips, so that each span of some runs lies in one strip and the next span in the next. */
final class Strips {
    /** Supports that are out of line by less than this, in metres, are on one line. */
    static final double ON_LINE = 0.15;

    final Vector3 axis;

    /** The lines, by their distance along the axis. */
    final NavigableSet<Double> lines = new TreeSet<>();

    /** How far each run reaches along the axis. */
    private final List<Reach> served = new ArrayList<>();

    private record Reach(double from, double to) {
        boolean holds(double at) {
            return at > Math.min(from, to) + ON_LINE && at < Math.max(from, to) - ON_LINE;
        }
    }

    Strips(Vector3 axis) {
        this.axis = axis;
    }

    boolean isAlong(Vector3 direction) {
        return Math.abs(axis.dot(direction)) > 0.999;
    }

    /** Takes in a run, by its ends and the supports between them, unless a span of it or of another would then be cut. */
    boolean serve(List<Vector3> points) {
        Vector3 start = points.get(0);
        Vector3 end = points.get(points.size() - 1);
        Reach reach = new Reach(axis.dot(start), axis.dot(end));
        List<Double> own =
                points.subList(1, points.size() - 1).stream().map(axis::dot).toList();
        boolean fits = isAlong(end.minus(start).flat().unit())
                && lines.stream()
                        .filter(reach::holds)
                        .allMatch(line -> own.stream().anyMatch(at -> Math.abs(at - line) <= ON_LINE))
                && own.stream()
                        .filter(at -> !hasLine(at))
                        .noneMatch(at -> served.stream().anyMatch(other -> other.holds(at)));
        if (fits) {
            for (double at : own) {
                if (!hasLine(at)) {
                    lines.add(at);
                }
            }
            served.add(reach);
        }
        return fits;
    }

    private boolean hasLine(double at) {
        return !lines.subSet(at - ON_LINE, true, at + ON_LINE, true).isEmpty();
    }

    /** The strips on either hand of a point, counted from zero: the same one twice, unless it is on a line. */
    IntStream around(Vector3 point) {
        return DoubleStream.of(-Model.TOLERANCE, Model.TOLERANCE)
                .mapToInt(aside -> lines.headSet(axis.dot(point) + aside).size());
    }

    DoubleStream crossings(Vector3 from, Vector3 to) {
        double start = axis.dot(from);
        double end = axis.dot(to);
        return Math.abs(end - start) < Model.TOLERANCE
                ? DoubleStream.empty()
                : lines.subSet(Math.min(start, end), false, Math.max(start, end), false).stream()
                        .mapToDouble(line -> (line - start) / (end - start));
    }

    /** From X, between 0 and 180. */
    double degrees() {
        return Math.floorMod(Math.round(10 * Math.toDegrees(Math.atan2(axis.y(), axis.x()))), 1800) / 10.0;
    }
}
