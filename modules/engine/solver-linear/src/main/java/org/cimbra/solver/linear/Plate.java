package org.cimbra.solver.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.mesh.Mesh;
import org.cimbra.mesh.MeshMasses;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Masses;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Vectors;

/**
 * The joints at one level, and their motion in plan as a whole. On a rigid story that motion is the story's slots. On
 * any other level it is the rigid motion that best fits the joints and the blocks' diaphragms, weighted by their mass.
 */
final class Plate {
    final List<Joint> joints;
    final Vector3 centre;
    final boolean rigid;

    /** The rigid plates of its blocks, where each has a diaphragm of its own. */
    final List<Plate> blocks;

    /** The mass at the level, and its rotary inertia about the centre. */
    final double mass;

    final double inertia;

    private final int firstSlot;
    private final double[] shares;
    private final double gyration;

    Plate(
            List<Joint> joints,
            double[] jointMass,
            List<Masses.OnStory> given,
            double elevation,
            int firstSlot,
            List<Plate> blocks) {
        this.blocks = blocks;

        this.joints = joints;
        this.firstSlot = firstSlot;
        rigid = firstSlot >= 0;
        double onJoints =
                joints.stream().mapToDouble(joint -> jointMass[joint.index()]).sum();
        mass = onJoints + given.stream().mapToDouble(Masses.OnStory::mass).sum();
        shares = joints.stream()
                .mapToDouble(joint -> mass > 0 ? jointMass[joint.index()] / mass : 1.0 / joints.size())
                .toArray();
        Vector3 sum = Vector3.ZERO;
        for (int i = 0; i < shares.length; i++) {
            sum = sum.plus(joints.get(i).position().times(shares[i]));
        }
        for (Masses.OnStory part : given) {
            sum = sum.plus(new Vector3(part.x(), part.y(), 0).times(mass > 0 ? part.mass() / mass : 0));
        }
        centre = new Vector3(sum.x(), sum.y(), elevation);
        double ofJoints = IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * radiusSquared(joints.get(i).position()))
                .sum();
        inertia = mass * ofJoints
                + given.stream()
                        .mapToDouble(part ->
                                part.inertia() + part.mass() * radiusSquared(new Vector3(part.x(), part.y(), 0)))
                        .sum();
        gyration = weighedBlocks().isEmpty() ? ofJoints : inertia / mass;
        BitSet tied = new BitSet();
        weighedBlocks().forEach(block -> block.joints.forEach(joint -> tied.set(joint.index())));
        Arrays.setAll(shares, i -> tied.get(joints.get(i).index()) ? 0 : shares[i]);
    }

    /** A level without mass goes by its joints alone. */
    private List<Plate> weighedBlocks() {
        return mass > 0 ? blocks : List.of();
    }

    static Plate base(Mesh mesh, List<Joint> nodes) {
        return new Plate(nodes, new double[mesh.nodes.size()], List.of(), mesh.model.baseElevation(), -1, List.of());
    }

    static Plate of(Story story, Mesh mesh, List<Joint> nodes, MeshMasses masses, List<Plate> blocks) {
        List<Masses.OnStory> given = masses.onStories.stream()
                .filter(mass -> mass.story().index() == story.index())
                .toList();
        return new Plate(
                nodes.stream()
                        .filter(node -> !story.rigid() || !node.detached())
                        .toList(),
                masses.horizontal,
                given,
                story.elevation(),
                story.rigid() ? Slots.ofNodes(mesh) + 3 * story.index() : -1,
                blocks);
    }

    /** By the story's index, or -1 for the base. A joint that nothing touches is left out: it would only distort the plan. */
    static Map<Integer, List<Joint>> nodesByStory(Mesh mesh) {
        Model model = mesh.model;
        BitSet loaded = new BitSet();
        model.masses().onJoints().forEach(mass -> loaded.set(mass.joint().index()));
        model.loadCases()
                .forEach(loads -> loads.jointLoads()
                        .forEach(load -> loaded.set(load.joint().index())));
        return mesh.nodes.stream()
                .filter(node -> mesh.isConnected(node) || node.isSupport() || loaded.get(node.index()))
                .collect(Collectors.groupingBy(node -> Math.abs(node.position().z() - model.baseElevation())
                                <= Model.TOLERANCE
                        ? -1
                        : model.storyAt(node.position().z()).map(Story::index).orElse(-2)));
    }

    /** Round-off in the centre must not give a point mass a rotary inertia. */
    private double radiusSquared(Vector3 point) {
        return Math.pow(lever(Direction.X, point.y()), 2) + Math.pow(lever(Direction.Y, point.x()), 2);
    }

    /** The slot of ux, uy or rz at the centre of a rigid story. */
    int slot(Dof dof) {
        return firstSlot + Math.min(dof.index(), 2);
    }

    /** How far a unit rotation moves, along a direction, the points with this other plan coordinate. */
    double lever(Direction direction, double across) {
        double lever = direction == Direction.X ? centre.y() - across : across - centre.x();
        return Math.abs(lever) < 1e-8 ? 0 : lever;
    }

    /** How a joint's ux, uy or rz follows the ux, uy and rz of the centre. */
    double[] tie(Joint joint, Dof dof) {
        return tie(joint.position(), dof);
    }

    private double[] tie(Vector3 at, Dof dof) {
        return switch (dof) {
            case UX -> new double[] {1, 0, lever(Direction.X, at.y())};
            case UY -> new double[] {0, 1, lever(Direction.Y, at.x())};
            default -> new double[] {0, 0, 1};
        };
    }

    /** The ux, uy and rz of the centre. */
    double[] motion(double[] motions) {
        if (rigid) {
            return Arrays.copyOfRange(motions, firstSlot, firstSlot + 3);
        }
        double[] fit = new double[3];
        for (int i = 0; i < shares.length; i++) {
            for (Dof dof : List.of(Dof.UX, Dof.UY)) {
                Vectors.add(fit, shares[i] * motions[Slots.of(joints.get(i), dof.index())], tie(joints.get(i), dof));
            }
        }
        double turn = 0;
        for (Plate block : weighedBlocks()) {
            double[] own = block.motion(motions);
            double share = block.mass / mass;
            Vectors.add(fit, share * own[0], tie(block.centre, Dof.UX));
            Vectors.add(fit, share * own[1], tie(block.centre, Dof.UY));
            fit[2] += block.inertia / mass * own[2];
            turn += share * own[2];
        }
        fit[2] = gyration > 0
                ? fit[2] / gyration
                : turn
                        + IntStream.range(0, shares.length)
                                .mapToDouble(i -> shares[i] * motions[Slots.of(joints.get(i), Dof.RZ.index())])
                                .sum();
        return fit;
    }

    /** The displacement along a direction, under a motion of the centre, of points with this other plan coordinate. */
    double displacement(double[] motion, Direction direction, double across) {
        return motion[Dof.along(direction).index()] + motion[2] * lever(direction, across);
    }

    /** Applies a load at the centre. Without a diaphragm it is spread over the joints as inertia forces would be. */
    void load(LoadCase.OnStory load, double[] forces) {
        if (rigid) {
            forces[slot(Dof.UX)] += load.fx();
            forces[slot(Dof.UY)] += load.fy();
            forces[slot(Dof.RZ)] += load.mz();
            return;
        }
        double[] pattern = {load.fx(), load.fy(), gyration > 0 ? load.mz() / gyration : 0};
        for (Plate block : weighedBlocks()) {
            double share = block.mass / mass;
            for (Dof dof : List.of(Dof.UX, Dof.UY)) {
                forces[block.slot(dof)] += share * Vectors.dot(tie(block.centre, dof), pattern);
            }
            forces[block.slot(Dof.RZ)] += gyration > 0 ? block.inertia / mass * pattern[2] : share * load.mz();
        }
        for (int i = 0; i < shares.length; i++) {
            Joint joint = joints.get(i);
            for (Dof dof : List.of(Dof.UX, Dof.UY)) {
                forces[Slots.of(joint, dof.index())] += shares[i] * Vectors.dot(tie(joint, dof), pattern);
            }
            forces[Slots.of(joint, Dof.RZ.index())] += gyration > 0 ? 0 : shares[i] * load.mz();
        }
    }
}
