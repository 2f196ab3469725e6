package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Spelling;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.Combination;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicDemand;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Standing;
import org.cimbra.norm.Structure;

/** All that a norm wrote while it was applied to one project. It does not change once the analysis has returned it. */
public final class Trace {
    final Wording wording;
    final Inputs inputs;
    final List<Overrides> overrides;
    final Consumer<Diagnostic> notes;
    final Set<String> overridden = new HashSet<>();
    final List<Check> checks = new ArrayList<>();
    final List<Step> steps = new ArrayList<>();
    final List<Combination> combinations = new ArrayList<>();

    private final Map<String, TracedValue> values = new LinkedHashMap<>();

    public Trace(SeismicNorm norm, Json.Obj seismic, Units units, Overrides office, Consumer<Diagnostic> notes) {
        this.notes = notes;
        wording = new Wording(norm);
        inputs = new Inputs(wording, seismic, units);
        overrides = List.of(Overrides.ofProject(seismic, units), office);
        inputs.warnOfUnknownKeys(notes);
    }

    /** Checks the site's parameters and lets the norm work out its demand. */
    public SeismicDemand demand() {
        inputs.check(EnumSet.of(Parameter.Group.SITE), List.of());
        return wording.norm().demand(new Sheet(this, Scope.GENERAL));
    }

    /** Checks the other parameters and lets the norm assess the structure. */
    public void assess(SeismicDemand demand, Structure structure) {
        inputs.check(EnumSet.of(Parameter.Group.BUILDING, Parameter.Group.DIRECTION), structure.directions());
        demand.assess(structure);
        for (Overrides source : overrides) {
            source.values().members().keySet().stream()
                    .filter(id -> !overridden.contains(id))
                    .forEach(id -> notes.accept(unused(source.origin(), id)));
        }
    }

    /** An office's override may be meant for other projects, so it gets a note where the project's own gets a warning. */
    private Diagnostic unused(Origin origin, String id) {
        Text suggestion = Spelling.suggestion(id, values.keySet());
        return origin == Origin.PROJECT_OVERRIDE
                ? Diagnostic.warning("unused-override", TEXT.get("unused-override", id, suggestion))
                        .at("overrides", id)
                : Diagnostic.info("unused-override", TEXT.get("unused-office-override", id));
    }

    /** Says how many values were assumed, and which are overridden: an override outlives the parameters it was meant for. */
    public void summarize() {
        if (!assumed().isEmpty()) {
            notes.accept(Diagnostic.info(
                            "assumed-value",
                            TEXT.get("assumed-values", assumed().size()))
                    .at("assumed"));
        }
        for (Origin origin : List.of(Origin.PROJECT_OVERRIDE, Origin.OFFICE_OVERRIDE)) {
            List<String> ids = distinct(value -> value.origin() == origin).stream()
                    .map(TracedValue::id)
                    .toList();
            if (!ids.isEmpty()) {
                notes.accept(Diagnostic.warning(origin.key(), TEXT.get("in-force." + origin.key(), ids))
                        .at("assumed"));
            }
        }
    }

    TracedValue add(TracedValue value) {
        if (values.putIfAbsent(value.id(), value) != null) {
            throw new IllegalArgumentException("The norm defines " + value.id() + " twice");
        }
        return value;
    }

    public Wording wording() {
        return wording;
    }

    /** In the order in which they were worked out. */
    public List<TracedValue> values() {
        return List.copyOf(values.values());
    }

    public Optional<TracedValue> find(String id) {
        return Optional.ofNullable(values.get(id));
    }

    /** The values of one name in a scope's stories, from the bottom up. */
    public List<TracedValue> byStory(Scope scope, String name) {
        return values.values().stream()
                .filter(value -> value.name().equals(name)
                        && value.scope().story().isPresent()
                        && value.scope().withoutStory().equals(scope))
                .toList();
    }

    /** The assumed values that were used. A rule that applies to every story is listed once. */
    public List<TracedValue> assumed() {
        return distinct(value -> value.basis().standing() == Standing.ASSUMED);
    }

    /** What the engineer must check against the printed norm: the overridden values, then the assumed ones. */
    public List<TracedValue> toReview() {
        return Stream.concat(
                        values.values().stream().filter(value -> value.origin().isOverride()), assumed().stream())
                .toList();
    }

    private List<TracedValue> distinct(Predicate<TracedValue> wanted) {
        Set<String> seen = new HashSet<>();
        return values.values().stream()
                .filter(wanted)
                .filter(value -> seen.add(value.scope().withoutStory().id(value.name())))
                .toList();
    }

    public List<Check> checks() {
        return List.copyOf(checks);
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    public List<Combination> combinations() {
        return List.copyOf(combinations);
    }
}
