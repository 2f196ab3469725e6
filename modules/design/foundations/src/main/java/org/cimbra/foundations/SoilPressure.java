package org.cimbra.foundations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cimbra.model.Vector3;

/**
 * The pressure under a rigid rectangle on soil that takes no tension.
 *
 * @param peak over the mean pressure on the whole area
 * @param contactRatio of the area that stays in contact
 */
record SoilPressure(double peak, double contactRatio) {
    private static final int MOST_ITERATIONS = 500;

    /** Eccentricities are shares of the sides. Empty if the resultant falls on the edge or outside. */
    static Optional<SoilPressure> of(double alongX, double alongY) {
        double x = Math.abs(alongX);
        double y = Math.abs(alongY);
        if (Math.max(x, y) > 0.5 - 1e-6) {
            return Optional.empty();
        }
        if (x + y <= 1.0 / 6) {
            return Optional.of(new SoilPressure(1 + 6 * x + 6 * y, 1));
        }
        // From the loaded corner, so that a sliver of contact keeps its digits. Each pass is a Newton step.
        Vector3 load = new Vector3(1, 0.5 - x, 0.5 - y);
        Vector3 plane = new Vector3(1 + 6 * x + 6 * y, -12 * x, -12 * y);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            Vector3[] moments = moments(compressed(plane));
            Vector3 next = moments[1]
                    .cross(moments[2])
                    .times(load.x())
                    .plus(moments[2].cross(moments[0]).times(load.y()))
                    .plus(moments[0].cross(moments[1]).times(load.z()))
                    .times(1 / moments[0].dot(moments[1].cross(moments[2])));
            if (next.minus(plane).length() <= 1e-9 * next.length()) {
                return Optional.of(new SoilPressure(next.x(), moments[0].x()));
            }
            plane = next;
        }
        return Optional.empty();
    }

    /** The part of the unit square where a plane is positive. Points are (1, u, v). */
    private static List<Vector3> compressed(Vector3 plane) {
        List<Vector3> square =
                List.of(new Vector3(1, 0, 0), new Vector3(1, 1, 0), new Vector3(1, 1, 1), new Vector3(1, 0, 1));
        List<Vector3> kept = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Vector3 from = square.get(i);
            Vector3 to = square.get((i + 1) % 4);
            if (plane.dot(from) >= 0) {
                kept.add(from);
            }
            if (plane.dot(from) * plane.dot(to) < 0) {
                kept.add(from.plus(to.minus(from).times(plane.dot(from) / (plane.dot(from) - plane.dot(to)))));
            }
        }
        return kept;
    }

    /** The rows of the integral of p·pᵀ over a convex polygon, by the mid-side rule on its triangles. */
    private static Vector3[] moments(List<Vector3> polygon) {
        Vector3[] rows = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
        for (int i = 2; i < polygon.size(); i++) {
            List<Vector3> corners = List.of(polygon.get(0), polygon.get(i - 1), polygon.get(i));
            double area = corners.get(0).dot(corners.get(1).cross(corners.get(2))) / 2;
            for (int side = 0; side < 3; side++) {
                Vector3 middle =
                        corners.get(side).plus(corners.get((side + 1) % 3)).times(0.5);
                Arrays.setAll(rows, row -> rows[row].plus(middle.times(middle.component(row) * area / 3)));
            }
        }
        return rows;
    }
}
