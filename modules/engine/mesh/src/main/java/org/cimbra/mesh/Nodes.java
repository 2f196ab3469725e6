package org.cimbra.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.cimbra.model.Dof;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;

/** The points of a mesh while it is made. The model's joints come first, and points that nearly coincide are one. */
final class Nodes {
    /** Two walls may each be the tolerance away from where they meet. */
    static final double MERGE = 2 * Model.TOLERANCE;

    private static final double BUCKET = 0.5;

    private record Bucket(long x, long y, long z) {}

    final List<Vector3> positions = new ArrayList<>();
    final List<List<String>> places = new ArrayList<>();
    final Map<Integer, Set<Dof>> restraints = new HashMap<>();
    private final Map<Bucket, List<Integer>> buckets = new HashMap<>();
    private final NavigableMap<Double, List<Integer>> levels = new TreeMap<>();

    int add(Vector3 point, List<String> place) {
        int index = positions.size();
        positions.add(point);
        places.add(place);
        buckets.computeIfAbsent(
                        new Bucket(bucket(point.x()), bucket(point.y()), bucket(point.z())), key -> new ArrayList<>())
                .add(index);
        levels.computeIfAbsent(point.z(), z -> new ArrayList<>()).add(index);
        return index;
    }

    private static long bucket(double coordinate) {
        return (long) Math.floor(coordinate / BUCKET + 0.37);
    }

    /** The node at a point, which is made for the object at {@code place} if there is none. */
    int at(Vector3 point, List<String> place) {
        for (long x = bucket(point.x() - MERGE); x <= bucket(point.x() + MERGE); x++) {
            for (long y = bucket(point.y() - MERGE); y <= bucket(point.y() + MERGE); y++) {
                for (long z = bucket(point.z() - MERGE); z <= bucket(point.z() + MERGE); z++) {
                    for (int node : buckets.getOrDefault(new Bucket(x, y, z), List.of())) {
                        if (positions.get(node).minus(point).length() <= MERGE) {
                            return node;
                        }
                    }
                }
            }
        }
        return add(point, place);
    }

    List<Integer> onLevel(double z) {
        return levels.subMap(z - Model.TOLERANCE, true, z + Model.TOLERANCE, true).values().stream()
                .flatMap(List::stream)
                .toList();
    }
}
