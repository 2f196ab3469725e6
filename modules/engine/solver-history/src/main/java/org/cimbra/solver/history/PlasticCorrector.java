package org.cimbra.solver.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Vectors;

/**
 * Finds the plastic increments of one step. The structure's matrix is never factorized again: each place that yields adds
 * one column of influence on the others. The increments minimize a convex energy, by Newton steps on the places that
 * flow, with a sweep over all of them before each to settle which those are.
 */
final class PlasticCorrector {
    private static final int MOST_ITERATIONS = 80;
    private static final double TOLERANCE = 1e-7;

    private final List<Dynamics.Link> links;
    private final UnaryOperator<double[]> inverse;
    private final int unknowns;

    /** By link: what multiplies its trial force, and its plastic increment, where damping acts through it. */
    private final double[] onForce;

    private final double[] onIncrement;
    private final double[] limit;
    private final double[][] columns;

    /** The link furthest out of balance, after a failure. */
    int worst;

    /** The two factors are those of hinges, through which their members' damping passes. */
    PlasticCorrector(
            List<Dynamics.Link> links,
            UnaryOperator<double[]> inverse,
            int unknowns,
            double hingeForce,
            double hingeIncrement) {
        this.links = links;
        this.inverse = inverse;
        this.unknowns = unknowns;
        onForce = links.stream()
                .mapToDouble(link -> link.kind.isHinge() ? hingeForce : 1)
                .toArray();
        onIncrement = links.stream()
                .mapToDouble(link -> link.kind.isHinge() ? hingeIncrement : 1)
                .toArray();
        limit = IntStream.range(0, links.size())
                .mapToDouble(i -> links.get(i).strength / onForce[i])
                .toArray();
        columns = new double[links.size()][];
    }

    private double[] column(int j) {
        if (columns[j] == null) {
            Dynamics.Link link = links.get(j);
            double[] forces = new double[unknowns];
            link.addTo(forces, 1);
            double[] motion = inverse.apply(forces);
            double[] column =
                    links.stream().mapToDouble(other -> -other.dot(motion)).toArray();
            // The last term keeps places that yield in series, with no hardening, from leaving the matrix singular.
            column[j] += (link.own + link.hardening / onIncrement[j] + 1e-9 * link.own) / onForce[j];
            if (link.partner >= 0) {
                column[link.partner] += link.coupling / onForce[j];
            }
            columns[j] = column;
        }
        return columns[j];
    }

    /**
     * Corrects a trial motion for the flow that it causes, and writes that flow into {@code increments}.
     *
     * @param trial each link's force in the trial motion, less its hardening force
     * @return false if no balance was found
     */
    boolean correct(double[] trial, double[] motion, double[] increments) {
        double[] residual = new double[trial.length];
        double[] z = new double[trial.length];
        Arrays.setAll(residual, i -> trial[i] / onForce[i]);
        for (int iteration = 0; imbalance(residual, z) > TOLERANCE; iteration++) {
            if (iteration == MOST_ITERATIONS || !sweep(residual, z)) {
                return false;
            }
            newton(residual, z);
        }
        double[] forces = new double[unknowns];
        boolean flows = false;
        for (int i = 0; i < z.length; i++) {
            increments[i] = z[i] / onIncrement[i];
            if (z[i] != 0) {
                links.get(i).addTo(forces, z[i]);
                flows = true;
            }
        }
        if (flows) {
            Vectors.add(motion, 1, inverse.apply(forces));
        }
        return true;
    }

    private double imbalance(double[] residual, double[] z) {
        double most = 0;
        for (int i = 0; i < z.length; i++) {
            double excess = (z[i] == 0
                            ? Math.abs(residual[i]) - limit[i]
                            : Math.abs(residual[i] - Math.copySign(limit[i], z[i])))
                    / limit[i];
            if (!(excess <= most)) {
                most = Double.isNaN(excess) ? Double.POSITIVE_INFINITY : excess;
                worst = i;
            }
        }
        return most;
    }

    private boolean sweep(double[] residual, double[] z) {
        for (int i = 0; i < z.length; i++) {
            if (z[i] != 0 || Math.abs(residual[i]) > limit[i]) {
                double[] column = column(i);
                if (!(column[i] > 0)) {
                    worst = i;
                    return false;
                }
                double free = residual[i] + column[i] * z[i];
                double next = Math.copySign(Math.max(0, Math.abs(free) - limit[i]), free) / column[i] + 0.0;
                Vectors.add(residual, z[i] - next, column);
                z[i] = next;
            }
        }
        return true;
    }

    /** Solves for the places that flow by conjugate gradients. One that would turn back stops at zero. */
    private void newton(double[] residual, double[] z) {
        int[] active = IntStream.range(0, z.length).filter(i -> z[i] != 0).toArray();
        int size = active.length;
        double[][] matrix = new double[size][size];
        double[] left = new double[size];
        for (int a = 0; a < size; a++) {
            double[] column = columns[active[a]];
            for (int b = 0; b < size; b++) {
                matrix[a][b] = column[active[b]];
            }
            left[a] = residual[active[a]] - Math.copySign(limit[active[a]], z[active[a]]);
        }
        double[] change = new double[size];
        double[] direction = new double[size];
        double before = 1;
        for (int pass = 0; pass < size + 10; pass++) {
            double product = 0;
            double most = 0;
            for (int a = 0; a < size; a++) {
                product += left[a] * left[a] / matrix[a][a];
                most = Math.max(most, Math.abs(left[a]) / limit[active[a]]);
            }
            if (most < TOLERANCE / 4) {
                break;
            }
            double[] image = new double[size];
            for (int a = 0; a < size; a++) {
                direction[a] = left[a] / matrix[a][a] + direction[a] * product / before;
                Vectors.add(image, direction[a], matrix[a]);
            }
            double curvature = Vectors.dot(direction, image);
            double length = curvature > 0 ? product / curvature : Double.POSITIVE_INFINITY;
            double room = length;
            for (int a = 0; a < size; a++) {
                room = direction[a] * z[active[a]] < 0
                        ? Math.min(room, -(z[active[a]] + change[a]) / direction[a])
                        : room;
            }
            if (!Double.isFinite(room)) {
                break;
            }
            Vectors.add(change, room, direction);
            Vectors.add(left, -room, image);
            before = product;
            if (room < length) {
                break;
            }
        }
        for (int a = 0; a < size; a++) {
            double next = z[active[a]] + change[a];
            next = next / z[active[a]] < 1e-10 ? 0 : next;
            Vectors.add(residual, z[active[a]] - next, columns[active[a]]);
            z[active[a]] = next;
        }
    }
}
