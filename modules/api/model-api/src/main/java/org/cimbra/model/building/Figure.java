package org.cimbra.model.building;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.model.Outline;
import org.cimbra.model.Vector3;

/** An area or a line in plan, which knows how far it is from another. */
public final class Figure {
    private final Outline outline;
    private final List<Vector3[]> edges = new ArrayList<>();
    private double west = Double.POSITIVE_INFINITY;
    private double east = Double.NEGATIVE_INFINITY;
    private double south = Double.POSITIVE_INFINITY;
    private double north = Double.NEGATIVE_INFINITY;

    public Figure(Outline outline) {
        this.outline = outline;
        outline.forEachEdge((a, b) -> edges.add(new Vector3[] {a, b}));
        for (Vector3 corner : outline.rim()) {
            west = Math.min(west, corner.x());
            east = Math.max(east, corner.x());
            south = Math.min(south, corner.y());
            north = Math.max(north, corner.y());
        }
    }

    public static Figure line(Vector3 from, Vector3 to) {
        return new Figure(new Outline(List.of(List.of(from.flat(), to.flat()))));
    }

    public Outline outline() {
        return outline;
    }

    /** The corner with the least x and y of the rectangle around it. */
    public Vector3 low(double elevation) {
        return new Vector3(west, south, elevation);
    }

    public Vector3 high(double elevation) {
        return new Vector3(east, north, elevation);
    }

    /** A quick test, which is false only where they are surely farther apart. */
    public boolean mayBeWithin(Figure other, double distance) {
        return other.west - east <= distance
                && west - other.east <= distance
                && other.south - north <= distance
                && south - other.north <= distance;
    }

    /** The same for a line between two points. */
    public boolean mayMeet(Vector3 from, Vector3 to, double distance) {
        return Math.min(from.x(), to.x()) - east <= distance
                && west - Math.max(from.x(), to.x()) <= distance
                && Math.min(from.y(), to.y()) - north <= distance
                && south - Math.max(from.y(), to.y()) <= distance;
    }

    public boolean isWithin(Figure other, double distance) {
        return mayBeWithin(other, distance) && gapTo(other).length() <= distance;
    }

    /** The shortest way from it to another; zero where they touch or overlap. */
    public Vector3 gapTo(Figure other) {
        if (outline.covers(other.outline.rim().get(0))
                || other.outline.covers(outline.rim().get(0))) {
            return Vector3.ZERO;
        }
        Vector3 least = other.outline.rim().get(0).minus(outline.rim().get(0));
        for (Vector3[] own : edges) {
            for (Vector3[] facing : other.edges) {
                if (straddles(own, facing) && straddles(facing, own)) {
                    return Vector3.ZERO;
                }
                least = shorter(
                        least, shorter(way(own[0], facing), way(facing[0], own).times(-1)));
            }
        }
        return least;
    }

    private static Vector3 shorter(Vector3 one, Vector3 other) {
        return other.dot(other) < one.dot(one) ? other : one;
    }

    /** Ends that only round-off puts on either side, as those of two edges in line, do not. */
    private static boolean straddles(Vector3[] edge, Vector3[] line) {
        Vector3 span = line[1].minus(line[0]);
        double first = span.cross(edge[0].minus(line[0])).z();
        double second = span.cross(edge[1].minus(line[0])).z();
        return Math.min(first, second) < -1e-7 && Math.max(first, second) > 1e-7;
    }

    private static Vector3 way(Vector3 point, Vector3[] edge) {
        Vector3 span = edge[1].minus(edge[0]);
        double squared = span.dot(span);
        double share =
                squared == 0 ? 0 : Math.max(0, Math.min(1, point.minus(edge[0]).dot(span) / squared));
        return edge[0].plus(span.times(share)).minus(point);
    }
}
