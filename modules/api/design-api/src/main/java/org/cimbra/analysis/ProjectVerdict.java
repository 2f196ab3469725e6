package org.cimbra.analysis;

import static org.cimbra.analysis.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Check;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.norm.Verdict;

/**
 * How a project stands. It is worked out here alone; the command line, the workbench and the report only show it. As text it is
 * one sentence.
 *
 */
public record ProjectVerdict(
        List<Diagnostic> errors, List<Check> failing, List<CoverageEntry> coverage, int passing, int checks)
        implements Text {
    /** The exit status of an incomplete project, where that is asked to count as a failure. */
    private static final int STRICTLY_INCOMPLETE = 3;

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

    static ProjectVerdict of(List<Check> checks, List<CoverageEntry> coverage, List<Diagnostic> diagnostics) {
        return new ProjectVerdict(
                diagnostics.stream().filter(Diagnostic::isError).toList(),
                checks.stream()
                        .filter(check -> check.verdict() == Verdict.FAILS)
                        .toList(),
                coverage,
                (int) checks.stream()
                        .filter(check -> check.verdict() == Verdict.PASSES)
                        .count(),
                checks.size());
    }

    /** The requirements that are not checked, the checks that are left to review and the warnings that are not answered. */
    public List<CoverageEntry> open() {
        return those(CoverageEntry.State.NOT_CHECKED);
    }

    public List<CoverageEntry> byOthers() {
        return those(CoverageEntry.State.BY_OTHERS);
    }

    private List<CoverageEntry> those(CoverageEntry.State state) {
        return coverage.stream().filter(entry -> entry.state() == state).toList();
    }

    public State state() {
        if (!errors.isEmpty()) {
            return State.UNUSABLE;
        }
        if (!failing.isEmpty()) {
            return State.FAILS;
        }
        return open().isEmpty() && !coverage.isEmpty() ? State.PASSES : State.INCOMPLETE;
    }

    /** {@code fails}, {@code incomplete} or {@code passes}. Input with errors is incomplete, unless a check fails. */
    public String key() {
        return !failing.isEmpty() ? "fails" : state() == State.PASSES ? "passes" : "incomplete";
    }

    public int exitCode() {
        return state().exitCode;
    }

    /** Of several projects, that of the worst. */
    public static int exitCode(Stream<State> states, boolean strict) {
        State worst = states.max(Comparator.naturalOrder()).orElseThrow();
        return strict && worst == State.INCOMPLETE ? STRICTLY_INCOMPLETE : worst.exitCode;
    }

    @Override
    public String in(Display display) {
        List<Text> sentences = new ArrayList<>(List.of(
                switch (state()) {
                    case UNUSABLE -> TEXT.get("verdict.unusable", errors.size());
                    case FAILS -> TEXT.get("verdict.fails", failing.size(), checks);
                    case PASSES -> TEXT.get("verdict.passes", passing);
                    case INCOMPLETE ->
                        passing == 0 ? TEXT.get("verdict.no-checks") : TEXT.get("verdict.incomplete", passing);
                }));
        if (errors.isEmpty() && !open().isEmpty()) {
            sentences.add(TEXT.get("verdict.open", open().size()));
        }
        if (errors.isEmpty() && !byOthers().isEmpty()) {
            sentences.add(TEXT.get("verdict.by-others", byOthers().size()));
        }
        return Text.join(" ", sentences).in(display);
    }
}
