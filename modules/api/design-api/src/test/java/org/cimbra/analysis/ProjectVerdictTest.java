package org.cimbra.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Check;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Verdict;
import org.junit.jupiter.api.Test;

class ProjectVerdictTest {
    private static ProjectVerdict of(List<Diagnostic> diagnostics, Verdict... outcomes) {
        return ProjectVerdict.of(
                Stream.of(outcomes)
                        .map(outcome -> new Check(
                                Text.of("Drift"),
                                Basis.norm("§1"),
                                outcome,
                                Optional.empty(),
                                Optional.empty(),
                                false,
                                Text.EMPTY))
                        .toList(),
                diagnostics);
    }

    @Test
    void itPassesOnlyIfSomethingWasCheckedAndAllOfItPasses() {
        assertThat(of(List.of(), Verdict.PASSES, Verdict.PASSES).state()).isEqualTo(ProjectVerdict.State.PASSES);
        assertThat(Stream.of(
                        of(List.of()),
                        of(List.of(), Verdict.PASSES, Verdict.NOT_CHECKED),
                        of(List.of(), Verdict.PASSES, Verdict.WARNING)))
                .extracting(ProjectVerdict::state)
                .containsOnly(ProjectVerdict.State.INCOMPLETE);
    }

    @Test
    void whatWasNotUnderstoodKeepsItFromPassing() {
        for (String code : List.of("unknown-key", "ambiguous-material", "module-failed")) {
            ProjectVerdict verdict = of(List.of(Diagnostic.warning(code, Text.EMPTY)), Verdict.PASSES);
            assertThat(verdict.state()).isEqualTo(ProjectVerdict.State.INCOMPLETE);
            assertThat(verdict.exitCode()).isZero();
        }
    }

    @Test
    void aFailureOutranksWhatIsOpenAndAnErrorOutranksBoth() {
        assertThat(of(List.of(), Verdict.NOT_CHECKED, Verdict.FAILS, Verdict.PASSES)
                        .exitCode())
                .isOne();
        assertThat(of(List.of(Diagnostic.error("mechanism", Text.EMPTY)), Verdict.FAILS)
                        .exitCode())
                .isEqualTo(2);
    }
}
