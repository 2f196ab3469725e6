package org.cimbra.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Step-by-step analysis against closed forms, and the verdicts of chapter 4. */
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
            TestProject.near(results, "cases/H/baseShear/x", 0.2 * WEIGHT, 0.3);
            TestProject.near(results, "history/H/floorAcceleration/N1/x", 0.2, 0.3);
        }
    }

    /** The load's work equals the energy that is stored and spent: μ = 1 / (2 (1 − P/Fy)). */
    @Test
    void aYieldingSpringReachesTheDuctilityOfTheEnergyBalance() throws IOException {
        JsonNode results = TestProject.of(SPRING)
                .with("historyCases", "[{'id': 'H', 'method': 'nonlinear', 'damping': 0, 'x': " + sudden(0.12) + "}]")
                .solved();
        TestProject.near(results, "history/H/yielded/0/ductility", 1 / (2 * (1 - 0.12 * WEIGHT / 150)), 1);
        TestProject.near(results, "cases/H/baseShear/x", 150, 0.01);
        assertThat(results.at("/history/H/energyError").asDouble(1)).isLessThan(0.01);
    }

    @Test
    void aPushoverReachesThePlasticCollapseLoadLessPDelta() throws IOException {
        TestProject pushed = PORTAL.with(
                "historyCases",
                "[{'id': 'P', 'method': 'pushover', 'direction': 'x', 'roofDrift': 0.03}, {'id': 'G', 'method': 'pushover', 'direction': 'x', 'roofDrift': 0.03, 'gravity': {'D': 1}}]");
        JsonNode results = pushed.solved();
        double mechanism = (2 * 120 + 2 * 80) / 4.0;
        TestProject.near(results, "cases/P/baseShear/x", mechanism, 0.1);
        JsonNode curve = results.at("/history/G/capacity");
        TestProject.near(curve, (curve.size() - 1) + "/1", mechanism - 1000 * 0.03, 2);
        assertThat(results.at("/history/P/yielded")).hasSize(4);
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

    private static List<String> failing(TestProject sketch) throws IOException {
        List<String> clauses = new ArrayList<>();
        for (JsonNode check : sketch.solved().get("checks")) {
            if (check.get("verdict").asText().equals("fails")) {
                clauses.add(check.get("clause").asText());
            }
        }
        return clauses;
    }

    @Test
    void chapterFourFailsWhatItShould() throws IOException {
        TestProject example = TestProject.example("step-by-step");
        assertThat(failing(example)).isEmpty();
        assertThat(failing(example.with("historyCases.0.x.scale", "0.5"))).containsOnly("NR-3:2000 §4.5");
        assertThat(failing(example.with("historyCases.0.x.synthetic", "2"))).contains("NR-3:2000 §4.3");
        assertThat(failing(example.with("historyCases.0.x.duration", "12"))).contains("NR-3:2000 §4.6");
        assertThat(failing(example.with("historySettings.ductilityLimit", "1.01")))
                .containsOnly("NR-3:2000 §4.8");
    }

    @Test
    void aRigidComponentTakesItsFloorsAcceleration() throws IOException {
        JsonNode results = TestProject.example("step-by-step")
                .with("componentSettings", "{'useHistory': true}")
                .with("components", "[{'id': 'T', 'type': 'heavy-equipment', 'story': 'N3', 'weight': 1}]")
                .solved();
        double floor = 0;
        for (JsonNode run : results.get("history")) {
            floor = Math.max(
                    floor,
                    Math.max(
                            run.at("/floorAcceleration/N3/x").asDouble(),
                            run.at("/floorAcceleration/N3/y").asDouble()));
        }
        assertThat(results.at("/components/T").toString())
                .contains(String.valueOf(floor).substring(0, 5));
    }
}
