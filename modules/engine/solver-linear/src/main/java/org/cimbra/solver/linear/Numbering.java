package org.cimbra.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.model.Dof;
import org.cimbra.model.EndZones;
import org.cimbra.model.Joint;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Vectors;

/** Chooses the unknowns of a structure. */
final class Numbering {
    private final Assemblage parts;
    private final List<Freedoms.Unknown> unknowns = new ArrayList<>();
    private final BitSet idle = new BitSet();
    private final BitSet tied = new BitSet();
    private final BitSet bent = new BitSet();

    /** For each three slots of the joints, orthonormal directions that something holds. */
    private final List<List<double[]>> held;

    private Numbering(Assemblage parts) {
        this.parts = parts;
        held = Stream.<List<double[]>>generate(() -> new ArrayList<>(3))
                .limit(Slots.ofNodes(parts.mesh) / 3)
                .toList();
    }

    static Freedoms of(Assemblage parts) {
        Numbering numbering = new Numbering(parts);
        parts.diaphragms.forEach(numbering::numberStory);
        parts.elements.frames().forEach(numbering::hold);
        parts.elements.shells().forEach(numbering::hold);
        parts.supportSprings.forEach(spring -> numbering.holdAxis(spring.slots[0]));
        for (int first = 0; first < Slots.ofNodes(parts.mesh); first += 3) {
            numbering.numberJoint(first);
        }
        return new Freedoms(parts.slotMass.length, numbering.unknowns, numbering.idle);
    }

    private void numberStory(Diaphragm diaphragm) {
        Plate plate = diaphragm.plate;
        plate.joints.forEach(joint -> tied.set(joint.index()));
        for (double[] motion : diaphragm.freeMotions) {
            Map<Integer, Double> pattern = new LinkedHashMap<>();
            for (Dof dof : Diaphragm.IN_PLAN) {
                pattern.put(plate.slot(dof), motion[Diaphragm.IN_PLAN.indexOf(dof)]);
                for (Joint joint : plate.joints) {
                    if (parts.live.contains(dof) && !joint.restraint().contains(dof)) {
                        pattern.put(Slots.of(joint, dof.index()), Vectors.dot(plate.tie(joint, dof), motion));
                    }
                }
            }
            pattern.values().removeIf(amount -> amount == 0);
            unknowns.add(new Freedoms.Unknown(pattern, new double[0], false));
        }
    }

    private void hold(FrameElement element) {
        for (int motion = 0; motion < 12; motion += 3) {
            int first = Slots.of(motion < 6 ? element.segment.start() : element.segment.end(), motion % 6);
            if (!element.segment.isPinned(motion >= 6)
                    || !element.segment.zones().equals(EndZones.NONE)) {
                bent.set(first / 6);
            }
            if (!isFullyHeld(first)) {
                element.heldDirections(motion >= 6, motion % 6 == 3).forEach(direction -> hold(first, direction));
            }
        }
    }

    private void hold(ShellElement shell) {
        LocalAxes axes = shell.facet.axes;
        for (int node : shell.cell.corners()) {
            bent.set(node);
            hold(6 * node, axes.one());
            hold(6 * node, axes.two());
            hold(6 * node + 3, axes.three());
            if (shell.cell.bends()) {
                hold(6 * node, axes.three());
                hold(6 * node + 3, axes.one());
                hold(6 * node + 3, axes.two());
            }
        }
    }

    private boolean isFullyHeld(int first) {
        return held.get(first / 3).size()
                == (isFree(first) ? 1 : 0) + (isFree(first + 1) ? 1 : 0) + (isFree(first + 2) ? 1 : 0);
    }

    private void holdAxis(int slot) {
        double[] axis = new double[3];
        axis[slot % 3] = 1;
        hold(slot - slot % 3, Vector3.of(axis, 0));
    }

    private void hold(int first, Vector3 direction) {
        List<double[]> basis = held.get(first / 3);
        if (!isFullyHeld(first)) {
            double[] free = new double[3];
            Arrays.setAll(free, axis -> isFree(first + axis) ? direction.component(axis) : 0);
            double left = Vectors.orthogonalize(free, basis);
            if (left > 1e-6) {
                basis.add(Vectors.scale(free, 1 / left));
            }
        }
    }

    private boolean isFree(int slot) {
        Dof dof = parts.dofOf(slot);
        Joint joint = parts.mesh.nodes.get(slot / 6);
        return parts.live.contains(dof)
                && !joint.restraint().contains(dof)
                && !(dof.isInPlan() && tied.get(joint.index()));
    }

    /** Numbers a joint's translations or its rotations. A direction with mass stays, to be found out as a mechanism. */
    private void numberJoint(int first) {
        int[] free = IntStream.range(first, first + 3).filter(this::isFree).toArray();
        List<double[]> basis = held.get(first / 3);
        Vector3 at = parts.positionOf(first);
        double[] position = {at.x(), at.y(), at.z()};
        boolean pinRotation = first % 6 == 3 && !bent.get(first / 6);
        if (basis.size() == free.length || Arrays.stream(free).anyMatch(slot -> parts.slotMass[slot] > 0)) {
            Arrays.stream(free)
                    .forEach(slot -> unknowns.add(new Freedoms.Unknown(Map.of(slot, 1.0), position, pinRotation)));
            return;
        }
        for (double[] direction : basis) {
            Map<Integer, Double> pattern = new LinkedHashMap<>();
            Arrays.stream(free).forEach(slot -> pattern.put(slot, direction[slot - first]));
            unknowns.add(new Freedoms.Unknown(pattern, position, pinRotation));
        }
        Arrays.stream(free)
                .filter(slot -> basis.stream()
                                .mapToDouble(direction -> Math.pow(direction[slot - first], 2))
                                .sum()
                        < 1 - 1e-14)
                .forEach(idle::set);
    }
}
