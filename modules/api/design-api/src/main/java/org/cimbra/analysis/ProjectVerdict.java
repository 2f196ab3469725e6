package org.cimbra.analysis;

import static org.cimbra.analysis.Texts.TEXT;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cimbra.analysis.trace.Check;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.norm.Verdict;

/**
 * How a project stands. It is worked out here alone; the command line, the workbench and the report only show it. As text it is
 * one sentence.
 *
 * @param open the checks that were not made, and those that are left to review
 * @param doubts the warnings that say that part of the project was not understood, or that a module could not check it
 */
public record ProjectVerdict(
        List<Diagnostic> errors, List<Check> failing, List<Check> open, List<Diagnostic> doubts, int passing)
        implements Text {

    private static final Set<String> DOUBTS = Set.of("unknown-key", "ambiguous-material", "module-failed");

    /** From the best to the worst, with the command line's exit status. */
    public enum State {
        PASSES(0, Verdict.PASSES),
        /** Nothing fails, but that is not all there is to say. */
        INCOMPLETE(0, Verdict.WARNING),
        FAILS(1, Verdict.FAILS),
        /** The input has errors. */
        UNUSABLE(2, Verdict.FAILS);

        private final int exitCode;
        private final Verdict tone;

        State(int exitCode, Verdict tone) {
            this.exitCode = exitCode;
            this.tone = tone;
        }

        public int exitCode() {
            return exitCode;
        }

        /** The outcome whose colour it is shown in. */
        public Verdict tone() {
            return tone;
        }
    }

    static ProjectVerdict of(List<Check> checks, List<Diagnostic> diagnostics) {
        Function<Set<Verdict>, List<Check>> those = outcomes -> checks.stream()
                .filter(check -> outcomes.contains(check.verdict()))
                .toList();
        return new ProjectVerdict(
                diagnostics.stream().filter(Diagnostic::isError).toList(),
                those.apply(Set.of(Verdict.FAILS)),
                those.apply(Set.of(Verdict.NOT_CHECKED, Verdict.WARNING)),
                diagnostics.stream()
                        .filter(note -> note.severity() == Diagnostic.Severity.WARNING && DOUBTS.contains(note.code()))
                        .toList(),
                those.apply(Set.of(Verdict.PASSES)).size());
    }

    /** A project with no checks does not pass. */
    public State state() {
        if (!errors.isEmpty()) {
            return State.UNUSABLE;
        }
        if (!failing.isEmpty()) {
            return State.FAILS;
        }
        return passing > 0 && open.isEmpty() && doubts.isEmpty() ? State.PASSES : State.INCOMPLETE;
    }

    public int exitCode() {
        return state().exitCode;
    }

    @Override
    public String in(Display display) {
        int checks = passing + open.size() + failing.size();
        Text sentence =
                switch (state()) {
                    case UNUSABLE -> TEXT.get("verdict.unusable", errors.size());
                    case FAILS -> TEXT.get("verdict.fails", failing.size(), checks);
                    case PASSES -> TEXT.get("verdict.passes", checks);
                    case INCOMPLETE ->
                        checks == 0
                                ? TEXT.get("verdict.no-norm")
                                : TEXT.get("verdict.open", passing, open.size() + doubts.size());
                };
        return sentence.in(display);
    }
}
