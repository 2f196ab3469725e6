package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Spelling;

/** What the engineer must check against the printed norm, over all the traces of an analysis. */
public record Review(List<Trace> traces) {
    /** The overridden values, then the assumed ones. */
    public List<TracedValue> values() {
        return Stream.concat(overridden().stream(), assumed().stream()).toList();
    }

    public List<TracedValue> assumed() {
        return traces.stream().flatMap(trace -> trace.assumed().stream()).toList();
    }

    private List<TracedValue> overridden() {
        return traces.stream()
                .flatMap(trace -> trace.overriddenValues().stream())
                .toList();
    }

    /** Says how many values were assumed, and which are overridden: an override outlives the parameters it was meant for. */
    public void summarize(Consumer<Diagnostic> notes) {
        if (!assumed().isEmpty()) {
            notes.accept(Diagnostic.info(
                            "assumed-value",
                            TEXT.get("assumed-values", assumed().size()))
                    .at("assumed"));
        }
        for (Origin origin : List.of(Origin.PROJECT_OVERRIDE, Origin.OFFICE_OVERRIDE)) {
            Set<String> seen = new HashSet<>();
            List<String> ids = overridden().stream()
                    .filter(value -> value.origin() == origin
                            && seen.add(value.scope().withoutStory().id(value.name())))
                    .map(TracedValue::id)
                    .limit(50)
                    .toList();
            if (!ids.isEmpty()) {
                notes.accept(Diagnostic.warning(origin.key(), TEXT.get("in-force." + origin.key(), ids))
                        .at("assumed"));
            }
        }
    }

    /** An office's override may be meant for other projects, so it gets a note where the project's own gets a warning. */
    public void reportUnusedOverrides(Consumer<Diagnostic> notes) {
        Trace norm = traces.get(0);
        for (Overrides source : norm.overrides) {
            for (String id : source.values().members().keySet()) {
                if (traces.stream().noneMatch(trace -> trace.overridden.contains(id))) {
                    notes.accept(
                            source.origin() == Origin.PROJECT_OVERRIDE
                                    ? Diagnostic.warning(
                                                    "unused-override",
                                                    TEXT.get(
                                                            "unused-override",
                                                            id,
                                                            Spelling.suggestion(
                                                                    id,
                                                                    norm.values().stream()
                                                                            .map(TracedValue::id)
                                                                            .toList())))
                                            .at("overrides", id)
                                    : Diagnostic.info("unused-override", TEXT.get("unused-office-override", id)));
                }
            }
        }
    }
}
