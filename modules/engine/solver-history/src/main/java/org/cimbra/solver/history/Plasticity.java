package org.cimbra.solver.history;

import static org.cimbra.solver.history.Texts.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.motion.Accelerogram;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Vectors;

/** The state of the places that can yield, and the most that each has been asked for. */
final class Plasticity {
    final List<Dynamics.Link> links;
    final double[] plastic;

    /** Each link's force without damping. */
    final double[] forces;

    /** The work of plastic flow, by the places' own law. */
    double dissipated;

    private final double[] ductility;
    private final double[] mostPlastic;
    private final double[] yieldedAt;

    Plasticity(List<Dynamics.Link> links) {
        this.links = links;
        plastic = new double[links.size()];
        forces = new double[plastic.length];
        ductility = new double[plastic.length];
        mostPlastic = new double[plastic.length];
        yieldedAt = new double[plastic.length];
        Arrays.fill(yieldedAt, Double.POSITIVE_INFINITY);
    }

    /** What some plastic deformations take off a link's force. */
    double relief(int i, double[] deformations) {
        Dynamics.Link link = links.get(i);
        return link.own * deformations[i] + (link.partner < 0 ? 0 : link.coupling * deformations[link.partner]);
    }

    /** Each link's force in a motion if nothing more flows, less its hardening force. */
    double[] trial(double[] motion) {
        double[] trial = new double[plastic.length];
        for (int i = 0; i < trial.length; i++) {
            Dynamics.Link link = links.get(i);
            trial[i] = link.dot(motion) + link.initial - relief(i, plastic) - link.hardening * plastic[i];
        }
        return trial;
    }

    /** Adds the loads that stand for the plastic deformations. */
    void addLoads(double[] loads) {
        for (int i = 0; i < plastic.length; i++) {
            if (plastic[i] != 0) {
                links.get(i).addTo(loads, plastic[i]);
            }
        }
    }

    void commit(double[] motion, double[] increments, double time) {
        Vectors.add(plastic, 1, increments);
        for (int i = 0; i < plastic.length; i++) {
            Dynamics.Link link = links.get(i);
            forces[i] = link.dot(motion) + link.initial - relief(i, plastic);
            dissipated += link.strength * Math.abs(increments[i])
                    + link.hardening * (plastic[i] - increments[i] / 2) * increments[i];
            yieldedAt[i] = increments[i] != 0 ? Math.min(yieldedAt[i], time) : yieldedAt[i];
            mostPlastic[i] = Math.max(mostPlastic[i], Math.abs(plastic[i]));
            // A hinge's yield rotation is that of its member in double curvature.
            double reached = !link.kind.isHinge()
                    ? Math.abs(deformation(i)) * link.own / link.strength
                    : mostPlastic[i] == 0
                            ? Math.abs(forces[i]) / link.strength
                            : 1
                                    + mostPlastic[i]
                                            * (link.partner < 0 ? 1.5 * link.own : link.own + link.coupling)
                                            / link.strength;
            ductility[i] = Math.max(ductility[i], reached);
        }
    }

    /** A hinge's plastic rotation, or the whole stretch of a brace or spring. */
    double deformation(int i) {
        return plastic[i] + (links.get(i).kind.isHinge() ? 0 : forces[i] / links.get(i).own);
    }

    /** Lets the structure take its gravity loads, yielding if it must. Throws {@link InputException} if it cannot. */
    double[] settle(Dynamics dynamics) {
        double[] motion = dynamics.inverse(0).apply(dynamics.gravity());
        double[] increments = new double[plastic.length];
        PlasticCorrector flow = new PlasticCorrector(links, dynamics.inverse(0), motion.length, 1, 1);
        if (!flow.correct(trial(motion), motion, increments) || Accelerogram.peak(increments) > 1) {
            throw failure("collapse", TEXT.get("falls", name(flow.worst)));
        }
        commit(motion, increments, 0);
        dissipated = 0;
        return motion;
    }

    Text name(int link) {
        return TEXT.get(
                "place." + links.get(link).kind.name().toLowerCase(Locale.ROOT),
                links.get(link).place.get(1));
    }

    static InputException failure(String code, Text message) {
        return new InputException(Diagnostic.error(code, message));
    }

    List<DuctilityDemand> demands() {
        return IntStream.range(0, plastic.length)
                .mapToObj(i -> new DuctilityDemand(
                        links.get(i).place, links.get(i).kind, ductility[i], mostPlastic[i], yieldedAt[i]))
                .toList();
    }
}
