package org.cimbra.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;
import org.junit.jupiter.api.Test;

class ProjectVerdictTest {
    private static ProjectVerdict of(Json.Obj project, List<Diagnostic> diagnostics, Verdict... outcomes) {
        ModuleSheets sheets =
                new ModuleSheets("roof", new Wording(List.of()), List.of(), Units.SI, Optional.empty(), note -> {});
        Worksheet sheet = sheets.general(Item.project(project, Units.SI, new Findings()));
        for (Verdict outcome : outcomes) {
            Basis basis = outcome == Verdict.WARNING ? Basis.doubtful("§1") : Basis.norm("§1");
            if (outcome == Verdict.NOT_CHECKED) {
                sheet.notChecked(Text.of("Uplift"), basis, Text.of("No wind."));
            } else {
                sheet.require(
                        Text.of("Sag"), sheet.define(outcome.name(), basis).decide(outcome == Verdict.PASSES));
            }
        }
        List<Trace> traces = List.of(sheets.trace());
        return Analysis.refused(project, diagnostics).with(() -> traces).verdict();
    }

    private static ProjectVerdict of(Verdict... outcomes) {
        return of(Json.Obj.EMPTY, List.of(), outcomes);
    }

    @Test
    void itPassesOnlyIfSomethingWasCheckedAndAllOfItPasses() {
        assertThat(of(Verdict.PASSES).key()).isEqualTo("passes");
        assertThat(Stream.of(of(), of(Verdict.PASSES, Verdict.NOT_CHECKED), of(Verdict.PASSES, Verdict.WARNING)))
                .extracting(ProjectVerdict::key)
                .containsOnly("incomplete");
    }

    @Test
    void aWarningHoldsItBackUntilItIsAnsweredUnlessItOnlyInforms() {
        List<Diagnostic> slip =
                List.of(Diagnostic.warning("implausible", Text.EMPTY).at("slabs", "L1"));
        assertThat(of(Json.Obj.EMPTY, slip, Verdict.PASSES).open())
                .extracting(CoverageEntry::id)
                .containsExactly("warning.implausible.L1");
        for (String id : List.of("implausible", "warning.implausible.L1")) {
            assertThat(of(ByOthers.with(Json.Obj.EMPTY, id, "It is a vault."), slip, Verdict.PASSES)
                            .key())
                    .isEqualTo("passes");
        }
        assertThat(of(ByOthers.with(Json.Obj.EMPTY, "warning.implausible.L2", "Another."), slip, Verdict.PASSES)
                        .key())
                .isEqualTo("incomplete");
        assertThat(of(Json.Obj.EMPTY, List.of(Diagnostic.warning("irregular", Text.EMPTY)), Verdict.PASSES)
                        .key())
                .isEqualTo("passes");
    }

    @Test
    void aNoteTakesOnWhatIsOpenButNeverAFailure() {
        Json.Obj notes =
                ByOthers.with(ByOthers.with(Json.Obj.EMPTY, "roof.uplift.open", "Annex B."), "roof.sag", "Never mind.");
        assertThat(of(notes, List.of(), Verdict.PASSES, Verdict.NOT_CHECKED).byOthers())
                .extracting(CoverageEntry::note)
                .containsExactly("Annex B.");
        assertThat(of(notes, List.of(), Verdict.PASSES, Verdict.NOT_CHECKED).key())
                .isEqualTo("passes");
        assertThat(of(notes, List.of(), Verdict.FAILS, Verdict.NOT_CHECKED).key())
                .isEqualTo("fails");
        assertThat(ByOthers.with(ByOthers.with(notes, "roof.sag", " "), "roof.uplift.open", ""))
                .isEqualTo(Json.Obj.EMPTY);
    }

    @Test
    void aFailureOutranksWhatIsOpenAndAnErrorOutranksBoth() {
        ProjectVerdict open = of(Verdict.NOT_CHECKED);
        ProjectVerdict failing = of(Verdict.NOT_CHECKED, Verdict.FAILS, Verdict.PASSES);
        ProjectVerdict broken = of(Json.Obj.EMPTY, List.of(Diagnostic.error("mechanism", Text.EMPTY)), Verdict.PASSES);
        assertThat(Stream.of(open, failing, broken))
                .extracting(ProjectVerdict::exitCode)
                .containsExactly(0, 1, 2);
        assertThat(broken.key()).isEqualTo("incomplete");
        assertThat(ProjectVerdict.exitCode(Stream.of(open.state()), true)).isEqualTo(3);
        assertThat(ProjectVerdict.exitCode(Stream.of(open.state(), failing.state()), true))
                .isOne();
    }
}
