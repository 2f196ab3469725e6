package org.cimbra.plausibility;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cimbra.model.Outline;
import org.cimbra.model.Vector3;

/** The convex hull of some points in plan, anticlockwise. */
record PlanHull(List<Vector3> corners) {
    static PlanHull of(List<Vector3> points) {
        List<Vector3> sorted =
                new ArrayList<>(points.stream().map(Vector3::flat).distinct().toList());
        sorted.sort(Comparator.comparingDouble(Vector3::x).thenComparingDouble(Vector3::y));
        if (sorted.size() < 3) {
            return new PlanHull(sorted);
        }
        List<Vector3> corners = chain(sorted);
        Collections.reverse(sorted);
        corners.addAll(chain(sorted));
        return new PlanHull(corners);
    }

    /** One half of the hull, without its last point. */
    private static List<Vector3> chain(List<Vector3> sorted) {
        List<Vector3> chain = new ArrayList<>();
        for (Vector3 point : sorted) {
            while (chain.size() > 1 && turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point) <= 0) {
                chain.remove(chain.size() - 1);
            }
            chain.add(point);
        }
        chain.remove(chain.size() - 1);
        return chain;
    }

    /** Positive where a point lies to the left of the line from a to b. */
    static double turn(Vector3 a, Vector3 b, Vector3 point) {
        return b.minus(a).cross(point.minus(a)).z();
    }

    double area() {
        return new Outline(List.of(corners)).area();
    }

    /** Zero inside it. */
    double distanceTo(Vector3 point) {
        return SlabSlips.distance(new Outline(List.of(corners)), point.flat(), point.flat());
    }
}
