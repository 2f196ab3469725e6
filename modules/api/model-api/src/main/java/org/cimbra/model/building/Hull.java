package org.cimbra.model.building;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cimbra.model.Vector3;

/** The smallest convex figure around some points in plan. */
public final class Hull {
    private Hull() {}

    /** Its corners, anticlockwise: one or two where the points are one or in line. */
    public static List<Vector3> of(Collection<Vector3> points) {
        List<Vector3> sorted = new ArrayList<>(points.stream()
                .map(Vector3::flat)
                .distinct()
                .sorted(Comparator.comparingDouble(Vector3::x).thenComparingDouble(Vector3::y))
                .toList());
        if (sorted.size() < 3) {
            return List.copyOf(sorted);
        }
        List<Vector3> corners = side(sorted);
        Collections.reverse(sorted);
        corners.addAll(side(sorted));
        return List.copyOf(corners);
    }

    private static List<Vector3> side(List<Vector3> sorted) {
        List<Vector3> side = new ArrayList<>();
        for (Vector3 point : sorted) {
            for (int last = side.size() - 1;
                    last > 0
                            && side.get(last)
                                            .minus(side.get(last - 1))
                                            .cross(point.minus(side.get(last)))
                                            .z()
                                    <= 0;
                    last--) {
                side.remove(last);
            }
            side.add(point);
        }
        side.remove(side.size() - 1);
        return side;
    }
}
