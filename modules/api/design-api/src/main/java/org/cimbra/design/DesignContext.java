package org.cimbra.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.LoadType;
import org.cimbra.base.Messages;
import org.cimbra.model.Model;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.method.CombinationRules;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;
import org.cimbra.solver.PreparedStructure;

/**
 * What a design module works from.
 *
 * @param analysis with the designs of the modules before this one
 * @param memberSettings the entries of {@code design.members} by member id; none for a module that adds loads
 * @param structure empty for a project of stories alone
 */
public record DesignContext(
        Analysis analysis,
        Model model,
        Map<String, Item> memberSettings,
        Findings findings,
        Optional<PreparedStructure> structure,
        AnalysisEnvironment around,
        ResultCache memo) {
    /** Lets a window show the results so far. */
    public void announceSlowWork() {
        around.preview().accept(analysis);
    }
    /** The project, for reading the module's own keys. */
    public Item project() {
        return Item.project(analysis.project(), analysis.units(), findings);
    }

    private Optional<Trace> norm() {
        return analysis.assessment().map(Assessment::trace);
    }

    public SeismicBasis basis() {
        return SeismicBasis.of(analysis);
    }

    public ModuleSheets sheets(
            String module, List<Messages> words, List<Parameter> parameters, Consumer<Diagnostic> notes) {
        return new ModuleSheets(module, new Wording(words), parameters, analysis.units(), norm(), notes);
    }

    /** The norm's earthquakes, where it assessed the building, and the project's load cases. */
    public CombinationRules rules() {
        Map<String, LoadType> types = new LinkedHashMap<>();
        model.loadCases().forEach(loads -> types.put(loads.id(), loads.type()));
        return norm().map(trace -> trace.rules(types)).orElse(new CombinationRules(types, Map.of(), 0));
    }
}
