package org.cimbra.pipeline;

import static org.cimbra.pipeline.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.ByOthers;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.design.DesignModule;
import org.cimbra.document.Json;
import org.cimbra.project.Findings;

/** One building under its own seismic parameters and under others, the project's own first. */
public record Comparison(List<Entry> entries, List<Diagnostic> diagnostics) {
    /** One set of parameters and its results. {@code id} is empty for the project's own. */
    public record Entry(String id, Analysis analysis) {
        public Text label() {
            return id.isEmpty() ? TEXT.get("own-parameters") : Text.of(id);
        }
    }

    /** Analyses the project's {@code comparisons}. They use the norm's combinations, whose cases may differ. */
    public static Comparison of(Analysis own, Analyser analyser, Consumer<Text> progress) {
        Findings findings = new Findings();
        List<Entry> entries = new ArrayList<>(List.of(new Entry("", own)));
        try {
            for (Alternative alternative : Alternative.read(own.project(), findings)) {
                Json.Obj project = DesignModule.without(own.project())
                        .with(
                                List.of("seismic"),
                                SeismicKeys.withBaseOf(
                                        own.project().objectAt(List.of("seismic")), alternative.seismic()))
                        .without(List.of(ByOthers.LIST.key()))
                        .without(List.of("design", "combinations"));
                entries.add(new Entry(alternative.id(), analyser.analyse(project, List.of(), progress)));
            }
        } catch (InputException e) {
            e.diagnostics().forEach(findings);
        }
        return new Comparison(List.copyOf(entries), findings.list());
    }

    /** A project with nothing beside it. */
    public static Comparison alone(Analysis own) {
        return new Comparison(List.of(new Entry("", own)), List.of());
    }

    /** The entry whose trace holds a value. */
    public Optional<Entry> entryOf(TracedValue value) {
        return entries.stream()
                .filter(entry ->
                        entry.analysis.value(value.id()).filter(value::equals).isPresent())
                .findFirst();
    }

    public Analysis own() {
        return entries.get(0).analysis;
    }
}
