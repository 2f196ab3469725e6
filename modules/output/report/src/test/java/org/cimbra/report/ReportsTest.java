package org.cimbra.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.output.report.Block;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.Findings;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static final TestProject PROJECT = TestProject.of(
            "'stories': [{'id': 'N1', 'elevation': 3}], 'masses': [{'story': 'N1', 'mass': 100}], 'activeDofs': ['ux'], "
                    + "'storySprings': [{'story': 'N1', 'direction': 'x', 'stiffness': 40000}]");

    private final Findings notes = new Findings();

    private Report report(TestProject project) {
        return Reports.of(
                project.analysis(),
                ReportSettings.read(project.project(), OfficeProfile.NONE, notes),
                Optional.of(Path.of("Casa.cimbra")),
                notes);
    }

    @Test
    void aSectionWithNothingToSayAppearsOnlyWithANote() {
        assertThat(report(PROJECT).chapters()).extracting(Report.Chapter::id).containsExactly("required", "ordinary");
        assertThat(report(PROJECT.with("report.notes.empty", "' Mine '"))
                        .chapters()
                        .get(2)
                        .blocks())
                .containsExactly(new Block.Note("Mine"));
        assertThat(notes.list()).isEmpty();
    }

    @Test
    void namesWhatIsLeftOutAndKeepsWhatIsRequired() {
        Report report = report(
                PROJECT.with("report", "{'omit': ['required', 'ordinary', 'empty', 'ordinari'], 'logo': 'none.png'}"));
        assertThat(report.chapters()).extracting(Report.Chapter::id).containsExactly("required", "left-out");
        assertThat(((Block.Paragraph) report.chapters().get(1).blocks().get(0))
                        .text()
                        .english())
                .contains("Title of ordinary")
                .doesNotContain("Title of empty");
        assertThat(notes.list())
                .extracting(Diagnostic::code)
                .containsExactlyInAnyOrder("required-section", "unknown-section", "no-logo");
    }

    @Test
    void thereIsNoReportOfPartOfACalculation() {
        assertThatThrownBy(() -> report(PROJECT.without("storySprings.0.stiffness")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("stiffness");
        assertThatThrownBy(() -> report(PROJECT.with("name", "'broken'")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"ordinary\"");
    }

    @Test
    void theCoverHoldsWhatTheEngineerGave() {
        Report.Cover cover = report(PROJECT.with(
                        "report", "{'owner': 'Ana', 'date': 'Mayo', 'office': 'Oficina', 'professionalNumber': 1234}"))
                .cover();
        assertThat(List.of(cover.project(), cover.office())).containsExactly("Casa", "Oficina");
        assertThat(cover.facts()).extracting(fact -> fact.value().english()).contains("Ana", "Mayo");
        assertThat(cover.signature()).extracting(fact -> fact.value().english()).contains("1234");
        assertThat(cover.imprint().english())
                .containsPattern("Cimbra \\d+\\.\\d+")
                .contains(Provenance.fingerprint(PROJECT.project()));
    }

    @Test
    void theFingerprintFollowsTheModelAndNotTheCover() {
        assertThat(Provenance.fingerprint(PROJECT.project()))
                .matches("[0-9a-f]{12}")
                .isEqualTo(Provenance.fingerprint(
                        PROJECT.with("report.owner", "'A'").project()))
                .isNotEqualTo(Provenance.fingerprint(
                        PROJECT.with("masses.0.mass", "25").project()));
    }
}
