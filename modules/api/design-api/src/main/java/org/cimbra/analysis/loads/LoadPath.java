package org.cimbra.analysis.loads;

import static org.cimbra.analysis.loads.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.model.Dof;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.solver.CaseResult;

/**
 * What one load case applies, summed from the input alone, and what the solver found at the supports.
 *
 * @param supported the reactions with their sign changed, so that it equals {@code applied} where nothing is lost
 * @param gross the sum of the sizes of the applied forces
 */
public record LoadPath(String id, Vector3 applied, Vector3 supported, double gross) {
    /** The share of the load that a mesh may gain or lose by merging points that nearly coincide. */
    private static final double MESH_ERROR = 0.002;

    /** For each of the model's load cases that was solved. */
    public static List<LoadPath> of(Analysis analysis) {
        return analysis.model().map(model -> of(model, analysis.cases())).orElse(List.of());
    }

    private static List<LoadPath> of(Model model, List<AnalysedCase> cases) {
        Map<String, CaseResult> results = new HashMap<>();
        cases.forEach(each -> results.putIfAbsent(each.id(), each.result()));
        List<LoadPath> paths = new ArrayList<>();
        for (LoadCase loads : model.loadCases()) {
            CaseResult result = results.get(loads.id());
            if (result != null && result.verticalReaction().isPresent()) {
                Vector3[] applied = {Vector3.ZERO};
                double[] gross = {0};
                loads.forEachForce(model, (at, force) -> {
                    applied[0] = applied[0].plus(force);
                    gross[0] += force.length();
                });
                double[] shear = result.baseShear();
                paths.add(new LoadPath(
                        loads.id(),
                        applied[0],
                        new Vector3(
                                shear[0], shear[1], -result.verticalReaction().getAsDouble()),
                        gross[0]));
            }
        }
        return paths;
    }

    /** What was applied and did not reach the supports. */
    public Vector3 difference() {
        return applied.minus(supported);
    }

    /** Whether more than the mesh's error is missing along a global axis, from 0 for X. */
    public boolean losesAlong(int axis) {
        return Math.abs(difference().component(axis)) > MESH_ERROR * gross + 1e-3;
    }

    /** The solver itself warns of loads along an inactive direction, and on story springs alone gravity loads only give weight. */
    public static void warnOfLosses(Model model, List<AnalysedCase> cases, Consumer<Diagnostic> findings) {
        boolean carriesGravity = !model.joints().isEmpty() || !model.walls().isEmpty();
        for (LoadPath path : of(model, cases)) {
            for (int axis = 0; axis < (carriesGravity ? 3 : 2); axis++) {
                if (path.losesAlong(axis) && model.activeDofs().contains(Dof.ALL.get(axis))) {
                    Text message = TEXT.get(
                            "load-lost",
                            path.id,
                            "XYZ".substring(axis, axis + 1),
                            new Quantity(path.applied.component(axis), Dimension.FORCE),
                            new Quantity(path.supported.component(axis), Dimension.FORCE));
                    findings.accept(Diagnostic.warning("load-lost", message).at("loadCases", path.id));
                }
            }
        }
    }
}
