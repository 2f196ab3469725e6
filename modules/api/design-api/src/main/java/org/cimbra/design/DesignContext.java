package org.cimbra.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.LoadType;
import org.cimbra.base.Messages;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.Building;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.Pressures;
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

    /** The building's own axes, which are the X and Y of the norm's systems, forces and drifts. */
    public Axes axes() {
        return analysis.building().map(Building::axes).orElse(Axes.GLOBAL);
    }

    /** The elevation of the seismic base. */
    public double baseElevation() {
        return analysis.building().map(building -> building.base().elevation()).orElse(model.baseElevation());
    }

    /** The height that a story's drift ratio is over: that of its own columns and walls. */
    public double heightOf(Story story) {
        return analysis.building()
                .map(building -> building.levels().get(story.index()).height())
                .orElse(story.height());
    }

    /** The norm's fluid and soil cases. Any other case of the type {@code other} that is seismic weight acts as a fluid does. */
    public Pressures pressures() {
        Pressures named = norm().map(Trace::pressures).orElse(Pressures.NONE);
        Stream<String> stored = model.loadCases().stream()
                .filter(loads -> loads.type() == LoadType.OTHER
                        && model.masses().source().getOrDefault(loads.id(), 0.0) > 0)
                .map(LoadCase::id)
                .filter(id -> !named.soils().contains(id));
        return new Pressures(
                Stream.concat(named.fluids().stream(), stored).distinct().toList(), named.soils(), named.permanent());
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
