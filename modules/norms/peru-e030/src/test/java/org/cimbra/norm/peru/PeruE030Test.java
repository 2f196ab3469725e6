package org.cimbra.norm.peru;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.cimbra.base.Direction;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.testkit.NormContract;
import org.cimbra.norm.testkit.Outcome;
import org.cimbra.norm.testkit.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeruE030Test extends NormContract {
    private static final TestBuilding FOUR = TestBuilding.uniform(4, 3, 1000, 0.3);

    @Override
    protected SeismicNorm norm() {
        return new PeruE030();
    }

    @Override
    protected String validParameters() {
        return parameters("C", "concrete-dual", "");
    }

    private static String parameters(String category, String system, String more) {
        return "{'zone': 4, 'soil': 'S2', " + more + "'category': '" + category + "', 'x': {'system': '" + system
                + "'}, 'y': {'system': 'concrete-dual'}}";
    }

    /** The 14-storey building of skyzizars/automatizacion_estructural, which weighs 14,044.93 tonf. */
    @ParameterizedTest
    @CsvSource({
        "C, concrete-dual, 0.836, 1.168, 1701.02",
        "C, concrete-dual, 1.041, 1.271, 1366.04",
        "A2, concrete-frames, 0.836, 1.168, 2232.58",
        "A2, concrete-dual, 1.041, 1.271, 2049.06"
    })
    void givesThePublishedBaseShears(String category, String system, double period, double k, double baseShear) {
        Outcome outcome =
                TestBuilding.uniform(14, 3, 14044.93 / 14, period).assess(norm(), parameters(category, system, ""));
        assertThat(outcome.number("x.baseShear")).isCloseTo(baseShear, within(0.01));
        assertThat(outcome.number("x.k")).isCloseTo(k, within(0.001));
    }

    /** With C/R held at 0.11 the static shear governs; the forces are scaled to 80 % of it and the displacements are not. */
    @Test
    void scalesForcesButNotDisplacements() {
        Outcome outcome = TestBuilding.uniform(1, 60, 1000, 3).assess(norm(), validParameters());
        double elastic = 0.4725 * 2.5 * 0.6 * 2 / 9;
        assertThat(outcome.baseShear("RSX", Direction.X)).isCloseTo(0.8 * 0.4725 * 0.11 * 1000, withinPercentage(1e-4));
        double perG = 9.80665 * Math.pow(3 / (2 * Math.PI), 2);
        assertThat(outcome.number("x.stories.N1.displacement"))
                .isCloseTo(0.75 * 7 * perG * (elastic / 7 + 0.05 * 0.4725 * 0.11), withinPercentage(1e-4));
    }

    /** The drift is 0.75·1.18125·1.05·g·(T/2π)²/3, against 0.007. */
    @ParameterizedTest
    @CsvSource({"0.30, PASSES", "0.305, FAILS"})
    void checksTheDrift(double period, Verdict verdict) {
        assertThat(TestBuilding.uniform(1, 3, 1000, period)
                        .assess(norm(), validParameters())
                        .verdicts("Drift in X"))
                .containsExactly(verdict);
    }

    @Test
    void irregularitiesLowerRAndMayBeBarred() {
        Outcome soft = FOUR.scaled("storySprings.0.stiffness", 0.75)
                .scaled("storySprings.1.stiffness", 0.75)
                .assess(norm(), parameters("C", "concrete-dual", "'reentrantCorner': true, "));
        assertThat(soft.number("y.R")).isCloseTo(7 * 0.75 * 0.9, within(1e-9));
        assertThat(soft.verdicts("Irregularities")).containsExactly(Verdict.PASSES);
        assertThat(FOUR.assess(norm(), parameters("A2", "concrete-dual", "'reentrantCorner': true, "))
                        .verdicts("Irregularities"))
                .containsExactly(Verdict.FAILS);
    }

    /** An edge ratio of 1.4 counts only once the drift passes half of its limit. */
    @ParameterizedTest
    @CsvSource({"0.1, 1", "0.3, 0.75"})
    void countsTorsionOnlyInFlexibleBuildings(double period, double factor) {
        assertThat(TestBuilding.uniform(1, 3, 1000, period)
                        .with("masses.0.y", "17")
                        .assess(norm(), validParameters())
                        .number("Ip"))
                .isEqualTo(factor);
    }

    @ParameterizedTest
    @CsvSource({"30, PASSES", "31, FAILS"})
    void limitsTheStaticMethod(double height, Verdict verdict) {
        assertThat(TestBuilding.uniform(10, height / 10, 1000, 0.6)
                        .assess(norm(), parameters("C", "concrete-dual", "'method': 'static', "))
                        .verdicts("Static method in X"))
                .containsExactly(verdict);
    }
}
