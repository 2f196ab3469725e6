package org.cimbra.motion;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A linear oscillator, integrated exactly for a ground acceleration that is straight between samples, at any damping. */
public final class Oscillator {
    private final double omega;
    private final double step;

    /** Takes (ω·u, v, a/ω, its change over a step) through one step. */
    private final RealMatrix transition;

    public Oscillator(double omega, double damping, double step) {
        this.omega = omega;
        this.step = step;
        double turn = omega * step;
        int halvings = Math.max(0, Math.getExponent(1 + turn * (2 + 2 * damping)) + 4);
        RealMatrix rate = MatrixUtils.createRealMatrix(new double[][] {
                    {0, turn, 0, 0}, {-turn, -2 * damping * turn, -turn, 0}, {0, 0, 0, 1}, {0, 0, 0, 0}
                })
                .scalarMultiply(Math.scalb(1.0, -halvings));
        RealMatrix exponential = MatrixUtils.createRealIdentityMatrix(4);
        for (int term = 9; term > 0; term--) {
            exponential =
                    rate.multiply(exponential).scalarMultiply(1.0 / term).add(MatrixUtils.createRealIdentityMatrix(4));
        }
        for (int i = 0; i < halvings; i++) {
            exponential = exponential.multiply(exponential);
        }
        transition = exponential;
    }

    public double step() {
        return step;
    }

    /** Relative to the ground, from rest. {@code velocities} is filled too, unless it is empty. */
    public double[] displacements(double[] ground, double[] velocities) {
        double[] a = transition.getRow(0);
        double[] b = transition.getRow(1);
        double[] displacements = new double[ground.length];
        double inverse = 1 / omega;
        double u = 0;
        double v = 0;
        for (int i = 1; i < ground.length; i++) {
            double load = ground[i - 1] * inverse;
            double change = ground[i] * inverse - load;
            double next = a[0] * u + a[1] * v + (a[2] * load + a[3] * change);
            v = b[0] * u + b[1] * v + (b[2] * load + b[3] * change);
            u = next;
            displacements[i] = u * inverse;
            if (velocities.length > 0) {
                velocities[i] = v;
            }
        }
        return displacements;
    }
}
