package org.cimbra.solver.linear;

import static org.cimbra.solver.linear.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Text;
import org.cimbra.model.Dof;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Vector3;

/** The loads of one case: forces in the slots, and a uniform load on each member. */
final class Loading {
    final Text name;
    final double[] nodal;

    private final List<Vector3> intensities;

    /** Loads in the slots alone, as a mode's inertia forces are. */
    Loading(Text name, double[] nodal) {
        this.name = name;
        this.nodal = nodal;
        intensities = List.of();
    }

    Loading(LoadCase loads, Assemblage parts) {
        name = TEXT.get("name.case", loads.id());
        nodal = new double[parts.mesh.slots()];
        intensities = loads.intensities(parts.model.members());
        loads.storyLoads()
                .forEach(load -> parts.plates.get(load.story().index()).load(load, nodal));
        for (LoadCase.OnJoint load : loads.jointLoads()) {
            Dof.ALL.forEach(dof -> nodal[Mesh.slot(load.joint(), dof.index())] += load.component(dof));
        }
    }

    Vector3 on(Segment segment) {
        return intensities.isEmpty()
                ? Vector3.ZERO
                : intensities.get(segment.member().index());
    }

    /** The loads, less what the elements resist under these motions, in each slot. */
    double[] unbalanced(List<FrameElement> elements, double[] motions) {
        double[] forces = nodal.clone();
        for (FrameElement element : elements) {
            element.actOnJoints(motions, on(element.segment), forces);
        }
        return forces;
    }

    /** The sum of the loads' magnitudes in each of the six directions, moments divided by the structure's size. */
    double[] magnitudes(Assemblage parts) {
        double[] sums = new double[6];
        for (int slot = 0; slot < nodal.length; slot++) {
            if (nodal[slot] != 0) {
                sums[parts.dofOf(slot).index()] += Math.abs(nodal[slot]) / parts.armOf(slot);
            }
        }
        for (Segment segment : parts.mesh.segments) {
            for (int axis = 0; axis < 3; axis++) {
                sums[axis] += Math.abs(on(segment).component(axis)) * segment.length();
            }
        }
        return sums;
    }
}
