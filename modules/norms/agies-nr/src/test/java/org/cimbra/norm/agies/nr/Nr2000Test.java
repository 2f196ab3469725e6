package org.cimbra.norm.agies.nr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.cimbra.base.Direction;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.testkit.NormContract;
import org.cimbra.norm.testkit.Outcome;
import org.cimbra.norm.testkit.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from NR-3's text and the recalled rules in docs/norms.md. */
class Nr2000Test extends NormContract {
    private static final Percentage CLOSE = withinPercentage(0.05);
    private static final TestBuilding SMALL = TestBuilding.uniform(1, 3, 1000, 0.3);
    private static final String NEUTRAL = "[0, 0, 0, 0, 0, 0]";

    @Override
    protected SeismicNorm norm() {
        return new Nr2000();
    }

    @Override
    protected String validParameters() {
        return parameters("E2.2-concrete", NEUTRAL, "");
    }

    private static String parameters(String system, String q, String more) {
        return "{'workClass': 'ordinary', 'protectionLevel': 'C', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52, "
                + more + "'x': {'system': '" + system + "', 'q': " + q + "}, 'y': {'system': 'E2.2-concrete', 'q': "
                + NEUTRAL + "}}";
    }

    private Outcome assess(TestBuilding building, String q, String more) {
        return building.assess(norm(), parameters("E2.2-concrete", q, more));
    }

    @ParameterizedTest
    @CsvSource({
        "E1-masonry-walls, 2.5, ductile",
        "E1-concrete-walls, 3.5, ductile",
        "E1-unreinforced-masonry-walls, 1.0, elastic",
        "E1-interior-reinforced-masonry-walls, 1.7, limited",
        "E1-wood-walls, 4.0, ductile",
        "E1-braced-frames, 3.0, ductile",
        "E2.1-steel, 3.5, ductile",
        "E2.1-concrete, 1.7, limited",
        "E2.2-steel, 5.5, ductile",
        "E2.2-concrete, 5.0, ductile",
        "E3-masonry-walls, 3.5, ductile",
        "E3-concrete-walls, 4.5, ductile",
        "E3-ordinary-braces, 3.5, ductile",
        "E3-eccentric-braces, 4.0, ductile",
        "E4-masonry-walls, 3.5, ductile",
        "E4-concrete-walls, 5.5, ductile",
        "E4-ordinary-braces, 3.5, ductile",
        "E4-eccentric-braces, 5.0, ductile",
        "E5-confined-concrete, 2.0, limited",
        "E5-ordinary-steel, 1.0, elastic",
        "E5-seismic-steel, 2.0, limited",
        "E5-wood, 2.5, ductile"
    })
    void hasEveryRowOfCuadro11(String system, double r0, String ductility) {
        Outcome outcome = SMALL.assess(norm(), parameters(system, "[2.5, 2.5, 0, 0, 0, 0]", ""));
        assertThat(outcome.number("x.R")).isCloseTo(1.2 * r0 * 1.05, CLOSE);
        assertThat(outcome.choice("x.ductility")).isEqualTo(ductility);
        assertThat(outcome.verdicts("System in X")).containsExactly(Verdict.PASSES);
    }

    @Test
    void refusesTheRowsWithoutAFactor() {
        assertThat(SMALL.assess(norm(), parameters("E5-ordinary-concrete", NEUTRAL, ""))
                        .verdicts("System in X"))
                .containsExactly(Verdict.FAILS);
        assertThat(SMALL.assess(norm(), parameters("E6-other", NEUTRAL, "")).messages("invalid-input"))
                .contains("Classify");
    }

    @ParameterizedTest
    @CsvSource({"-2, 0.80, PASSES", "-2.5, 0.795, FAILS"})
    void failsAPoorQualityFactorWithoutClampingIt(double q6, double quality, Verdict verdict) {
        Outcome outcome = assess(SMALL, "[-3, -3, 0, -4, -8, " + q6 + "]", "");
        assertThat(outcome.number("x.R")).isCloseTo(6 * quality, CLOSE);
        assertThat(outcome.verdicts("Quality factor in X")).containsExactly(verdict);
        // Story springs do not show the system, so the step is never done.
        assertThat(outcome.steps().get(2)).isEqualTo(verdict == Verdict.FAILS ? verdict : Verdict.NOT_CHECKED);
    }

    /** D = 2.5·(0.52/0.675)^0.67 = 2.0991, so Sa = 0.8396 and Cs = 0.1399; k = 1.0875. */
    @Test
    void givesTheForcesOfBothLimitStates() {
        Outcome outcome = assess(TestBuilding.uniform(10, 3, 1000, 0.675), NEUTRAL, "");
        assertThat(outcome.baseShear("EX", Direction.X)).isCloseTo(1399.4, CLOSE);
        assertThat(outcome.baseShear("service-EX", Direction.X)).isCloseTo(0.15 * 2.0991 * 10000, CLOSE);
        assertThat(outcome.number("x.k")).isCloseTo(1.0875, CLOSE);
        assertThat(outcome.spectra())
                .extracting(spectrum -> spectrum.at(0.06))
                .containsExactly(0.4 * 1.75, 0.15 * 1.75);
        assertThat(assess(TestBuilding.uniform(10, 3, 1000, 1.5), NEUTRAL, "'periodCap': 1.5, ")
                        .number("x.period"))
                .isCloseTo(1.5 * 0.09 * 30 / Math.sqrt(20), CLOSE);
        assertThat(assess(SMALL, NEUTRAL, "").number("x.baseOverturning")).isCloseTo(1000 / 6.0 * 3, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({
        "15, 2.5, -4, true",
        "16, 0.44, -4, true",
        "16, 0.46, -4, false",
        "16, 1.99, 0, true",
        "16, 2.01, 0, false"
    })
    void allowsTheStaticMethodOnAnyOneCriterion(double height, double period, double q6, boolean allowed) {
        TestBuilding building = TestBuilding.uniform(4, height / 4, 1000, period);
        String q = "[0, 0, 0, 0, 0, " + q6 + "]";
        assertThat(assess(building, q, "'method': 'static', ").verdicts("Static method in X"))
                .containsExactly(allowed ? Verdict.PASSES : Verdict.FAILS);
        assertThat(assess(building, q, "").verdicts("Static method")).isEmpty();
    }

    @Test
    void requiresThreeDimensionsForAnIrregularPlan() {
        String irregular = "[0, 0, 0, -4, 0, 0]";
        assertThat(assess(SMALL, irregular, "").verdicts("Three-dimensional")).containsExactly(Verdict.PASSES);
        assertThat(assess(SMALL.with("activeDofs", "['ux']"), irregular, "").verdicts("Three-dimensional"))
                .containsExactly(Verdict.FAILS);
        assertThat(assess(SMALL.with("activeDofs", "['ux']"), NEUTRAL, "").verdicts("Three-dimensional"))
                .isEmpty();
    }

    /** The elastic sway is 1.0·g·(0.3/2π)² = 0.022356 m, and 5 % more at the edge: drifts of 0.007825 and, for service, 0.002934. */
    @ParameterizedTest
    @CsvSource({"0.0079, 0.0029, PASSES, FAILS", "0.0078, 0.0030, FAILS, PASSES", "null, null, NOT_CHECKED, NOT_CHECKED"
    })
    void checksDriftsOnlyAgainstTheEngineersLimits(
            String limit, String serviceLimit, Verdict yielding, Verdict service) {
        Outcome outcome =
                assess(SMALL, NEUTRAL, "'driftLimit': " + limit + ", 'serviceDriftLimit': " + serviceLimit + ", ");
        assertThat(outcome.number("x.stories.N1.drift")).isCloseTo(0.007825, CLOSE);
        assertThat(outcome.verdicts("Drift in X")).containsExactly(yielding, service);
        assertThat(outcome.steps()).hasSize(9).element(5).isEqualTo(service);
        assertThat(outcome.steps().get(6)).isEqualTo(yielding == Verdict.FAILS ? Verdict.FAILS : Verdict.NOT_CHECKED);
    }

    @Test
    void takesAnUnknownLimitFromAnOverrideAsAnOfficeWouldGiveIt() {
        assertThat(assess(SMALL, NEUTRAL, "'overrides': {'driftLimit': 0.0078, 'service.driftLimit': 0.003}, ")
                        .verdicts("Drift in Y"))
                .containsExactly(Verdict.FAILS, Verdict.PASSES);
    }

    /** θ = g·(1.3/2π)²/3 = 0.13993. */
    @ParameterizedTest
    @CsvSource({"0.14, PASSES", "0.139, FAILS"})
    void addsPDeltaAndChecksStability(double limit, Verdict verdict) {
        Outcome outcome = assess(TestBuilding.uniform(1, 3, 1000, 1.3), NEUTRAL, "'stabilityLimit': " + limit + ", ");
        assertThat(outcome.number("x.stories.N1.drift") / outcome.number("x.stories.N1.elasticDrift"))
                .isCloseTo(6 / (1 - 0.13993), CLOSE);
        assertThat(outcome.verdicts("Stability in X")).containsExactly(verdict);
    }

    @Test
    void scalesTheModalShearOnlyToAFloorThatIsGiven() {
        TestBuilding four = TestBuilding.uniform(4, 3, 1000, 0.5);
        assertThat(assess(four, NEUTRAL, "").verdicts("Least modal shear")).containsExactly(Verdict.NOT_CHECKED);
        assertThat(assess(four, NEUTRAL, "'modalShearFloor': 0.95, ").baseShear("RSX", Direction.X))
                .isCloseTo(0.95 * 4000 / 6, CLOSE);
    }

    /** One story of two bays along X on two axes, crossed by three axes at an angle; one bay is braced. */
    private static TestBuilding skewFrame(double degrees) {
        List<String> joints = new ArrayList<>();
        List<String> members =
                new ArrayList<>(List.of("{'id': 'brace', 'i': 'F00', 'j': 'T10', 'section': 's', 'type': 'truss'}"));
        for (int n = 0; n < 6; n++) {
            int row = n / 3;
            String at = n % 3 + "" + row;
            String plan = "'x': " + (6 * (n % 3) + 5 * row * Math.cos(Math.toRadians(degrees))) + ", 'y': "
                    + 5 * row * Math.sin(Math.toRadians(degrees));
            joints.add("{'id': 'F" + at + "', " + plan
                    + ", 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']}, {'id': 'T" + at + "', " + plan
                    + ", 'z': 3}");
            Stream.of("F" + at, n % 3 > 0 ? "T" + (n % 3 - 1) + row : "", row > 0 ? "T" + n % 3 + "0" : "")
                    .filter(from -> !from.isEmpty())
                    .forEach(from -> members.add(
                            "{'id': '" + from + at + "', 'i': '" + from + "', 'j': 'T" + at + "', 'section': 's'}"));
        }
        return TestBuilding.of("""
                {'format': 1, 'units': {'force': 'kN', 'length': 'm'}, 'stories': [{'id': 'N1', 'elevation': 3}], 'masses': [{'story': 'N1', 'mass': 50, 'x': 6, 'y': 2}],
                 'materials': [{'id': 'm', 'E': 2.5e7, 'nu': 0.2}], 'sections': [{'id': 's', 'material': 'm', 'shape': 'rectangle', 'width': 0.3, 'depth': 0.3}]}""").with("joints", joints.toString()).with("members", members.toString());
    }

    @ParameterizedTest
    @CsvSource({"90, PASSES, 0", "75, PASSES, 0", "105, PASSES, 0", "74, FAILS, 1", "106, FAILS, 1"})
    void checksTheStructuralAxesFromTheModel(double degrees, Verdict verdict, int furtherDirections) {
        Outcome outcome = assess(skewFrame(degrees), NEUTRAL, "");
        assertThat(outcome.verdicts("Angle between")).containsExactly(verdict);
        assertThat(outcome.verdicts("Further directions")).hasSize(furtherDirections);
    }

    @Test
    void showsBesideEachIndexWhatTheModelSays() {
        Outcome frame = assess(skewFrame(90), NEUTRAL, "");
        assertThat(Stream.of("x.q1", "x.q2", "x.q3", "y.q1", "y.q2").map(frame::note))
                .containsExactly(
                        "Model: bays on each axis: 2.",
                        "Model: structural axes: 2.",
                        "Model: braced axes: 1 of 2.",
                        "Model: bays on each axis: 1.",
                        "Model: structural axes: 3.");
        Outcome eccentric = assess(SMALL.with("masses.0.y", "13"), NEUTRAL, "");
        assertThat(eccentric.note("x.q4")).contains("1.2 times the mean");
        assertThat(eccentric.note("x.q5")).contains("0.15 of the plan");
    }
}
