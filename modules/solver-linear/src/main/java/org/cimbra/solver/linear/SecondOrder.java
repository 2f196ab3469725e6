package org.cimbra.solver.linear;

import static org.cimbra.solver.linear.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Section;
import org.cimbra.solver.linear.sparse.Factorization;
import org.cimbra.solver.linear.sparse.Vectors;
import org.ejml.data.DMatrixSparseCSC;

/** P-Δ and P-δ: solves again with the stiffness of the last axial forces until these stop changing. */
final class SecondOrder {
    private static final int MOST_ITERATIONS = 60;

    private SecondOrder() {}

    static Solution solve(LinearStructure structure, LoadCase loads, Loading loading, Consumer<Diagnostic> notes) {
        Assemblage parts = structure.parts;
        Stiffness stiffness = structure.stiffness;
        List<FrameElement> elements = parts.elements;
        double[] motions = structure.motions(elements, stiffness.factors, loading);
        double[] tensions = tensions(elements, loading, motions);
        double load = Arrays.stream(loading.magnitudes(parts)).sum();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            elements = stressed(parts, tensions, loads);
            DMatrixSparseCSC tangent = Assembler.stiffness(parts, elements, stiffness.freedoms);
            Factorization factors = new Factorization(stiffness.plan, tangent, Stiffness.VANISHING_PIVOT);
            if (!factors.isPositiveDefinite()) {
                throw failure(loads, "unstable-second-order", TEXT.get("buckles", loads.id()));
            }
            motions = structure.motions(elements, factors, loading);
            double[] change = tensions;
            tensions = tensions(elements, loading, motions);
            Vectors.add(change, -1, tensions);
            if (Vectors.norm(change) <= 1e-8 * (Vectors.norm(tensions) + load)) {
                warnOfBuckledBars(parts, tensions, loads, notes);
                return new Solution(structure, elements, loading, motions);
            }
        }
        throw failure(loads, "not-converged", TEXT.get("not-converged", loads.id(), MOST_ITERATIONS));
    }

    /** At the start and at the end of each element. */
    private static double[] tensions(List<FrameElement> elements, Loading loading, double[] motions) {
        double[] tensions = new double[2 * elements.size()];
        for (int i = 0; i < elements.size(); i++) {
            double[] forces = elements.get(i).endForces(motions, loading.on(elements.get(i).segment));
            tensions[2 * i] = -forces[0];
            tensions[2 * i + 1] = forces[6];
        }
        return tensions;
    }

    private static List<FrameElement> stressed(Assemblage parts, double[] tensions, LoadCase loads) {
        List<FrameElement> elements = new ArrayList<>();
        for (Segment segment : parts.mesh.segments) {
            FrameElement element =
                    new FrameElement(segment, tensions[2 * elements.size()], tensions[2 * elements.size() + 1]);
            if (element.buckles(parts.live)) {
                throw failure(
                        loads,
                        "unstable-second-order",
                        TEXT.get("member-buckles", loads.id(), segment.member().id()));
            }
            elements.add(element);
        }
        return elements;
    }

    /** A truss has no bending, so the analysis itself cannot see it buckle. */
    private static void warnOfBuckledBars(
            Assemblage parts, double[] tensions, LoadCase loads, Consumer<Diagnostic> notes) {
        Set<String> buckled = new LinkedHashSet<>();
        for (int i = 0; i < parts.mesh.segments.size(); i++) {
            Segment segment = parts.mesh.segments.get(i);
            Section section = segment.member().section();
            double rigidity = section.material().elasticModulus()
                    * Math.min(section.properties().i22(), section.properties().i33());
            double euler = rigidity * Math.pow(Math.PI / segment.length(), 2);
            if (segment.member().truss() && euler > 0 && -Math.min(tensions[2 * i], tensions[2 * i + 1]) > euler) {
                buckled.add(segment.member().id());
            }
        }
        if (!buckled.isEmpty()) {
            notes.accept(Diagnostic.warning(
                            "truss-buckling", TEXT.get("truss-buckles", loads.id(), Names.some(List.copyOf(buckled))))
                    .at("loadCases", loads.id()));
        }
    }

    private static InputException failure(LoadCase loads, String code, Text message) {
        return new InputException(Diagnostic.error(code, message).at("loadCases", loads.id()));
    }
}
