package org.cimbra.solver.linear;

import java.util.Arrays;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;

/** The reactions of one solution, kept for the supports alone. */
final class SupportForces {
    private final int[] supports;
    private final double[] forces;

    SupportForces(Assemblage parts, double[] bySlot) {
        supports = parts.supports;
        forces = new double[6 * supports.length];
        for (int i = 0; i < supports.length; i++) {
            System.arraycopy(bySlot, 6 * supports[i], forces, 6 * i, 6);
        }
    }

    double[] at(Joint joint) {
        int i = Arrays.binarySearch(supports, joint.index());
        return i < 0 ? new double[6] : Arrays.copyOfRange(forces, 6 * i, 6 * i + 6);
    }

    double total(Dof dof) {
        double sum = 0;
        for (int i = dof.index(); i < forces.length; i += 6) {
            sum += forces[i];
        }
        return sum;
    }
}
