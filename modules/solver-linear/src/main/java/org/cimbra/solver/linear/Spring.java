package org.cimbra.solver.linear;

import java.util.List;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.StorySpring;

/** A spring whose stretch is a weighted sum of slots: a joint's support spring or a story spring. */
final class Spring {
    final int[] slots;
    final double[] weights;
    final double stiffness;

    private Spring(int[] slots, double[] weights, double stiffness) {
        this.slots = slots;
        this.weights = weights;
        this.stiffness = stiffness;
    }

    static Spring of(Joint joint, Dof dof, double stiffness) {
        return new Spring(new int[] {Mesh.slot(joint, dof.index())}, new double[] {1}, stiffness);
    }

    static Spring of(StorySpring spring, List<Plate> plates) {
        int ends = spring.story().index() == 0 ? 1 : 2;
        int[] slots = new int[2 * ends];
        double[] weights = new double[2 * ends];
        for (int end = 0; end < ends; end++) {
            Plate plate = plates.get(spring.story().index() - end);
            double sign = end == 0 ? 1 : -1;
            slots[2 * end] = plate.slot(Dof.along(spring.direction()));
            weights[2 * end] = sign;
            slots[2 * end + 1] = plate.slot(Dof.RZ);
            weights[2 * end + 1] = sign * plate.lever(spring.direction(), spring.position());
        }
        return new Spring(slots, weights, spring.stiffness());
    }

    double force(double[] motions) {
        double stretch = 0;
        for (int i = 0; i < slots.length; i++) {
            stretch += weights[i] * motions[slots[i]];
        }
        return stiffness * stretch;
    }

    void actOnSlots(double[] motions, double[] forces) {
        double force = force(motions);
        for (int i = 0; i < slots.length; i++) {
            forces[slots[i]] -= weights[i] * force;
        }
    }
}
