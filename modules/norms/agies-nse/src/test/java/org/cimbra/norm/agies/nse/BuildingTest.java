package org.cimbra.norm.agies.nse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.norm.agies.nse.Nse.BETA;
import static org.cimbra.norm.agies.nse.Nse.SMALL;
import static org.cimbra.norm.agies.nse.Nse.assess;
import static org.cimbra.norm.agies.nse.Nse.system;

import java.util.Map;
import org.assertj.core.data.Percentage;
import org.cimbra.base.Direction;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.testkit.Outcome;
import org.cimbra.norm.testkit.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule and check on buildings simple enough to work by hand. */
class BuildingTest {
    private static final Percentage CLOSE = withinPercentage(1e-4);
    private static final TestBuilding FOUR = TestBuilding.uniform(4, 3, 1000, 0.5);

    /** Ta = 0.047·30^0.9 = 1.0035 s; Sa = 0.6171/T; Cs = Sa/(8·βd), at least 0.044·0.99 = 0.04356. */
    @ParameterizedTest
    @CsvSource({"1.0035, 1.0035, 0.0768, 1.2517", "2, 1.4049, 0.05485, 1.4524"})
    void limitsThePeriodAndDistributesTheShear(double modal, double period, double cs, double k) {
        Outcome outcome = assess(TestBuilding.uniform(10, 3, 1000, modal), system("E1-concrete-DA"));
        assertThat(outcome.number("x.period")).isCloseTo(period, withinPercentage(0.01));
        assertThat(outcome.number("x.baseShear")).isCloseTo(cs * 10000, withinPercentage(0.05));
        assertThat(outcome.number("x.stories.N10.storyForce") / outcome.number("x.stories.N1.storyForce"))
                .isCloseTo(Math.pow(10, k), withinPercentage(0.05));
    }

    @Test
    void keepsTheMinimumShears() {
        TestBuilding tower = TestBuilding.uniform(30, 4, 1000, 4);
        assertThat(assess(tower).number("x.Cs")).isCloseTo(0.044 * 0.99, CLOSE);
        assertThat(assess(tower, "'x': {'system': 'E7-3B', 'KT': 0.072, 'exponent': 0.8}")
                        .number("x.Cs"))
                .isCloseTo(0.75 * 0.66 * 0.55 / 1.5, CLOSE);
    }

    @Test
    void theStaticMethodSkipsTheRisingBranchAndTheModalOneIsScaledUpToIt() {
        Outcome outcome = assess(TestBuilding.uniform(1, 4, 1000, 0.05));
        assertThat(outcome.baseShear("EX", Direction.X)).isCloseTo(990 / (8 * BETA), CLOSE);
        assertThat(outcome.number("x.modalShear"))
                .isCloseTo(990 * (0.4 + 0.6 * 0.05 / (0.2 * 0.6171 / 0.99)) / (8 * BETA), CLOSE);
        assertThat(outcome.baseShear("RSX", Direction.X)).isCloseTo(0.85 * 990 / (8 * BETA), CLOSE);
        assertThat(assess(TestBuilding.uniform(1, 4, 1000, 0.05), "'reentrantCorner': true")
                        .baseShear("RSX", Direction.X))
                .isCloseTo(990 / (8 * BETA), CLOSE);
        assertThat(assess(SMALL).number("x.modalScale")).isEqualTo(1);
    }

    /** On the plateau, one story sways Sa·g·(T/2π)², and an eccentricity of 1 m adds 5 % at the edge. */
    @ParameterizedTest
    @CsvSource({"0.5, modal, PASSES, PASSES", "0.55, static, PASSES, WARNING", "0.6, modal, FAILS, WARNING"})
    void checksTheDrift(double period, String method, Verdict table, Verdict framesAlone) {
        Outcome outcome = assess(TestBuilding.uniform(1, 3, 1000, period), "'method': '" + method + "'");
        double sway = 0.99 / (8 * BETA) * 9.80665 * Math.pow(period / (2 * Math.PI), 2);
        assertThat(outcome.number("x.stories.N1.drift")).isCloseTo(5.5 * 1.05 * sway / 3, CLOSE);
        assertThat(outcome.verdicts("Drift in X")).containsExactly(table, framesAlone);
        assertThat(outcome.status()).isEqualTo(table == Verdict.FAILS ? 1 : 0);
    }

    /** For one story θ = W/(k·h) = g·(T/2π)²/h. The limit is 0.5/Cd = 0.125. */
    @ParameterizedTest
    @CsvSource({"1, 0.0828, 1, PASSES", "1.2, 0.11924, 1.13538, PASSES", "1.3, 0.13993, 1.16270, FAILS"})
    void checksStabilityAndAmplifies(double period, double theta, double factor, Verdict verdict) {
        Outcome outcome = assess(TestBuilding.uniform(1, 3, 1000, period), system("E3-RED"));
        assertThat(outcome.number("x.stories.N1.theta")).isCloseTo(theta, withinPercentage(0.01));
        assertThat(outcome.number("x.stories.N1.drift") / outcome.number("x.stories.N1.elasticDrift"))
                .isCloseTo(4 * factor, withinPercentage(0.01));
        assertThat(outcome.combinations().get("CRA-6/1").get("RSX+e")).isCloseTo(1.2 * factor, withinPercentage(0.01));
        assertThat(outcome.verdicts("Stability in X")).containsExactly(verdict);
    }

    /** The first two modes of four equal stories move 89.3 % and 8.3 % of the mass. */
    @ParameterizedTest
    @CsvSource({"2, 0.8934, FAILS", "5, 0.9768, PASSES"})
    void checksTheModalMass(int modes, double captured, Verdict verdict) {
        Outcome outcome = assess(FOUR.with("modal.modes", "" + modes));
        assertThat(outcome.number("x.massParticipation")).isCloseTo(captured, within(1e-4));
        assertThat(outcome.verdicts("Modal mass in X")).containsExactly(verdict);
    }

    /** With the mass e from the middle of this plan, the edge ratio is 1 + (e + 1)/20. */
    @ParameterizedTest
    @CsvSource({"2.9, II, none, PASSES", "5, IV, irregular, PASSES", "8, II, extreme, PASSES", "8, IV, extreme, WARNING"
    })
    void findsTorsionAndAmplifiesIt(double eccentricity, String category, String grade, Verdict allowed) {
        Outcome outcome = assess(SMALL.with("masses.0.y", "" + (10 + eccentricity)), "'category': '" + category + "'");
        double ratio = 1 + (eccentricity + 1) / 20;
        assertThat(outcome.number("x.irregularities.torsionRatio")).isCloseTo(ratio, CLOSE);
        assertThat(outcome.choice("x.irregularities.H1")).isEqualTo(grade);
        assertThat(outcome.verdicts("Irregularities")).containsExactly(allowed);
        assertThat(outcome.messages("irregular").contains("H1")).isEqualTo(!grade.equals("none"));
        assertThat(outcome.number("x.modalShearFloor")).isEqualTo(grade.equals("none") ? 0.85 : 1);
        assertThat(outcome.has("x.stories.N1.Ax") ? outcome.number("x.stories.N1.designEccentricity") : 1)
                .isCloseTo(Math.max(1, Math.pow(ratio / 1.2, 2)), CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"0.81, none", "0.79, irregular", "0.69, extreme"})
    void findsASoftStoryAgainstTheThreeAbove(double share, String grade) {
        Outcome outcome =
                assess(FOUR.scaled("storySprings.0.stiffness", share).scaled("storySprings.1.stiffness", share));
        assertThat(outcome.choice("x.irregularities.V1")).isEqualTo(grade);
        assertThat(outcome.choice("y.irregularities.V1")).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource({"1, 1.49, false", "1, 1.51, true", "3, 0.3, false", "3, 1.6, true"})
    void findsAHeavyStoryButNotALightRoof(int story, double factor, boolean irregular) {
        assertThat(assess(FOUR.scaled("masses." + story + ".mass", factor)).flag("irregularities.V2"))
                .isEqualTo(irregular);
    }

    @ParameterizedTest
    @CsvSource({"16, false", "15, true"})
    void findsASetback(double width, boolean irregular) {
        assertThat(assess(FOUR.with("storySprings.15.position", "" + width)).flag("x.irregularities.V3"))
                .isEqualTo(irregular);
    }

    @Test
    void asksWhatTheModelCannotShowAndBarsTheStaticMethodForIrregularBuildings() {
        assertThat(assess(FOUR).messages("question")).contains("Re-entrant corner", "Weak story");
        assertThat(assess(FOUR, "'method': 'static'").verdicts("Static method in X"))
                .containsExactly(Verdict.PASSES);
        Outcome weak = assess(FOUR, "'method': 'static'", "'weakStory': 'extreme'");
        assertThat(weak.verdicts("Static method in X")).containsExactly(Verdict.WARNING);
        assertThat(weak.verdicts("Irregularities")).containsExactly(Verdict.WARNING);
        assertThat(weak.messages("question")).doesNotContain("weakStory");
    }

    /** The building moves 5.5·1.05·0.001228 = 0.00709 m; with a neighbour's 0.01 m that makes 0.01226 m. */
    @ParameterizedTest
    @CsvSource({"0.0123, PASSES", "0.0122, FAILS"})
    void checksTheSeparation(double gap, Verdict verdict) {
        assertThat(assess(SMALL, "'x': {'system': 'E1-AD', 'neighbourDisplacement': 0.01, 'gap': " + gap + "}")
                        .verdicts("Separation in X"))
                .containsExactly(verdict);
    }

    @Test
    void generatesTheCombinations() {
        TestBuilding loaded = SMALL.with(
                "loadCases",
                "[{'id': 'M', 'type': 'dead'}, {'id': 'V', 'type': 'live'}, {'id': 'W', 'type': 'wind'}, {'id': 'A', 'type': 'ash'}]");
        Map<String, Map<String, Double>> strength = assess(loaded).combinations();
        assertThat(strength.values())
                .contains(
                        Map.of("M", 1.4),
                        Map.of("M", 1.2, "V", 1.6, "A", 0.5),
                        Map.of("M", 1.2, "A", 1.6, "W", -0.5),
                        Map.of("M", 1.2, "W", 1.0, "V", 1.0, "A", 0.5),
                        Map.of("M", 0.9, "W", -1.0),
                        Map.of("M", 1.398, "V", 1.0, "RSX+e", 1.2, "RSY", 0.36),
                        Map.of("M", 0.702, "RSY+e", 3.0, "RSX", 0.9))
                .hasSize(17);
        assertThat(assess(loaded.with("design.method", "'asd'"), "'category': 'I'", "'earthquake': 'basic'")
                        .combinations()
                        .values())
                .contains(
                        Map.of("M", 0.4614, "RSX+e", 0.7, "RSY", 0.21),
                        Map.of("M", 1.0, "V", 0.75, "W", 0.45, "A", 0.75));
        Map<String, Map<String, Double>> statics =
                assess(loaded, "'method': 'static'", system("E1-concrete-DA")).combinations();
        assertThat(statics.keySet()).filteredOn(id -> id.startsWith("CR5/")).hasSize(16);
        assertThat(statics.values()).contains(Map.of("M", 0.702, "EX-e", -1.2, "EY", 0.36));
    }
}
