package org.cimbra.plausibility;

import java.util.Optional;
import java.util.function.Consumer;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Diagnostic;
import org.cimbra.document.Json;
import org.cimbra.model.Model;

/**
 * Warns of what a senior colleague would question. The ranges are a matter of judgement and belong to no norm: they are
 * wide, so that a sound building gets no warning.
 */
public final class Plausibility {
    private Plausibility() {}

    /** Looks at as much as there is: the project as written, the model if it could be read, and the results if it could be solved. */
    public static void check(Analysis analysis, Consumer<Diagnostic> findings) {
        Slips slips = ofInput(analysis.project(), analysis.model());
        analysis.traces().forEach(trace -> RatioSlips.overrides(trace.overriddenValues(), slips));
        analysis.model().ifPresent(model -> {
            ResponseSlips.weights(
                    model, analysis.stories().stream().map(StorySummary::floor).toList(), slips);
            ResponseSlips.periods(model, analysis.modes(), slips);
        });
        slips.report(findings);
    }

    static Slips ofInput(Json.Obj project, Optional<Model> model) {
        WrittenProject written = new WrittenProject(project);
        Slips slips = new Slips(written.units, written.isBuilding());
        MaterialSlips.check(written, slips);
        SizeSlips.check(written, slips);
        ModifierSlips.check(written, slips);
        RatioSlips.check(project, slips);
        MisspeltKeys.check(project, slips);
        model.ifPresent(read -> {
            LoadSlips.check(read, written.caseIds(), slips);
            WeightSlips.check(read, written.hasNorm(), slips);
            UnloadedSlabs.check(read, slips);
            SupportSlips.check(read, slips);
            SlabSlips.check(read, slips);
        });
        return slips;
    }
}
