package org.cimbra.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Check;
import org.cimbra.analysis.trace.Review;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.Combination;
import org.cimbra.model.Model;
import org.cimbra.model.building.Building;
import org.cimbra.project.ProjectHeader;
import org.cimbra.solver.Mode;

/**
 * The results of one snapshot of a project. They never change, and say which snapshot they belong to.
 *
 * @param model empty if the building could not be read
 * @param building empty if the structure could not be solved
 * @param envelope of the combinations; empty if there are none
 */
public record Analysis(
        Json.Obj project,
        ProjectHeader header,
        List<Diagnostic> diagnostics,
        Optional<Model> model,
        Optional<Building> building,
        List<StorySummary> stories,
        List<Mode> modes,
        List<AnalysedCase> cases,
        Optional<Assessment> assessment,
        List<Combination> combinations,
        Optional<Envelope> envelope,
        List<Design> designs) {

    /** The outcome for input that could not even be read. */
    public static Analysis refused(Json.Obj project, List<Diagnostic> diagnostics) {
        return new Analysis(
                project,
                new ProjectHeader("", Units.SI),
                diagnostics,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    /** The same results with more diagnostics before their own. */
    public Analysis withDiagnostics(List<Diagnostic> more) {
        List<Diagnostic> all =
                Stream.concat(more.stream(), diagnostics.stream()).toList();
        return new Analysis(
                project,
                header,
                all,
                model,
                building,
                stories,
                modes,
                cases,
                assessment,
                combinations,
                envelope,
                designs);
    }

    public Analysis with(Design design) {
        List<Design> all = Stream.concat(designs.stream(), Stream.of(design)).toList();
        return new Analysis(
                project,
                header,
                diagnostics,
                model,
                building,
                stories,
                modes,
                Stream.concat(cases.stream(), design.cases().stream()).toList(),
                assessment,
                combinations,
                envelope,
                all);
    }

    public <T> Optional<T> design(Class<T> type) {
        return designs(type).stream().findFirst();
    }

    /** The designs of one type, in the order of their modules. */
    public <T> List<T> designs(Class<T> type) {
        return designs.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The norm's, then those of the modules. */
    public List<Trace> traces() {
        return Stream.concat(
                        assessment.map(Assessment::trace).stream(),
                        designs.stream().flatMap(design -> design.traces().stream()))
                .toList();
    }

    /** The trace that holds the value with an id. */
    public Optional<Trace> traceOf(String id) {
        return traces().stream().filter(trace -> trace.find(id).isPresent()).findFirst();
    }

    public Optional<TracedValue> value(String id) {
        return traceOf(id).flatMap(trace -> trace.find(id));
    }

    /** The labels that go with one of its values. */
    public Wording wording(TracedValue value) {
        return traceOf(value.id()).orElseThrow().wording();
    }

    public Review review() {
        return new Review(traces());
    }

    /** This analysis. Throws {@link InputException}, with its errors, if it has any. */
    public Analysis usable() {
        if (!isUsable()) {
            throw new InputException(verdict().errors());
        }
        return this;
    }

    public Units units() {
        return header.units();
    }

    public List<Check> checks() {
        return Stream.concat(
                        assessment.map(Assessment::checks).orElse(List.of()).stream(),
                        designs.stream()
                                .flatMap(design -> design.traces().stream())
                                .flatMap(trace -> trace.checks().stream()))
                .toList();
    }

    /** Whether the input has no errors. */
    public boolean isUsable() {
        return diagnostics.stream().noneMatch(Diagnostic::isError);
    }

    public ProjectVerdict verdict() {
        return ProjectVerdict.of(checks(), Coverage.of(this), diagnostics);
    }

    public Optional<AnalysedCase> findCase(String id) {
        return cases.stream().filter(analysed -> analysed.id().equals(id)).findFirst();
    }
}
