package org.cimbra.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** A polygon in plan with holes. Its points are at zero elevation; the rim runs anticlockwise and holes the other way. */
public record Outline(List<List<Vector3>> rings) {
    public static Outline of(List<Vector3> rim, List<List<Vector3>> holes) {
        return new Outline(Stream.concat(
                        Stream.of(turning(rim, 1)), holes.stream().map(hole -> turning(hole, -1)))
                .toList());
    }

    private static List<Vector3> turning(List<Vector3> ring, int sign) {
        List<Vector3> points = new ArrayList<>(ring);
        if (new Outline(List.of(ring)).area() * sign < 0) {
            Collections.reverse(points);
        }
        return List.copyOf(points);
    }

    public List<Vector3> rim() {
        return rings.get(0);
    }

    public void forEachEdge(BiConsumer<Vector3, Vector3> edge) {
        for (List<Vector3> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                edge.accept(ring.get(i), ring.get((i + 1) % ring.size()));
            }
        }
    }

    /** The sum over the triangles that each edge makes with a point, of twice their area times a weight. */
    private double sum(Vector3 origin, ToDoubleBiFunction<Vector3, Vector3> weight) {
        double[] sum = {0};
        forEachEdge((a, b) -> sum[0] +=
                a.minus(origin).cross(b.minus(origin)).z() * weight.applyAsDouble(a.minus(origin), b.minus(origin)));
        return sum[0];
    }

    private Vector3 anchor() {
        return rim().isEmpty() ? Vector3.ZERO : rim().get(0);
    }

    public double area() {
        return sum(anchor(), (a, b) -> 0.5);
    }

    public Vector3 centroid() {
        return anchor().plus(new Vector3(
                        sum(anchor(), (a, b) -> a.x() + b.x()), sum(anchor(), (a, b) -> a.y() + b.y()), 0)
                .times(1 / (6 * area())));
    }

    /** About the centroid. */
    public double polarMoment() {
        return sum(centroid(), (a, b) -> (a.dot(a) + a.dot(b) + b.dot(b)) / 12);
    }

    /** The part where {@code normal · point ≥ least}. */
    public Outline clipped(Vector3 normal, double least) {
        List<List<Vector3>> kept = new ArrayList<>();
        for (List<Vector3> ring : rings) {
            List<Vector3> points = new ArrayList<>();
            for (int i = 0; i < ring.size(); i++) {
                Vector3 a = ring.get(i);
                Vector3 b = ring.get((i + 1) % ring.size());
                double overA = normal.dot(a) - least;
                double overB = normal.dot(b) - least;
                if (overA >= 0) {
                    points.add(a);
                }
                if (overA * overB < 0) {
                    points.add(a.plus(b.minus(a).times(overA / (overA - overB))));
                }
            }
            kept.add(points);
        }
        return new Outline(kept);
    }

    /** Inside it or on its edge, whatever the point's elevation. */
    public boolean covers(Vector3 point) {
        Vector3 flat = point.flat();
        boolean[] state = {false, false};
        forEachEdge((a, b) -> {
            state[0] ^= (a.y() > flat.y()) != (b.y() > flat.y())
                    && flat.x() < a.x() + (b.x() - a.x()) * (flat.y() - a.y()) / (b.y() - a.y());
            state[1] |= flat.distanceTo(a, b) <= Model.TOLERANCE;
        });
        return state[0] || state[1];
    }
}
