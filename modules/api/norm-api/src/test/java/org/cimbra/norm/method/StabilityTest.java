package org.cimbra.norm.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.norm.method.FakeSheet.BASIS;
import static org.cimbra.norm.method.FakeSheet.value;

import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.cimbra.base.Direction;
import org.cimbra.norm.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a shear building θ = P·Δ / (V·h) is P / (k·h), whatever the forces. Here P = 1.25·ΣW and k·h = 3000. */
class StabilityTest {
    private static final Offset<Double> EXACT = within(1e-9);

    private final FakeSheet sheet = new FakeSheet();

    private Stability stability(FakeStructure structure) {
        return Stability.of(
                sheet, structure, StaticCases.probe(structure, Direction.X, 0.05), value("negligible", 0.1), BASIS);
    }

    @ParameterizedTest
    @CsvSource({"0.099, 1", "0.101, 1.1123470523", "0.2, 1.25", "0.89, 9.0909090909", "0.91, 10", "1.5, 10"})
    void amplifiesByOneOverOneLessTheta(double theta, double factor) {
        assertThat(stability(FakeStructure.weighing(2400 * theta))
                        .largestFactor()
                        .number())
                .isCloseTo(factor, EXACT);
        assertThat(sheet.written("N1.theta")).isCloseTo(theta, EXACT);
    }

    @Test
    void checksTheWorstStoryUnderAllTheLoadAboveIt() {
        Stability stability =
                stability(FakeStructure.of(new FakeLevel(1, 240, 1000, 20, 5), new FakeLevel(2, 240, 400, 20, 5)));
        assertThat(sheet.written("N1.theta")).isCloseTo(0.2, EXACT);
        assertThat(stability.largestFactor().number()).isCloseTo(1 / 0.75, EXACT);
        assertThat(stability.check(sheet, Direction.X, value("limit", 0.249))).isEqualTo(Verdict.FAILS);
        assertThat(stability.check(sheet, Direction.X, value("limit", 0.251))).isEqualTo(Verdict.PASSES);
        assertThat(sheet.remarks()).allMatch(subject -> subject.contains("N2"));
    }

    @Test
    void aStoryWithoutShearHasNoCoefficient() {
        assertThat(stability(FakeStructure.weighing(240, 0))
                        .coefficients()
                        .get(1)
                        .number())
                .isZero();
    }

    /** The forces are 240 and 120, the shears 360 and 120, and the edges move 10 % more. θ is 0.25 and 0.05. */
    @Test
    void driftsTakeTheirOwnStorysFactorAndDisplacementsTheLargest() {
        FakeStructure structure = FakeStructure.weighing(480, 120);
        DesignCases cases = StaticCases.probe(structure, Direction.X, 0.05).publish(structure, "E");
        StoryResults results =
                StoryResults.of(sheet, structure, cases, value("Cd", 5), Optional.of(stability(structure)), BASIS);
        assertThat(results.worstDrift().number()).isCloseTo(5 * 1.1 * 0.12 / 0.75, EXACT);
        assertThat(sheet.written("N2.drift")).isCloseTo(5 * 1.1 * 0.04, EXACT);
        assertThat(results.largestDisplacement().number()).isCloseTo(5 * 1.1 * 0.48 / 0.75, EXACT);
        assertThat(Stream.of("N1.storyShear", "N2.storyShear", "N1.overturning").map(sheet::written))
                .containsExactly(360.0, 120.0, 240 * 3.0 + 120 * 6);
        assertThat(results.subject().english()).contains("X", "N1");
    }

    @Test
    void withoutPDeltaDriftsAreOnlyAmplified() {
        FakeStructure structure = FakeStructure.weighing(480).plane();
        DesignCases cases = StaticCases.probe(structure, Direction.X, 0.05).publish(structure, "E");
        assertThat(StoryResults.of(sheet, structure, cases, value("Cd", 5), Optional.empty(), BASIS)
                        .worstDrift()
                        .number())
                .isCloseTo(5 * 0.16, EXACT);
    }
}
