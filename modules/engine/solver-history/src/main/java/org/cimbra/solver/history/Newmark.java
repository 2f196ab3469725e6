package org.cimbra.solver.history;

import static org.cimbra.solver.history.Texts.TEXT;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Vectors;

/** The structure as it moves, stepped by the average-acceleration rule. A step that finds no balance is cut in two. */
final class Newmark {
    private static final int MOST_CUTS = 6;

    /** The matrix of one step size, and the influences of yielding under it. */
    private record Stepper(UnaryOperator<double[]> inverse, PlasticCorrector flow) {}

    final Plasticity places;
    final double[] u;
    final double[] a;
    double time;

    /** Since the start: the work of the ground and of gravity, and what has gone into damping and into strain. */
    double input;

    double damped;
    double strain;

    private final Dynamics dynamics;
    private final GroundExcitation excitation;
    private final ModalDamping modal;
    private final double[] mass;
    private final double[] gravity;
    private final Map<Direction, double[]> inertia = new EnumMap<>(Direction.class);
    private final Map<Double, Stepper> steppers = new HashMap<>();
    private final double[] v;
    private final double[] stiffnessRate;
    private double[] resisted;
    private double[] load;
    private double[] internal;
    private double[] damping;
    private double[] throughHinges;

    Newmark(Dynamics dynamics, GroundExcitation excitation, ModalDamping modal, boolean yields) {
        this.dynamics = dynamics;
        this.excitation = excitation;
        this.modal = modal;
        mass = dynamics.masses();
        gravity = dynamics.gravity();
        excitation.ground().keySet().forEach(direction -> inertia.put(direction, dynamics.inertia(direction)));
        places = new Plasticity(yields ? dynamics.links() : List.of());
        u = places.settle(dynamics);
        v = new double[u.length];
        stiffnessRate = new double[u.length];
        resisted = dynamics.resisted(u);
        load = load(0);
        internal = gravity;
        damping = new double[u.length];
        throughHinges = new double[places.plastic.length];
        a = IntStream.range(0, u.length)
                .mapToDouble(i -> mass[i] > 0 ? (load[i] - gravity[i]) / mass[i] : 0)
                .toArray();
    }

    private double[] load(double at) {
        double[] forces = gravity.clone();
        inertia.forEach((direction, unit) -> Vectors.add(forces, -excitation.acceleration(direction, at), unit));
        return forces;
    }

    double kinetic() {
        return IntStream.range(0, v.length)
                .mapToDouble(i -> mass[i] * v[i] * v[i] / 2)
                .sum();
    }

    private Stepper stepper(double h) {
        double beta = excitation.onStiffness();
        double onStiffness = 1 + 2 * beta / h;
        double onMass = 4 / (h * h) + 2 * excitation.onMass() / h;
        UnaryOperator<double[]> plain = dynamics.inverse(onMass / onStiffness);
        UnaryOperator<double[]> inverse = forces -> {
            double[] motion = plain.apply(forces);
            for (int i = 0; i < motion.length && beta > 0; i++) {
                motion[i] /= onStiffness;
            }
            modal.correct(forces, motion, onStiffness, onMass, 2 / h);
            return motion;
        };
        return new Stepper(inverse, new PlasticCorrector(places.links, inverse, u.length, onStiffness, 1 + beta / h));
    }

    void advance(double h) {
        advance(h, 0);
    }

    private void advance(double h, int cuts) {
        Stepper stepper = steppers.computeIfAbsent(h, this::stepper);
        double alpha = excitation.onMass();
        double beta = excitation.onStiffness();
        double[] next = load(time + h);
        double[] forces = modal.forces(v);
        for (int i = 0; i < forces.length; i++) {
            forces[i] += next[i] - resisted[i] + mass[i] * ((4 / h + alpha) * v[i] + a[i]) + beta * stiffnessRate[i];
        }
        places.addLoads(forces);
        double[] change = stepper.inverse.apply(forces);
        double[] increments = new double[places.plastic.length];
        if (increments.length > 0 && !stepper.flow.correct(trial(change, h), change, increments)) {
            if (cuts == MOST_CUTS) {
                throw Plasticity.failure(
                        "not-converged", TEXT.get("no-balance", time, places.name(stepper.flow.worst)));
            }
            advance(h / 2, cuts + 1);
            advance(h / 2, cuts + 1);
            return;
        }
        commit(h, change, increments, next);
    }

    private double[] trial(double[] change, double h) {
        double[] motion = u.clone();
        Vectors.add(motion, 1, change);
        double[] trial = places.trial(motion);
        for (int i = 0; i < trial.length && excitation.onStiffness() > 0; i++) {
            Dynamics.Link link = places.links.get(i);
            trial[i] += link.kind.isHinge() ? excitation.onStiffness() * (2 / h * link.dot(change) - link.dot(v)) : 0;
        }
        return trial;
    }

    /** Every force is worked out again from the new state, so that the energy balance checks the solution. */
    private void commit(double h, double[] change, double[] increments, double[] next) {
        double beta = excitation.onStiffness();
        time += h;
        Vectors.add(u, 1, change);
        double[] before = resisted;
        resisted = dynamics.resisted(u);
        for (int i = 0; i < u.length; i++) {
            a[i] = mass[i] > 0 ? 4 / (h * h) * change[i] - 4 / h * v[i] - a[i] : 0;
            v[i] = 2 / h * change[i] - v[i];
            stiffnessRate[i] = 2 / h * (resisted[i] - before[i]) - stiffnessRate[i];
        }
        strain -= Vectors.dot(places.forces, increments) / 2;
        places.commit(u, increments, time);
        double[] viscous = modal.forces(v);
        double[] restoring = new double[u.length];
        places.addLoads(restoring);
        for (int i = 0; i < u.length; i++) {
            viscous[i] += excitation.onMass() * mass[i] * v[i] + beta * stiffnessRate[i];
            restoring[i] = resisted[i] - restoring[i];
        }
        double[] passed = new double[increments.length];
        for (int i = 0; i < passed.length && beta > 0; i++) {
            Dynamics.Link link = places.links.get(i);
            if (link.kind.isHinge()) {
                passed[i] = beta * (link.dot(v) - places.relief(i, increments) / h);
                link.addTo(viscous, -beta * increments[i] / h);
            }
        }
        input += (Vectors.dot(load, change) + Vectors.dot(next, change)) / 2;
        damped += (Vectors.dot(damping, change)
                        + Vectors.dot(viscous, change)
                        - Vectors.dot(throughHinges, increments)
                        - Vectors.dot(passed, increments))
                / 2;
        strain += (Vectors.dot(internal, change)
                        + Vectors.dot(restoring, change)
                        - Vectors.dot(places.forces, increments))
                / 2;
        load = next;
        damping = viscous;
        internal = restoring;
        throughHinges = passed;
    }
}
