package org.cimbra.solver.linear;

import java.util.Arrays;
import java.util.List;
import org.cimbra.mesh.WallTie;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.StorySpring;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Vectors;

/** A spring whose stretch is a weighted sum of slots: a joint's support spring, a story spring or a tie to a wall. */
final class Spring implements Element {
    final int[] slots;
    final double[] weights;
    final double stiffness;

    private Spring(int[] slots, double[] weights, double stiffness) {
        this.slots = slots;
        this.weights = weights;
        this.stiffness = stiffness;
    }

    static Spring of(Joint joint, Dof dof, double stiffness) {
        return new Spring(new int[] {Slots.of(joint, dof.index())}, new double[] {1}, stiffness);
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

    static Spring of(WallTie tie) {
        Vector3 turn = tie.turn();
        Vector3 about = turn.unit();
        return new Spring(
                new int[] {
                    Slots.of(tie.joint(), 3),
                    Slots.of(tie.joint(), 4),
                    Slots.of(tie.joint(), 2),
                    Slots.of(tie.other(), 2)
                },
                new double[] {about.x(), about.y(), turn.length(), -turn.length()},
                tie.stiffness());
    }

    @Override
    public int[] slots() {
        return slots;
    }

    @Override
    public double[][] stiffness() {
        return Arrays.stream(weights)
                .mapToObj(weight -> Vectors.scale(weights.clone(), stiffness * weight))
                .toArray(double[][]::new);
    }

    /** {@code slip} is its plastic stretch. */
    double force(double[] motions, double slip) {
        double stretch = -slip;
        for (int i = 0; i < slots.length; i++) {
            stretch += weights[i] * motions[slots[i]];
        }
        return stiffness * stretch;
    }

    void actOnSlots(double[] motions, double slip, double[] forces) {
        double force = force(motions, slip);
        for (int i = 0; i < slots.length; i++) {
            forces[slots[i]] -= weights[i] * force;
        }
    }
}
