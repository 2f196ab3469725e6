package org.cimbra.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cimbra.model.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** A Delaunay triangulation that keeps a polygon's edges, and takes more points inside it. */
final class Triangulation {
    private record Side(int from, int to) {}

    /** The third corner of the anticlockwise triangle on each side. */
    private final Map<Side, Integer> apex = new LinkedHashMap<>();

    private final IntFunction<Vector3> position;

    private Triangulation(IntFunction<Vector3> position) {
        this.position = position;
    }

    /** Empty if the rings do not make a polygon. */
    static Optional<Triangulation> of(List<List<Integer>> rings, IntFunction<Vector3> position) {
        Map<Coordinate, Integer> nodeAt = new HashMap<>();
        rings.forEach(ring -> ring.forEach(node -> nodeAt.put(Bays.coordinate(position.apply(node)), node)));
        Geometry ears;
        try {
            ears = PolygonTriangulator.triangulate(Bays.polygon(rings.stream()
                    .map(ring -> ring.stream().map(position::apply).toList())
                    .toList()));
        } catch (IllegalStateException | IllegalArgumentException | TopologyException tangled) {
            return Optional.empty();
        }
        Triangulation mesh = new Triangulation(position);
        for (int i = 0; i < ears.getNumGeometries(); i++) {
            int[] corner = Stream.of(ears.getGeometryN(i).getCoordinates())
                    .mapToInt(point -> Objects.requireNonNull(nodeAt.get(point)))
                    .toArray();
            mesh.add(corner[0], corner[2], corner[1]);
        }
        mesh.improve(new ArrayDeque<>(mesh.apex.keySet()));
        return Optional.of(mesh);
    }

    private void add(int a, int b, int c) {
        apex.put(new Side(a, b), c);
        apex.put(new Side(b, c), a);
        apex.put(new Side(c, a), b);
    }

    private double area(int a, int b, int c) {
        return position.apply(b)
                        .minus(position.apply(a))
                        .cross(position.apply(c).minus(position.apply(a)))
                        .z()
                / 2;
    }

    private double angle(int at, int a, int b) {
        Vector3 u = position.apply(a).minus(position.apply(at));
        Vector3 v = position.apply(b).minus(position.apply(at));
        return Math.atan2(Math.abs(u.cross(v).z()), u.dot(v));
    }

    void insert(int node) {
        triangles().stream()
                .filter(t -> area(t.get(0), t.get(1), node) > -1e-12
                        && area(t.get(1), t.get(2), node) > -1e-12
                        && area(t.get(2), t.get(0), node) > -1e-12)
                .findFirst()
                .ifPresent(t -> {
                    Deque<Side> sides = new ArrayDeque<>();
                    for (int i = 0; i < 3; i++) {
                        add(t.get(i), t.get((i + 1) % 3), node);
                        sides.add(new Side(t.get(i), t.get((i + 1) % 3)));
                    }
                    improve(sides);
                });
    }

    /** Lawson's flips. A side of the polygon has a triangle on one hand only, and so stays. */
    private void improve(Deque<Side> sides) {
        while (!sides.isEmpty()) {
            Side side = sides.pop();
            Integer left = apex.get(side);
            Integer right = apex.get(new Side(side.to, side.from));
            if (left != null
                    && right != null
                    && angle(left, side.from, side.to) + angle(right, side.from, side.to) > Math.PI + 1e-7) {
                apex.remove(side);
                apex.remove(new Side(side.to, side.from));
                add(side.from, right, left);
                add(side.to, left, right);
                sides.addAll(List.of(
                        new Side(side.from, right),
                        new Side(right, side.to),
                        new Side(side.to, left),
                        new Side(left, side.from)));
            }
        }
    }

    /** Without those that round-off on a straight edge leaves flat. */
    List<List<Integer>> triangles() {
        List<List<Integer>> triangles = new ArrayList<>();
        apex.forEach((side, third) -> {
            if (side.from < side.to && side.from < third && area(side.from, side.to, third) > 1e-7) {
                triangles.add(List.of(side.from, side.to, third));
            }
        });
        return triangles;
    }
}
