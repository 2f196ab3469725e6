package org.cimbra.solver.linear;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Cancellation;
import org.cimbra.solver.linear.sparse.SymmetricMatrices;
import org.cimbra.solver.linear.sparse.Vectors;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;

/** Adds elements and springs into the sparse stiffness matrix of the unknowns. */
final class Assembler {
    private final Freedoms freedoms;
    private final DMatrixSparseTriplet terms;
    private final int[] touched = new int[36];
    private final double[][] patterns = new double[36][12];
    private int count;

    private Assembler(Freedoms freedoms, int elements) {
        this.freedoms = freedoms;
        terms = new DMatrixSparseTriplet(freedoms.count(), freedoms.count(), freedoms.count() + 78 * elements);
    }

    /** The upper triangle. Its pattern depends only on what is connected, so one plan serves every set of elements. */
    static DMatrixSparseCSC stiffness(Assemblage parts, List<FrameElement> elements, Freedoms freedoms) {
        Assembler assembler = new Assembler(freedoms, elements.size());
        for (int i = 0; i < freedoms.count(); i++) {
            assembler.terms.addItem(i, i, 0);
        }
        elements.forEach(assembler::add);
        parts.supportSprings.forEach(assembler::add);
        parts.storySprings.forEach(assembler::add);
        Cancellation.check();
        return SymmetricMatrices.sum(assembler.terms);
    }

    private void add(FrameElement element) {
        collect(12, element.segment::slot);
        for (int i = 0; i < count; i++) {
            for (int first = 0; first < 12; first += 3) {
                element.toLocal(patterns[i], first, patterns[i], first);
            }
            double[] forces = element.localForces(patterns[i], Vector3.ZERO);
            for (int j = 0; j <= i; j++) {
                put(i, j, Vectors.dot(forces, patterns[j]));
            }
        }
    }

    private void add(Spring spring) {
        collect(spring.slots.length, i -> spring.slots[i]);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                put(
                        i,
                        j,
                        spring.stiffness
                                * Vectors.dot(spring.weights, patterns[i])
                                * Vectors.dot(spring.weights, patterns[j]));
            }
        }
    }

    /** Finds the unknowns that move some slots, and how each moves them. */
    private void collect(int motions, IntUnaryOperator slotOf) {
        count = 0;
        for (int motion = 0; motion < motions; motion++) {
            int slot = slotOf.applyAsInt(motion);
            for (int m = 0; m < freedoms.movers[slot].length; m++) {
                int unknown = freedoms.movers[slot][m];
                int i = 0;
                while (i < count && touched[i] != unknown) {
                    i++;
                }
                if (i == count) {
                    touched[count] = unknown;
                    Arrays.fill(patterns[count++], 0);
                }
                patterns[i][motion] = freedoms.amounts[slot][m];
            }
        }
    }

    private void put(int i, int j, double value) {
        terms.addItem(Math.min(touched[i], touched[j]), Math.max(touched[i], touched[j]), value);
    }
}
