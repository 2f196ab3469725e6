package org.cimbra.mesh;

import static org.cimbra.mesh.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.model.Outline;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;

/** Meshes the bays of one level: a four-sided one in quadrilaterals where its sides match, any other in triangles. */
final class SlabMesher {
    private final Nodes nodes;
    private final Bays bays;
    private final double z;
    private final List<Integer> existing;
    private final Map<Bays.Edge, Double> sizes = new HashMap<>();
    private final Map<Bays.Edge, List<Integer>> nodesByEdge = new HashMap<>();

    SlabMesher(Nodes nodes, Bays bays, double z) {
        this.nodes = nodes;
        this.bays = bays;
        this.z = z;
        existing = nodes.onLevel(z);
    }

    void mesh(Predicate<Slab> wanted, List<Cell> cells) {
        List<Bays.Bay> meshed =
                bays.bays.stream().filter(bay -> wanted.test(bay.slab())).toList();
        meshed.forEach(bay -> bay.outline()
                .forEachEdge(
                        (a, b) -> sizes.merge(Bays.Edge.of(a, b), bay.slab().meshSize(b.minus(a)), Math::min)));
        for (Bays.Bay bay : meshed) {
            Slab slab = bay.slab();
            List<List<Integer>> rings =
                    bay.outline().rings().stream().map(ring -> ring(ring, slab)).toList();
            Set<Integer> inner = new LinkedHashSet<>();
            bay.inside().forEach(edge -> inner.addAll(edgeNodes(edge, slab)));
            existing.stream().filter(node -> bay.outline().covers(flat(node))).forEach(inner::add);
            rings.forEach(ring -> ring.forEach(inner::remove));
            List<List<Integer>> pieces =
                    rings.size() == 1 && inner.isEmpty() ? quadrilaterals(rings.get(0), slab) : List.of();
            (pieces.isEmpty() ? triangles(bay, rings, inner) : pieces)
                    .forEach(corners -> cells.add(new Cell(
                            corners,
                            slab.surface().orElseThrow(),
                            false,
                            slab.index(),
                            slab.behaviour() == Slab.Behaviour.SHELL)));
            Mesh.checkSize(cells.size());
        }
    }

    private Vector3 flat(int node) {
        return nodes.positions.get(node).flat();
    }

    private int node(Vector3 point, Slab slab) {
        return nodes.at(new Vector3(point.x(), point.y(), z), List.of("slabs", slab.id()));
    }

    private List<Integer> ring(List<Vector3> corners, Slab slab) {
        List<Integer> ring = new ArrayList<>();
        new Outline(List.of(corners)).forEachEdge((a, b) -> {
            Bays.Edge edge = Bays.Edge.of(a, b);
            List<Integer> edgeNodes = new ArrayList<>(edgeNodes(edge, slab));
            if (!edge.a().equals(a)) {
                Collections.reverse(edgeNodes);
            }
            ring.addAll(edgeNodes.subList(0, edgeNodes.size() - 1));
        });
        return ring;
    }

    /** The nodes along an edge. One on a wall takes the wall's and adds none. */
    private List<Integer> edgeNodes(Bays.Edge edge, Slab slab) {
        return nodesByEdge.computeIfAbsent(edge, key -> {
            List<Integer> fixed = Stream.concat(
                            Stream.of(node(edge.a(), slab), node(edge.b(), slab)),
                            existing.stream().filter(node -> flat(node).distanceTo(edge.a(), edge.b()) <= Nodes.MERGE))
                    .distinct()
                    .sorted(Comparator.comparingDouble(
                            node -> flat(node).minus(edge.a()).length()))
                    .toList();
            boolean onWall = bays.under(edge.a(), edge.b())
                    .filter(support -> support.kind() == SlabSupport.Kind.WALL)
                    .isPresent();
            List<Integer> edgeNodes = new ArrayList<>(fixed.subList(0, 1));
            for (int k = 1; k < fixed.size(); k++) {
                Vector3 from = flat(fixed.get(k - 1));
                Vector3 step = flat(fixed.get(k)).minus(from);
                int pieces =
                        onWall ? 1 : (int) Math.ceil(step.length() / sizes.getOrDefault(edge, slab.meshSize()) - 1e-6);
                IntStream.range(1, pieces)
                        .forEach(i -> edgeNodes.add(node(from.plus(step.times((double) i / pieces)), slab)));
                edgeNodes.add(fixed.get(k));
            }
            return edgeNodes;
        });
    }

    /** A Coons patch; empty unless the ring is convex, with four corners and opposite sides cut alike. */
    private List<List<Integer>> quadrilaterals(List<Integer> ring, Slab slab) {
        int count = ring.size();
        IntFunction<Vector3> at = i -> flat(ring.get(Math.floorMod(i, count)));
        IntToDoubleFunction turn = i -> at.apply(i)
                .minus(at.apply(i - 1))
                .unit()
                .cross(at.apply(i + 1).minus(at.apply(i)).unit())
                .z();
        int[] corner = IntStream.range(0, count)
                .filter(i -> Math.abs(turn.applyAsDouble(i)) > 0.01)
                .toArray();
        if (corner.length != 4
                || Arrays.stream(corner).anyMatch(i -> turn.applyAsDouble(i) < 0.3)
                || corner[1] - corner[0] != corner[3] - corner[2]
                || 2 * (corner[2] - corner[0]) != count) {
            return List.of();
        }
        int wide = corner[1] - corner[0];
        int tall = corner[2] - corner[1];
        int[][] grid = new int[wide + 1][tall + 1];
        for (int i = 0; i <= wide; i++) {
            for (int j = 0; j <= tall; j++) {
                double s = (double) i / wide;
                double t = (double) j / tall;
                Vector3 sides = at.apply(corner[0] + i)
                        .times(1 - t)
                        .plus(at.apply(corner[3] - i).times(t))
                        .plus(at.apply(corner[0] - j).times(1 - s))
                        .plus(at.apply(corner[1] + j).times(s));
                Vector3 corners = at.apply(corner[0])
                        .times((1 - s) * (1 - t))
                        .plus(at.apply(corner[1]).times(s * (1 - t)))
                        .plus(at.apply(corner[2]).times(s * t))
                        .plus(at.apply(corner[3]).times((1 - s) * t));
                grid[i][j] = node(sides.minus(corners), slab);
            }
        }
        List<List<Integer>> cells = IntStream.range(0, wide)
                .boxed()
                .flatMap(i -> IntStream.range(0, tall)
                        .mapToObj(j -> List.of(grid[i][j], grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1])))
                .toList();
        boolean convex = cells.stream()
                .allMatch(cell -> IntStream.range(0, 4)
                        .allMatch(i -> flat(cell.get((i + 1) % 4))
                                        .minus(flat(cell.get(i)))
                                        .cross(flat(cell.get((i + 3) % 4)).minus(flat(cell.get(i))))
                                        .z()
                                > 0));
        return convex ? cells : List.of();
    }

    private List<List<Integer>> triangles(Bays.Bay bay, List<List<Integer>> rings, Set<Integer> inner) {
        Slab slab = bay.slab();
        if (rings.get(0).size() < 3) {
            return List.of();
        }
        Triangulation mesh = Triangulation.of(rings, this::flat)
                .orElseThrow(() ->
                        new InputException(Diagnostic.error("invalid-input", TEXT.get("cannot-mesh", slab.id()))
                                .at("slabs", slab.id())));
        inner.forEach(mesh::insert);
        List<Vector3> taken = Stream.concat(rings.stream().flatMap(List::stream), inner.stream())
                .map(this::flat)
                .toList();
        List<Vector3> rim = bay.outline().rim();
        Vector3 along = IntStream.range(0, rim.size())
                .mapToObj(i -> rim.get((i + 1) % rim.size()).minus(rim.get(i)))
                .max(Comparator.comparingDouble(Vector3::length))
                .orElseThrow()
                .unit();
        Vector3 across = Vector3.UP.cross(along);
        for (double u : steps(rim, along, slab.meshSize())) {
            for (double v : steps(rim, across, slab.meshSize())) {
                Vector3 point = along.times(u).plus(across.times(v));
                if (bay.outline().covers(point)
                        && taken.stream().allMatch(other -> other.minus(point).length() > 0.6 * slab.meshSize())) {
                    mesh.insert(node(point, slab));
                }
            }
        }
        return mesh.triangles();
    }

    private static double[] steps(List<Vector3> points, Vector3 axis, double size) {
        DoubleSummaryStatistics reach = points.stream().mapToDouble(axis::dot).summaryStatistics();
        int pieces = (int) Math.ceil((reach.getMax() - reach.getMin()) / size - 1e-6);
        return IntStream.range(1, pieces)
                .mapToDouble(i -> reach.getMin() + (reach.getMax() - reach.getMin()) * i / pieces)
                .toArray();
    }
}
