package org.cimbra.mesh;

import static org.cimbra.mesh.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.model.EndZones;
import org.cimbra.model.Joint;
import org.cimbra.model.JointIndex;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;

/**
 * A model's nodes and elements. The first nodes are its joints, those on a level within the tolerance moved exactly
 * onto it; walls and slabs add the rest. Members are cut at every node of a wall or slab that lies on them.
 */
public final class Mesh {
    private static final int MOST_CELLS = 300_000;

    public final Model model;
    public final List<Joint> nodes = new ArrayList<>();
    public final List<Segment> segments = new ArrayList<>();
    public final List<Cell> cells = new ArrayList<>();
    public final List<WallTie> ties;

    /** The size of the whole, by which moments are compared with forces; at least a metre. */
    public final double size;

    final List<Tributary.Share> shares = new ArrayList<>();
    private final List<List<String>> places;
    private final BitSet onCell = new BitSet();
    private final JointIndex surfaceNodes;
    private final int[] firstSegment;

    public Mesh(Model model, Consumer<Diagnostic> notes) {
        this.model = model;
        for (Joint joint : model.joints()) {
            Vector3 p = joint.position();
            double z = model.storyAt(p.z()).map(Story::elevation).orElse(p.z());
            nodes.add(
                    z == p.z()
                            ? joint
                            : new Joint(
                                    joint.index(),
                                    joint.id(),
                                    new Vector3(p.x(), p.y(), z),
                                    joint.restraint(),
                                    joint.springs(),
                                    joint.detached()));
        }
        places = model.surfaces().isEmpty() ? List.of() : meshSurfaces(notes);
        cells.forEach(cell -> cell.corners().forEach(onCell::set));
        surfaceNodes = new JointIndex(onCell.stream().mapToObj(nodes::get).toList());
        firstSegment = new int[model.members().size() + 1];
        for (Member member : model.members()) {
            cut(member);
            firstSegment[member.index() + 1] = segments.size();
        }
        ties = WallTie.of(this);
        double reach = nodes.stream()
                .mapToDouble(
                        node -> node.position().minus(nodes.get(0).position()).length())
                .max()
                .orElse(0);
        size = Math.max(
                1,
                Math.max(
                        reach,
                        model.stories().stream().mapToDouble(Story::height).sum()));
    }

    /** A membrane adds nothing to a rigid floor. */
    static boolean isMeshed(Slab slab, Model model) {
        return slab.behaviour() == Slab.Behaviour.SHELL
                || (slab.behaviour() == Slab.Behaviour.MEMBRANE
                        && (model.storyAt(slab.elevation())
                                        .filter(Story::hasDiaphragms)
                                        .isEmpty()
                                || model.joints().stream()
                                        .anyMatch(joint -> joint.detached()
                                                && Math.abs(joint.position().z() - slab.elevation())
                                                        <= Model.TOLERANCE)));
    }

    static void checkSize(int cells) {
        if (cells > MOST_CELLS) {
            throw new InputException(Diagnostic.error("too-large", TEXT.get("many-cells", MOST_CELLS)));
        }
    }

    private List<List<String>> meshSurfaces(Consumer<Diagnostic> notes) {
        Nodes points = new Nodes();
        nodes.forEach(joint -> points.add(joint.position(), List.of("joints", joint.id())));
        new WallMesher(model).mesh(points, cells);
        Map<Double, List<Slab>> levels = model.slabs().stream()
                .collect(Collectors.groupingBy(
                        slab -> model.storyAt(slab.elevation())
                                .map(Story::elevation)
                                .orElse(slab.elevation()),
                        TreeMap::new,
                        Collectors.toList()));
        BitSet bracing = new BitSet();
        boolean storySpringsOnly = model.joints().isEmpty() && model.walls().isEmpty();
        for (Map.Entry<Double, List<Slab>> level :
                storySpringsOnly ? Set.<Map.Entry<Double, List<Slab>>>of() : levels.entrySet()) {
            double z = level.getKey();
            List<SlabSupport> supports = SlabSupport.at(model, z, bracing);
            List<Slab> slabs = level.getValue();
            shares.addAll(Tributary.of(
                    new Bays(slabs, supports, notes),
                    supports,
                    slab -> slab.behaviour() != Slab.Behaviour.SHELL,
                    notes));
            Set<Integer> meshed = slabs.stream()
                    .filter(slab -> isMeshed(slab, model))
                    .map(Slab::index)
                    .collect(Collectors.toSet());
            if (!meshed.isEmpty()) {
                Stream<SlabSupport> standing = model.walls().stream()
                        .filter(wall -> Math.abs(wall.bottom() - z) <= Model.TOLERANCE)
                        .map(SlabSupport::of);
                new SlabMesher(
                                points,
                                new Bays(
                                        slabs,
                                        Stream.concat(standing, supports.stream())
                                                .toList(),
                                        note -> {}),
                                z)
                        .mesh(slab -> meshed.contains(slab.index()), cells);
            }
        }
        PlanBracing.report(model, bracing, notes);
        for (int index = nodes.size(); index < points.positions.size(); index++) {
            nodes.add(new Joint(
                    index,
                    points.places.get(index).get(1),
                    points.positions.get(index),
                    points.restraints.getOrDefault(index, Set.of()),
                    Map.of(),
                    false));
        }
        return points.places;
    }

    /** The nodes of walls and slabs on a line, from one end to the other. */
    List<Joint> nodesAlong(Vector3 from, Vector3 to) {
        List<Joint> found = new ArrayList<>();
        surfaceNodes.forEachNear(from, to, Nodes.MERGE, node -> {
            if (node.position().distanceTo(from, to) <= Nodes.MERGE) {
                found.add(node);
            }
        });
        found.sort(
                Comparator.comparingDouble(node -> node.position().minus(from).length()));
        return found;
    }

    private List<Joint> path(Member member) {
        List<Joint> joints = model.framing().path(member);
        List<Joint> path = new ArrayList<>(List.of(node(member.i())));
        for (int k = 1; k < joints.size(); k++) {
            Joint start = node(joints.get(k - 1));
            Joint end = node(joints.get(k));
            if (!cells.isEmpty()) {
                nodesAlong(start.position(), end.position()).stream()
                        .filter(node -> node.position().minus(start.position()).length() > Nodes.MERGE
                                && node.position().minus(end.position()).length() > Nodes.MERGE)
                        .forEach(path::add);
            }
            path.add(end);
        }
        return path;
    }

    private void cut(Member member) {
        List<Joint> path = path(member);
        Vector3 reference = member.axes().two();
        EndZones zones = member.zones();
        double whole = member.length();
        double from = 0;
        for (int k = 1; k < path.size(); k++) {
            boolean last = k == path.size() - 1;
            double to = last
                    ? whole
                    : path.get(k).position().minus(path.get(0).position()).length();
            Vector3 span = path.get(k).position().minus(path.get(k - 1).position());
            if (span.length() < Model.TOLERANCE / 2) {
                throw new InputException(Diagnostic.error("zero-length", TEXT.get("zero-length", member.id()))
                        .at("members", member.id()));
            }
            EndZones own = EndZones.NONE;
            if (!zones.equals(own)) {
                DoubleFunction<Vector3> offset = at -> zones.offsetI()
                        .plus(zones.offsetJ().minus(zones.offsetI()).times(at / whole));
                span = span.plus(offset.apply(to)).minus(offset.apply(from));
                double atStart = Math.max(0, zones.rigidI() - from);
                double atEnd = Math.max(0, zones.rigidJ() - (whole - to));
                // A segment that lies wholly in a rigid zone keeps a tenth of its length to bend.
                double fit = Math.min(1, 0.9 * span.length() / Math.max(1e-12, atStart + atEnd));
                own = new EndZones(offset.apply(from), offset.apply(to), fit * atStart, fit * atEnd);
            }
            segments.add(new Segment(
                    segments.size(),
                    member,
                    path.get(k - 1),
                    path.get(k),
                    from,
                    to,
                    LocalAxes.facing(span, reference),
                    span.length(),
                    k == 1 ? member.releaseI() : Set.of(),
                    last ? member.releaseJ() : Set.of(),
                    own));
            from = to;
        }
    }

    public Joint node(Joint joint) {
        return nodes.get(joint.index());
    }

    /** Whether the mesh added it. */
    public boolean isGenerated(Joint node) {
        return node.index() >= model.joints().size();
    }

    /** Whether any element touches it. */
    public boolean isConnected(Joint node) {
        return onCell.get(node.index()) || model.framing().isFramed(node);
    }

    /** The joint that it is, or the wall or slab that it was made for. */
    public List<String> placeOf(Joint node) {
        return isGenerated(node) ? places.get(node.index()) : List.of("joints", node.id());
    }

    /** From end i to end j. */
    public List<Segment> segmentsOf(Member member) {
        return segments.subList(firstSegment[member.index()], firstSegment[member.index() + 1]);
    }

    public List<Vector3> corners(Cell cell) {
        return cell.corners().stream().map(node -> nodes.get(node).position()).toList();
    }

    /** The area that each corner of a cell stands for. */
    public double[] areas(Cell cell) {
        List<Vector3> p = corners(cell);
        int count = p.size();
        double[] corner = IntStream.range(0, count)
                .mapToDouble(i -> p.get((i + 1) % count)
                                .minus(p.get(i))
                                .cross(p.get((i + count - 1) % count).minus(p.get(i)))
                                .length()
                        / 2)
                .toArray();
        return Arrays.stream(corner)
                .map(own -> count == 3 ? own / 3 : (corner[0] + corner[2] + own) / 6)
                .toArray();
    }
}
