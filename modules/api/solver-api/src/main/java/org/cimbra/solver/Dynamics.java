package org.cimbra.solver;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cimbra.base.Direction;
import org.cimbra.model.Story;
import org.cimbra.model.Yielding;

/**
 * A structure's equations of motion in its own unknowns, for a step-by-step solver. Yielding enters as distortions of the
 * elastic structure: the forces that resist a motion u with plastic deformations p are K·u − Σ row·p.
 */
public interface Dynamics {
    /** A place that can yield. Its force is {@code row·u − own·p − coupling·(its partner's p) + initial}. */
    final class Link {
        public final List<String> place;
        public final Yielding.Kind kind;
        public final double strength;

        /** Force for each unit of plastic deformation. */
        public final double hardening;

        public final int[] unknowns;
        public final double[] row;
        public final double own;
        public final double initial;

        /** The index of the hinge at the other end of its element, or -1. */
        public int partner = -1;

        public double coupling;

        public Link(List<String> place, Yielding yielding, Map<Integer, Double> row, double own, double initial) {
            this.place = place;
            kind = yielding.kind();
            strength = yielding.strength();
            hardening = kind.isHinge() ? yielding.hardening() : own * yielding.hardening() / (1 - yielding.hardening());
            unknowns = row.keySet().stream().mapToInt(Integer::intValue).toArray();
            this.row = row.values().stream().mapToDouble(Double::doubleValue).toArray();
            this.own = own;
            this.initial = initial;
        }

        public double dot(double[] values) {
            double sum = 0;
            for (int i = 0; i < unknowns.length; i++) {
                sum += row[i] * values[unknowns[i]];
            }
            return sum;
        }

        public void addTo(double[] forces, double factor) {
            for (int i = 0; i < unknowns.length; i++) {
                forces[unknowns[i]] += factor * row[i];
            }
        }
    }

    /** The diagonal of the mass matrix. */
    double[] masses();

    /** The inertia forces of a unit acceleration of the whole along a direction. */
    double[] inertia(Direction direction);

    /** The loads that act throughout. */
    double[] gravity();

    /** A force along a direction at the centre of a story. */
    double[] unitLoad(Story story, Direction direction);

    /** K·u. */
    double[] resisted(double[] motion);

    /** Solves with K + factor·M. Threads may share it. */
    UnaryOperator<double[]> inverse(double onMass);

    /** One of this structure's modes. */
    double[] shape(Mode mode);

    List<Link> links();

    /** The results at an instant, without damping forces. {@code plastic} has a value for each link, or is empty. */
    CaseResult state(double[] motion, double[] plastic);
}
