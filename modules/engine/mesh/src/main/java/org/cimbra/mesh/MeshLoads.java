package org.cimbra.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.Vector3;

/** A load case on a mesh: forces at nodes and loads along segments. Story loads are not among them. */
public final class MeshLoads {
    /** Six for each node. */
    public final double[] nodal;

    private final Mesh mesh;
    private final Vector3[] uniform;
    private final Map<Integer, List<SpanLoad>> partial = new HashMap<>();

    /** By the index of a wall's cell, the pressures on it. */
    private final Map<Integer, List<SpanLoad>> pressed = new TreeMap<>();

    public MeshLoads(Mesh mesh, LoadCase loads) {
        this(mesh, loads, loads.pressures(mesh.model.slabs()));
    }

    MeshLoads(Mesh mesh, LoadCase loads, double[] pressures) {
        this.mesh = mesh;
        Model model = mesh.model;
        nodal = new double[6 * mesh.nodes.size()];
        uniform = new Vector3[model.members().size()];
        Arrays.setAll(
                uniform,
                index -> loads.selfWeight() == 0
                        ? Vector3.ZERO
                        : new Vector3(
                                0,
                                0,
                                -loads.selfWeight()
                                        * model.members().get(index).section().weightPerLength()));
        loads.memberLoads().forEach(load -> add(load.member(), load.load()));
        loads.jointLoads()
                .forEach(load ->
                        Dof.ALL.forEach(dof -> nodal[6 * load.joint().index() + dof.index()] += load.component(dof)));
        for (Cell cell : mesh.cells) {
            double pressure = cell.ofWall()
                    ? loads.selfWeight() * cell.surface().weightPerArea()
                    : cell.bends() ? pressures[cell.owner()] : 0;
            if (pressure != 0) {
                double[] areas = mesh.areas(cell);
                IntStream.range(0, areas.length)
                        .forEach(i -> nodal[6 * cell.corners().get(i) + 2] -= pressure * areas[i]);
            }
        }
        for (Tributary.Share share : mesh.shares) {
            double pressure = pressures[share.slab().index()];
            if (pressure != 0) {
                add(share, share.area().times(-pressure));
            }
        }
        press(loads.wallLoads());
    }

    private void press(List<LoadCase.OnWall> loads) {
        Map<Integer, List<LoadCase.OnWall>> byWall =
                loads.stream().collect(Collectors.groupingBy(load -> load.wall().index()));
        for (int index = 0; index < mesh.cells.size() && !loads.isEmpty(); index++) {
            Cell cell = mesh.cells.get(index);
            if (cell.ofWall() && byWall.containsKey(cell.owner())) {
                List<Vector3> corners = mesh.corners(cell);
                double width = corners.get(1).minus(corners.get(0)).length();
                pressed.put(
                        index,
                        byWall.getOrDefault(cell.owner(), List.of()).stream()
                                .flatMap(
                                        load -> load
                                                .pressure()
                                                .times(width)
                                                .within(
                                                        corners.get(0).z(),
                                                        corners.get(3).z(),
                                                        0)
                                                .stream())
                                .toList());
                double[] forces = pressureAtCorners(index);
                for (int i = 0; i < forces.length; i++) {
                    nodal[6 * cell.corners().get(i / 6) + i % 6] += forces[i];
                }
            }
        }
    }

    /** What the pressure on a wall's cell puts on its corners, six for each: the end forces of an upright strip with fixed ends. */
    public double[] pressureAtCorners(int cell) {
        double[] forces = new double[24];
        List<Vector3> corners = mesh.corners(mesh.cells.get(cell));
        double height = corners.get(3).z() - corners.get(0).z();
        pressed.getOrDefault(cell, List.of())
                .forEach(load -> load.asPoints((z, force) -> {
                    double up = (z - corners.get(0).z()) / height;
                    for (int corner = 0; corner < 4; corner++) {
                        double near = corner < 2 ? 1 - up : up;
                        Vector3 moment = Vector3.UP
                                .cross(force)
                                .times((corner < 2 ? height : -height) * near * near * (1 - near));
                        for (int axis = 0; axis < 2; axis++) {
                            forces[6 * corner + axis] += force.component(axis) * near * near * (3 - 2 * near) / 2;
                            forces[6 * corner + 3 + axis] += moment.component(axis) / 2;
                        }
                    }
                }));
        return forces;
    }

    /** Pairs of a point and a force that take the pressures on walls back from the nodes to where they act. */
    public void forEachPressureShift(BiConsumer<Vector3, Vector3> force) {
        pressed.forEach((cell, loads) -> {
            List<Vector3> corners = mesh.corners(mesh.cells.get(cell));
            double[] lumped = pressureAtCorners(cell);
            IntStream.range(0, 4)
                    .forEach(i -> force.accept(
                            corners.get(i), Vector3.of(lumped, 6 * i).times(-1)));
            Vector3 middle = corners.get(0).plus(corners.get(1)).times(0.5).flat();
            loads.forEach(load -> load.asPoints((z, part) -> force.accept(middle.plus(Vector3.UP.times(z)), part)));
        });
    }

    void add(Tributary.Share share, SpanLoad load) {
        SlabSupport support = share.bearer();
        switch (support.kind()) {
            case BEAM -> add(mesh.model.members().get(support.index()), load);
            case JOINT -> nodal[6 * support.index() + 2] += load.total().z();
            case WALL -> {
                List<Joint> row = mesh.nodesAlong(
                        share.slab().lifted(support.from()), share.slab().lifted(support.to()));
                for (int k = 1; k < row.size(); k++) {
                    Joint start = row.get(k - 1);
                    Joint end = row.get(k);
                    double from = support.along(start.position());
                    double to = support.along(end.position());
                    load.within(k == 1 ? -1 : from, k == row.size() - 1 ? Double.MAX_VALUE : to, from)
                            .ifPresent(part -> part.asPoints((at, force) -> {
                                nodal[6 * start.index() + 2] += force.z() * (1 - at / (to - from));
                                nodal[6 * end.index() + 2] += force.z() * at / (to - from);
                            }));
                }
            }
        }
    }

    private void add(Member member, SpanLoad load) {
        if (load.isUniformOver(member.length())) {
            uniform[member.index()] = uniform[member.index()].plus(load.first());
            return;
        }
        List<Segment> segments = mesh.segmentsOf(member);
        for (Segment segment : segments) {
            boolean last = segment.index() == segments.get(segments.size() - 1).index();
            load.within(segment.from(), last ? Double.MAX_VALUE : segment.to(), segment.from())
                    .ifPresent(part -> partial.computeIfAbsent(segment.index(), index -> new ArrayList<>())
                            .add(part));
        }
    }

    /** The load that is the same all along a segment, for each metre of its centre line. */
    public Vector3 uniform(Segment segment) {
        return uniform[segment.member().index()].times((segment.to() - segment.from()) / segment.length());
    }

    /** Its other loads, at distances from its start. */
    public List<SpanLoad> partial(Segment segment) {
        return partial.isEmpty() ? List.of() : partial.getOrDefault(segment.index(), List.of());
    }

    /** All that is on a segment. */
    public List<SpanLoad> on(Segment segment) {
        Vector3 even = uniform[segment.member().index()];
        return even.length() == 0
                ? partial(segment)
                : Stream.concat(
                                Stream.of(new SpanLoad(0, segment.to() - segment.from(), even, even)),
                                partial(segment).stream())
                        .toList();
    }

    /** The downward load at each node, with that on each segment shared between its ends. */
    public double[] weights() {
        double[] weights = new double[mesh.nodes.size()];
        Arrays.setAll(weights, node -> -nodal[6 * node + 2]);
        for (Segment segment : mesh.segments) {
            double half = -uniform(segment).z() * segment.length() / 2;
            weights[segment.start().index()] += half;
            weights[segment.end().index()] += half;
            partial(segment)
                    .forEach(load -> load.asPoints((at, force) -> {
                        double share = at / (segment.to() - segment.from());
                        weights[segment.start().index()] -= force.z() * (1 - share);
                        weights[segment.end().index()] -= force.z() * share;
                    }));
        }
        return weights;
    }
}
