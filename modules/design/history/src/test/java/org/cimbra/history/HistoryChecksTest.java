package org.cimbra.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.design.testkit.TestProject.near;
import static org.cimbra.history.Oscillators.WEIGHT;
import static org.cimbra.history.Oscillators.overshoot;
import static org.cimbra.history.Oscillators.shaken;
import static org.cimbra.history.Oscillators.sudden;
import static org.cimbra.history.Oscillators.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.trace.Check;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.norm.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** NR-3:2000 chapter 4, under sudden ground accelerations: their spectrum is flat, and 90 % of their length is strong motion. */
class HistoryChecksTest {
    private static final double PEAK = overshoot(0.05);

    /** In percent; a peak may fall between two samples. */
    private static final double SAMPLING = 0.1;

    @TempDir
    Path folder;

    private static void value(Analysis analysis, String id, double expected) {
        assertThat(analysis.usable().value("history." + id).orElseThrow().number())
                .as(id)
                .isCloseTo(expected, withinPercentage(SAMPLING));
    }

    private static Check check(Analysis analysis, String subject) {
        return analysis.checks().stream()
                .filter(check -> check.subject().english().startsWith(subject))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void thePeriodsOfInterestSurroundTheBuildings() throws IOException {
        Analysis analysis = shaken(sudden(folder, 0.5, 2)).analysis();
        value(analysis, "from", 0.2 * 0.5);
        value(analysis, "to", 1.5 * 0.5);
    }

    /** From 0.3 to 0.75 s the spectrum falls from 1 g to (0.52 / 0.75)^0.67. */
    @Test
    void eachRecordOrTheirMeanMustReachTheSpectrum() throws IOException {
        TestProject two = shaken(sudden(folder, 0.5, 2), sudden(folder, 0.7, 2)).with("historySettings.from", "0.3");
        Analysis each = two.analysis();
        value(each, "x.leastRatio", 0.5 * PEAK);
        value(each, "x.floorRatio", 1);
        value(each, "x.excess", 0.6 * PEAK / Math.pow(0.52 / 0.75, 0.67));
        value(each, "x.mostExcess", 1.5);
        assertThat(check(each, "Records not below the spectrum").verdict()).isEqualTo(Verdict.FAILS);
        assertThat(check(each, "Records not below the service")
                        .demand()
                        .orElseThrow()
                        .number())
                .isCloseTo(0.5 * PEAK / (2.5 * 0.15), withinPercentage(SAMPLING));
        Analysis mean = two.with("historySettings.floor", "'mean'").analysis();
        value(mean, "x.leastRatio", 0.6 * PEAK);
        assertThat(check(mean, "Records not below the spectrum").verdict()).isEqualTo(Verdict.PASSES);
    }

    @Test
    void scaledCopiesAreOneRecordOfTheThreeNeeded() throws IOException {
        Analysis analysis = shaken(sudden(folder, 0.5, 2), sudden(folder, 0.6, 2), sudden(folder, -0.7, 2))
                .analysis();
        value(analysis, "x.different", 1);
        value(analysis, "x.leastRecords", 3);
        assertThat(check(analysis, "Different records").verdict()).isEqualTo(Verdict.FAILS);
    }

    @Test
    void strongMotionLastsFifteenSecondsAndFivePeriods() throws IOException {
        TestProject project = shaken(sudden(folder, 0.1, 17));
        Analysis stiff = project.analysis();
        value(stiff, "x.duration", 0.9 * 17);
        value(stiff, "leastDuration", 15);
        assertThat(check(stiff, "Strong motion").verdict()).isEqualTo(Verdict.PASSES);
        Analysis soft = project.with("storySprings.0.stiffness", String.valueOf(15791.367 / 64))
                .analysis();
        value(soft, "leastDuration", 5 * 4);
        assertThat(check(soft, "Strong motion").verdict()).isEqualTo(Verdict.FAILS);
    }

    /** The drifts are 0.0192 and 0.0038. */
    @Test
    void eachLimitStateHasItsOwnDriftLimit() throws IOException {
        TestProject project =
                shaken(sudden(folder, 0.5, 2), sudden(folder, 0.1, 2)).with("historyCases.1.limitState", "'service'");
        double driftPerG = PEAK * WEIGHT / 15791.367 / 3;
        Analysis analysis = project.with("seismic.driftLimit", "0.02")
                .with("seismic.serviceDriftLimit", "0.0035")
                .analysis();
        value(analysis, "x.drift", 0.5 * driftPerG);
        value(analysis, "x.roof", 0.5 * driftPerG * 3);
        assertThat(check(analysis, "Step-by-step drift").verdict()).isEqualTo(Verdict.PASSES);
        Check service = check(analysis, "Step-by-step service drift");
        assertThat(service.demand().orElseThrow().number()).isCloseTo(0.1 * driftPerG, withinPercentage(SAMPLING));
        assertThat(service.verdict()).isEqualTo(Verdict.FAILS);
        assertThat(verdicts(project.solved(), "Step-by-step")).containsExactly("not-checked", "not-checked");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.7})
    void theDesignForceIsTheLargerOfTheHistoryOverRAndTheSpectral(double level) throws IOException {
        TestProject project = shaken(sudden(folder, 0.2, 2), sudden(folder, level, 2));
        double shear = Math.max(level * PEAK, 1) * WEIGHT / 3;
        value(project.analysis(), "x.designShear", 1000 * shear);
        JsonNode envelope = project.solved().at("/cases/HIST");
        near(envelope, "baseShear/x", shear, SAMPLING);
        near(envelope, "stories/N1/maxDriftX", level * PEAK * WEIGHT / 15791.367 / 3, SAMPLING);
    }

    @Test
    void pDeltaIsNotCheckedWithoutGravity() throws IOException {
        TestProject project = shaken(sudden(folder, 0.5, 2)).with("loadCases", "[{'id': 'D', 'type': 'dead'}]");
        assertThat(verdicts(project.solved(), "P-Δ in the histories")).containsExactly("not-checked");
        assertThat(verdicts(project.with("historyCases.0.gravity", "{'D': 1}").solved(), "P-Δ in the histories"))
                .containsExactly("passes");
    }

    /** A sudden load of three quarters of the strength gives μ = 2. */
    @Test
    void ductilityIsHeldAgainstTheEngineersLimit() throws IOException {
        TestProject project = shaken(sudden(folder, 0.3, 2))
                .with("storySprings.0.yield", String.valueOf(0.4 * WEIGHT))
                .with("historyCases.0.method", "'nonlinear'")
                .with("historyCases.0.damping", "0");
        assertThat(verdicts(project.solved(), "Ductility of")).containsExactly("not-checked");
        assertThat(verdicts(
                        project.with("historySettings.ductilityLimit", "1.98").solved(), "Ductility of"))
                .containsExactly("fails");
        assertThat(verdicts(
                        project.with("historySettings.ductilityLimit", "2.02").solved(), "Ductility of"))
                .containsExactly("passes");
    }
}
