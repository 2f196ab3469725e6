package org.cimbra.analysis.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.LoadType;
import org.cimbra.base.Units;
import org.cimbra.model.Combination;
import org.cimbra.norm.Pressures;
import org.cimbra.norm.Standing;
import org.cimbra.norm.method.CombinationRules;

/** All that a norm or a module wrote for one project. It does not change once the analysis has returned it. */
public final class Trace {
    final Wording wording;
    final Units units;
    final List<Overrides> overrides;
    final Consumer<Diagnostic> notes;
    final Set<String> overridden = new HashSet<>();
    final List<Check> checks = new ArrayList<>();
    final List<Step> steps = new ArrayList<>();
    final List<Combination> combinations = new ArrayList<>();
    final Map<String, List<Map<String, Double>>> earthquakes = new HashMap<>();
    double vertical;
    Pressures pressures = Pressures.NONE;
    private final Provided provided = new Provided(this);
    private final Map<String, TracedValue> values = new LinkedHashMap<>();
    private final Map<String, List<TracedValue>> byItem = new HashMap<>();
    private final Map<List<Object>, TracedValue> assumed = new LinkedHashMap<>();
    private final List<TracedValue> replaced = new ArrayList<>();

    Trace(Wording wording, Units units, List<Overrides> overrides, Consumer<Diagnostic> notes) {
        this.wording = wording;
        this.units = units;
        this.overrides = overrides.stream()
                .filter(source -> !source.values().members().isEmpty())
                .toList();
        this.notes = notes;
    }

    TracedValue add(TracedValue value) {
        if (values.putIfAbsent(value.id(), value) != null) {
            throw new IllegalArgumentException("The norm defines " + value.id() + " twice");
        }
        Scope scope = value.scope();
        scope.item()
                .ifPresent(id ->
                        byItem.computeIfAbsent(id, key -> new ArrayList<>()).add(value));
        if (value.basis().standing() == Standing.ASSUMED) {
            assumed.putIfAbsent(
                    scope.item().isEmpty()
                            ? List.of(scope.withoutStory(), value.name())
                            : List.of(
                                    value.name(), value.basis(), value.formula().map(Formula::tokens)),
                    value);
        } else if (value.origin().isOverride()) {
            replaced.add(value);
        }
        return value;
    }

    public Pressures pressures() {
        return pressures;
    }

    public Provided provided() {
        return provided;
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

    /** The values of one object that a module designs. */
    public ItemValues ofItem(String id) {
        return new ItemValues(Collections.unmodifiableList(byItem.getOrDefault(id, List.of())));
    }

    /** The assumed values that were used. A rule that applies to every story or item is listed once. */
    public List<TracedValue> assumed() {
        return List.copyOf(assumed.values());
    }

    public List<TracedValue> overriddenValues() {
        return List.copyOf(replaced);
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

    /** For a module's own combinations of the norm's earthquakes. */
    public CombinationRules rules(Map<String, LoadType> loadCases) {
        return new CombinationRules(loadCases, Map.copyOf(earthquakes), vertical);
    }
}
