package org.cimbra.solver.linear;

import static org.cimbra.solver.linear.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.model.Dof;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Mode;
import org.cimbra.solver.Parallel;
import org.cimbra.solver.Vectors;
import org.cimbra.solver.linear.sparse.BlockLanczos;
import org.cimbra.solver.linear.sparse.Factorization;
import org.cimbra.solver.linear.sparse.SymmetricMatrices;

/**
 * Free vibration. The eigenproblem is posed on the unknowns that have mass, as √M·K⁻¹·√M·y = y/ω², so massless ones
 * need no condensation and give no spurious modes.
 */
final class ModalAnalysis {
    /** Up to this many masses on rigid floors, all modes are found at once from the floors' own stiffness. */
    private static final int FEW_MASSES = 400;

    private final LinearStructure structure;
    private final Stiffness stiffness;
    private final double[] mass;
    private final int[] massive;

    /** For a unit ground motion along X, along Y and about Z: √M times the unknowns' rigid motion. */
    private final List<double[]> excitations;

    ModalAnalysis(LinearStructure structure) {
        this.structure = structure;
        stiffness = structure.stiffness;
        mass = stiffness.freedoms.masses(structure.parts.slotMass);
        massive = IntStream.range(0, mass.length).filter(i -> mass[i] > 0).toArray();
        excitations = Diaphragm.IN_PLAN.stream().map(this::excitation).toList();
    }

    List<Mode> modes(int count) {
        if (massive.length == 0) {
            return List.of();
        }
        BlockLanczos lanczos = new BlockLanczos(massive.length, this::flexibility, this::countAbove);
        int wanted = Math.min(count, massive.length);
        List<BlockLanczos.Pair> pairs = massive.length <= FEW_MASSES && stiffness.plan.areLast(massive)
                ? lanczos.largestOfAll(wanted)
                : lanczos.largest(wanted);
        if (pairs.isEmpty()) {
            throw new InputException(Diagnostic.error("not-converged", TEXT.get("modes-not-converged", count)));
        }
        List<Supplier<Mode>> modes = new ArrayList<>();
        while (modes.size() < pairs.size()) {
            double value = pairs.get(modes.size()).value;
            List<double[]> repeated = pairs.stream()
                    .skip(modes.size())
                    .takeWhile(pair -> pair.value >= value * (1 - BlockLanczos.REPEATED))
                    .map(pair -> pair.vector)
                    .toList();
            for (double[] vector : aligned(repeated)) {
                int number = modes.size() + 1;
                modes.add(() -> mode(number, value, vector));
            }
        }
        return List.copyOf(Parallel.map(modes, Supplier::get));
    }

    private double[] flexibility(double[] vector) {
        return byRootOfMass(stiffness.factors.solveAt(massive, byRootOfMass(vector)));
    }

    private double[] byRootOfMass(double[] vector) {
        return IntStream.range(0, massive.length)
                .mapToDouble(i -> Math.sqrt(mass[massive[i]]) * vector[i])
                .toArray();
    }

    /** The Sturm count: K - σ·M has one negative pivot for each ω² below σ. */
    private int countAbove(double bound) {
        return new Factorization(stiffness.plan, SymmetricMatrices.shifted(stiffness.matrix, -1 / bound, mass), 0)
                .negativePivots();
    }

    private double[] excitation(Dof ground) {
        Assemblage parts = structure.parts;
        double[] forces = new double[parts.slotMass.length];
        Vector3 centre = ground == Dof.RZ ? centreOfMass() : Vector3.ZERO;
        for (int slot = 0; slot < forces.length; slot++) {
            Dof dof = parts.dofOf(slot);
            double motion = dof == ground ? 1 : 0;
            if (ground == Dof.RZ && dof.index() < 2) {
                motion = Vector3.UP.cross(parts.positionOf(slot).minus(centre)).component(dof.index());
            }
            forces[slot] = Math.abs(motion) < 1e-8 ? 0 : parts.slotMass[slot] * motion;
        }
        double[] reduced = stiffness.freedoms.reduce(forces);
        return Arrays.stream(massive)
                .mapToDouble(u -> reduced[u] / Math.sqrt(mass[u]))
                .toArray();
    }

    private Vector3 centreOfMass() {
        Assemblage parts = structure.parts;
        Vector3 moment = Vector3.ZERO;
        double total = 0;
        for (int slot = 0; slot < parts.slotMass.length; slot++) {
            if (parts.dofOf(slot).index() < 2 && stiffness.freedoms.movers[slot].length > 0) {
                moment = moment.plus(parts.positionOf(slot).times(parts.slotMass[slot]));
                total += parts.slotMass[slot];
            }
        }
        return total > 0 ? moment.times(1 / total) : moment;
    }

    /** Any mix of modes with one period is a mode. Choose those that sway along X, along Y and twist, in that order. */
    private List<double[]> aligned(List<double[]> repeated) {
        List<double[]> candidates = new ArrayList<>();
        for (double[] excitation : excitations) {
            double[] projection = new double[massive.length];
            double length = Vectors.norm(excitation);
            repeated.forEach(vector ->
                    Vectors.add(projection, length > 0 ? Vectors.dot(vector, excitation) / length : 0, vector));
            candidates.add(projection);
        }
        repeated.forEach(vector -> candidates.add(vector.clone()));
        List<double[]> chosen = new ArrayList<>();
        for (double[] candidate : candidates) {
            double left = Vectors.orthogonalize(candidate, chosen);
            if (left > 1e-4 && chosen.size() < repeated.size()) {
                chosen.add(Vectors.scale(candidate, 1 / left));
            }
        }
        return chosen;
    }

    private Mode mode(int number, double inverseOmegaSquared, double[] vector) {
        double[] values = new double[mass.length];
        for (int i = 0; i < massive.length; i++) {
            values[massive[i]] = vector[i] / Math.sqrt(mass[massive[i]]);
        }
        double[] inertia = stiffness.freedoms.expand(values);
        Arrays.setAll(inertia, slot -> inertia[slot] * structure.parts.slotMass[slot] / inverseOmegaSquared);
        double[] motions = stiffness.freedoms.expand(stiffness.factors.solve(stiffness.freedoms.reduce(inertia)));
        Solution shape = new Solution(
                structure, new Loading(TEXT.get("name.mode", number), stiffness.elements, inertia), motions, false);
        List<Mode.Participation> shares = excitations.stream()
                .map(excitation -> participation(vector, excitation))
                .toList();
        return new Mode(
                2 * Math.PI * Math.sqrt(inverseOmegaSquared), shape, shares.get(0), shares.get(1), shares.get(2));
    }

    private static Mode.Participation participation(double[] vector, double[] excitation) {
        double factor = Vectors.dot(vector, excitation);
        double total = Vectors.dot(excitation, excitation);
        return new Mode.Participation(factor, total > 0 ? factor * factor / total : 0);
    }
}
