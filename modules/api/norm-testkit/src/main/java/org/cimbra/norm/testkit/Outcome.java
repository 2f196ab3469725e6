package org.cimbra.norm.testkit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.trace.Check;
import org.cimbra.analysis.trace.Step;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.model.Combination;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Verdict;

/** What a norm made of a test building. Values are found by id, and numbers are in the building's units. */
public final class Outcome {
    final Analysis analysis;

    Outcome(Analysis analysis) {
        this.analysis = analysis;
    }

    /** The command line's exit status. */
    public int status() {
        return analysis.verdict().exitCode();
    }

    public boolean has(String id) {
        return assessment().trace().find(id).isPresent();
    }

    public double number(String id) {
        return analysis.units().fromSi(value(id).number(), value(id).dimension());
    }

    public String choice(String id) {
        return value(id).choice();
    }

    public boolean flag(String id) {
        return value(id).flag();
    }

    public Basis basis(String id) {
        return value(id).basis();
    }

    /** In English. */
    public String note(String id) {
        return value(id).note().english();
    }

    /** The verdicts of the checks whose English subject holds some text. */
    public List<Verdict> verdicts(String subject) {
        return analysis.checks().stream()
                .filter(check -> check.subject().english().contains(subject))
                .map(Check::verdict)
                .toList();
    }

    public List<Verdict> steps() {
        return assessment().trace().steps().stream().map(Step::state).toList();
    }

    /** The English messages of the diagnostics with a code, one to a line. */
    public String messages(String code) {
        return analysis.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code().equals(code))
                .map(diagnostic -> diagnostic.message().english())
                .collect(Collectors.joining("\n"));
    }

    /** The design spectrum first. */
    public List<Spectrum> spectra() {
        return assessment().spectra();
    }

    public double baseShear(String caseId, Direction direction) {
        return analysis.units()
                .fromSi(analysis.findCase(caseId).orElseThrow().result().baseShear(direction), Dimension.FORCE);
    }

    /** The factors of each combination, by its id. */
    public Map<String, Map<String, Double>> combinations() {
        return analysis.combinations().stream().collect(Collectors.toMap(Combination::id, Combination::factors));
    }

    Assessment assessment() {
        return analysis.assessment().orElseThrow(() -> new AssertionError("The norm gave nothing: " + this));
    }

    private TracedValue value(String id) {
        return assessment().trace().find(id).orElseThrow(() -> new AssertionError("No value " + id + ": " + this));
    }

    @Override
    public String toString() {
        return analysis.diagnostics().stream()
                .map(diagnostic -> diagnostic.message().english())
                .collect(Collectors.joining("\n"));
    }
}
