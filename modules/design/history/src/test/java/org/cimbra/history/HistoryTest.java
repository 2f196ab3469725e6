package org.cimbra.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.design.testkit.TestProject.near;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Step-by-step analysis against closed forms. */
class HistoryTest {
    private static final double WEIGHT = 100 * 9.80665;
    private static final String SPRING =
            "'stories': [{'id': 'N1', 'elevation': 3}], 'masses': [{'story': 'N1', 'mass': 100}], 'storySprings': [{'story': 'N1', 'direction': 'x', 'stiffness': 4000, 'yield': 150}]";
    private static final TestProject PORTAL = TestProject.of("""
            'activeDofs': ['ux', 'uz', 'ry'], 'stories': [{'id': 'N1', 'elevation': 4}], 'masses': [{'story': 'N1', 'mass': 100}],
            'materials': [{'id': 'S', 'E': 2e8, 'nu': 0.3}], 'sections': [{'id': 'S', 'material': 'S', 'shape': 'general', 'A': 0.1, 'I33': 4e-4, 'I22': 4e-4, 'J': 1e-4}],
            'joints': [{'id': 'a', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uz', 'ry']}, {'id': 'b', 'x': 0, 'y': 0, 'z': 4}, {'id': 'c', 'x': 6, 'y': 0, 'z': 4}, {'id': 'd', 'x': 6, 'y': 0, 'z': 0, 'restraint': ['ux', 'uz', 'ry']}],
            'members': [{'id': 'L', 'i': 'a', 'j': 'b', 'section': 'S', 'hingeI': {'moment': 120, 'postYieldStiffness': 0}}, {'id': 'R', 'i': 'd', 'j': 'c', 'section': 'S', 'hingeI': {'moment': 120, 'postYieldStiffness': 0}},
              {'id': 'B', 'i': 'b', 'j': 'c', 'section': 'S', 'hingeI': {'moment': 80, 'postYieldStiffness': 0}, 'hingeJ': {'moment': 80, 'postYieldStiffness': 0}}],
            'loadCases': [{'id': 'D', 'type': 'dead', 'jointLoads': [{'joint': 'b', 'fz': -500}, {'joint': 'c', 'fz': -500}]}]""");

    @TempDir
    Path folder;

    /** A ground acceleration that comes at once and stays for three seconds. */
    private String sudden(double level) throws IOException {
        return "{'file': '"
                + Files.writeString(folder.resolve("a.txt"), (level + "\n").repeat(301))
                        .toString()
                        .replace('\\', '/') + "', 'units': 'g', 'dt': 0.01}";
    }

    @Test
    void bothElasticMethodsDoubleTheStaticShear() throws IOException {
        for (String method : List.of("modal", "direct")) {
            JsonNode results = TestProject.of(SPRING)
                    .with(
                            "historyCases",
                            "[{'id': 'H', 'method': '" + method + "', 'damping': 0, 'x': " + sudden(0.1) + "}]")
                    .solved();
            near(results, "cases/H/baseShear/x", 0.2 * WEIGHT, 0.3);
            near(results, "history/H/floorAcceleration/N1/x", 0.2, 0.3);
        }
    }

    /** The load's work equals the energy that is stored and spent: μ = 1 / (2 (1 − P/Fy)). */
    @Test
    void aYieldingSpringReachesTheDuctilityOfTheEnergyBalance() throws IOException {
        JsonNode results = TestProject.of(SPRING)
                .with("historyCases", "[{'id': 'H', 'method': 'nonlinear', 'damping': 0, 'x': " + sudden(0.12) + "}]")
                .solved();
        near(results, "history/H/yielded/0/ductility", 1 / (2 * (1 - 0.12 * WEIGHT / 150)), 1);
        near(results, "cases/H/baseShear/x", 150, 0.01);
        assertThat(results.at("/history/H/energyError").asDouble(1)).isLessThan(0.01);
    }

    @Test
    void aPushoverReachesThePlasticCollapseLoadLessPDelta() {
        TestProject pushed = PORTAL.with(
                "historyCases",
                "[{'id': 'P', 'method': 'pushover', 'direction': 'x', 'roofDrift': 0.03}, {'id': 'G', 'method': 'pushover', 'direction': 'x', 'roofDrift': 0.03, 'gravity': {'D': 1}}]");
        JsonNode results = pushed.solved();
        double mechanism = (2 * 120 + 2 * 80) / 4.0;
        near(results, "cases/P/baseShear/x", mechanism, 0.1);
        JsonNode curve = results.at("/history/G/capacity");
        near(curve, (curve.size() - 1) + "/1", mechanism - 1000 * 0.03, 2);
        assertThat(results.at("/history/P/yielded")).hasSize(4);
    }

    @Test
    void hingesAreHeldAgainstTheRotationLimit() throws IOException {
        TestProject shaken =
                PORTAL.with("historyCases", "[{'id': 'H', 'method': 'nonlinear', 'x': " + sudden(0.07) + "}]");
        double rotation = shaken.solved().at("/history/H/yielded").findValues("plastic").stream()
                .mapToDouble(JsonNode::asDouble)
                .max()
                .orElseThrow();
        for (double share : new double[] {0.999, 1.001}) {
            assertThat(Oscillators.verdicts(
                            shaken.with("historySettings.rotationLimit", String.valueOf(share * rotation))
                                    .solved(),
                            "Plastic rotation"))
                    .containsExactly(share < 1 ? "fails" : "passes");
        }
    }

    @Test
    void aCollapseIsAnErrorWithItsTimeAndNoResult() throws IOException {
        JsonNode results = PORTAL.with(
                        "historyCases",
                        "[{'id': 'H', 'method': 'nonlinear', 'gravity': {'D': 1}, 'x': " + sudden(0.2) + "}]")
                .results();
        assertThat(results.get("diagnostics").findValuesAsText("code")).contains("collapse");
        assertThat(results.get("diagnostics").toString())
                .containsPattern("\\d s")
                .contains("N1");
        assertThat(results.at("/cases/H").isMissingNode()).isTrue();
    }

    private TestProject spring(String keys, double level) throws IOException {
        return TestProject.of(SPRING)
                .with("historyCases", "[{'id': 'H', " + keys + ", 'x': " + Oscillators.sudden(folder, level, 4) + "}]");
    }

    /** Rayleigh's ratio is a / 2ω + b ω / 2. */
    @Test
    void dampingIsFivePercentUnlessGiven() throws IOException {
        double omega = Math.sqrt(40);
        near(
                spring("'method': 'modal'", 0.1).solved(),
                "cases/H/baseShear/x",
                0.1 * WEIGHT * Oscillators.overshoot(0.05),
                0.02);
        near(
                spring("'method': 'direct', 'rayleigh': {'mass': 0.5, 'stiffness': 0.02}", 0.1)
                        .solved(),
                "cases/H/baseShear/x",
                0.1 * WEIGHT * Oscillators.overshoot(0.5 / (2 * omega) + 0.02 * omega / 2),
                0.05);
    }

    /** The spring yields at a drift of 0.0125, so a ductility of 8 is a drift of 0.1. */
    @ParameterizedTest
    @CsvSource({"7.8, false", "8.2, true"})
    void aDriftOverTenPercentGetsAWarning(double ductility, boolean warned) throws IOException {
        JsonNode results = spring("'method': 'nonlinear', 'damping': 0", (1 - 1 / (2 * ductility)) * 150 / WEIGHT)
                .solved();
        assertThat(results.get("diagnostics").findValuesAsText("code").contains("large-displacement"))
                .isEqualTo(warned);
    }

    private static TestProject twoSprings(double lower) {
        return TestProject.of("""
                'stories': [{'id': 'N1', 'elevation': 3}, {'id': 'N2', 'elevation': 6}], 'masses': [{'story': 'N1', 'mass': 100}, {'story': 'N2', 'mass': 100}],
                'storySprings': [{'story': 'N1', 'direction': 'x', 'stiffness': 1}, {'story': 'N2', 'direction': 'x', 'stiffness': 4000, 'yield': 100}]""").with("storySprings.0.stiffness", String.valueOf(lower));
    }

    /** The upper story yields at 100 kN. With equal springs and masses the first mode is (0.618, 1). */
    @Test
    void aPushoverFollowsItsPatternToThreePercentOfTheHeight() {
        JsonNode results = twoSprings(4000)
                .with(
                        "historyCases",
                        "[{'id': 'M', 'method': 'pushover', 'direction': 'x'}, {'id': 'U', 'method': 'pushover', 'direction': 'x', 'pattern': 'uniform'}]")
                .solved();
        near(results, "cases/M/baseShear/x", 100 * (1 + Math.sqrt(5)) / 2, 0.01);
        near(results, "cases/U/baseShear/x", 200, 0.01);
        JsonNode curve = results.at("/history/M/capacity");
        near(curve, (curve.size() - 1) + "/0", 0.03 * 6, 0.5); // The last step may go a little past it.
    }

    /** The first mode holds 90 % of the mass when its shape is (0.5, 1), which needs a lower spring 1.5 times the upper. */
    @Test
    void modesWithUnderNinetyPercentOfTheMassGetAWarning() throws IOException {
        String modal = "[{'id': 'H', 'method': 'modal', 'x': " + sudden(0.1) + "}]";
        assertThat(twoSprings(5900)
                        .with("modal.modes", "1")
                        .with("historyCases", modal)
                        .messages())
                .doesNotContain("taken as rigid");
        assertThat(twoSprings(6100)
                        .with("modal.modes", "1")
                        .with("historyCases", modal)
                        .messages())
                .contains("taken as rigid");
    }

    @Test
    void whatStandsOnTheBaseTakesTheGroundsSpectrum() throws IOException {
        HistoryDesign design = spring("'method': 'modal'", 0.1)
                .analysis()
                .design(HistoryDesign.class)
                .orElseThrow();
        assertThat(design.acceleration(Optional.empty(), 0).orElseThrow()).isCloseTo(0.1, withinPercentage(1e-6));
        assertThat(design.acceleration(Optional.empty(), 0.5).orElseThrow())
                .isCloseTo(0.1 * Oscillators.overshoot(0.05), withinPercentage(0.02));
    }

    @Test
    void casesThatCannotRunAreRefused() throws IOException {
        assertThat(spring("'method': 'modal', 'damping': 1", 0.1).messages()).contains("a ratio below 1");
        assertThat(spring("'method': 'modal', 'pDelta': true", 0.1).messages()).contains("needs the loads");
        assertThat(spring("'method': 'modal'", 0).messages()).contains("has no motion");
        TestProject modal = spring("'method': 'modal'", 0.1);
        assertThat(modal.without("historyCases.0.x").messages()).contains("has no record");
        assertThat(modal.with("historyCases.0.id", "'HIST'").messages()).contains("another case has this id");
        assertThat(modal.with("historyCases.0.x.channel", "'2'").messages()).contains("the number, from 1");
        assertThat(modal.with("historyCases.0.x", "{'synthetic': 1}").messages())
                .contains("needs the norm");
        assertThat(modal.with("historyCases.0.x", "{'synthetic': 1, 'duration': 1.99}")
                        .messages())
                .contains("from 2 to 300");
        assertThat(modal.with("historyCases.0.x", "{'synthetic': 1, 'duration': 301}")
                        .messages())
                .contains("from 2 to 300");
        assertThat(modal.with("historySettings.to", "101").messages()).contains("below 100 s");
    }

    /** The drift reaches 0.05, at a ductility of 4. */
    @ParameterizedTest
    @CsvSource({"0.049, true", "0.051, false"})
    void underGravityTheCollapseDriftEndsTheCase(String limit, boolean collapses) throws IOException {
        JsonNode results = spring("'method': 'nonlinear', 'damping': 0, 'gravity': {'D': 1}", 0.875 * 150 / WEIGHT)
                .with("loadCases", "[{'id': 'D', 'type': 'dead'}]")
                .with("historySettings.collapseDrift", limit)
                .results();
        assertThat(results.get("diagnostics").findValuesAsText("code").contains("collapse"))
                .isEqualTo(collapses);
    }
}
