package org.cimbra.solver.history;

import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Mode;
import org.cimbra.solver.Vectors;

/** One damping ratio in each of some modes, as a matrix of low rank that is never formed. */
final class ModalDamping {
    private final List<double[]> shapes;
    private final List<double[]> inertias;
    private final double[] omegas;
    private final double ratio;

    ModalDamping(Dynamics dynamics, List<Mode> modes, double ratio) {
        this.ratio = ratio;
        shapes = ratio == 0 ? List.of() : modes.stream().map(dynamics::shape).toList();
        double[] mass = dynamics.masses();
        inertias = shapes.stream()
                .map(shape -> IntStream.range(0, mass.length)
                        .mapToDouble(i -> mass[i] * shape[i])
                        .toArray())
                .toList();
        omegas = modes.stream().mapToDouble(mode -> 2 * Math.PI / mode.period()).toArray();
    }

    double[] forces(double[] velocity) {
        double[] forces = new double[velocity.length];
        for (int m = 0; m < shapes.size(); m++) {
            Vectors.add(forces, 2 * ratio * omegas[m] * Vectors.dot(inertias.get(m), velocity), inertias.get(m));
        }
        return forces;
    }

    /** Turns a solution with a·K + b·M into one with a·K + b·M + c·C. */
    void correct(double[] forces, double[] motion, double a, double b, double c) {
        for (int m = 0; m < shapes.size(); m++) {
            double plain = a * omegas[m] * omegas[m] + b;
            Vectors.add(
                    motion,
                    (1 / (plain + c * 2 * ratio * omegas[m]) - 1 / plain) * Vectors.dot(shapes.get(m), forces),
                    shapes.get(m));
        }
    }
}
