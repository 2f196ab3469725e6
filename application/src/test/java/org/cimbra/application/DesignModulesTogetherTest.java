package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** What needs several design modules or a printed report, and the slow step-by-step example. */
class DesignModulesTogetherTest {

    private static List<String> failing(TestProject sketch) {
        List<String> clauses = new ArrayList<>();
        for (JsonNode check : sketch.solved().get("checks")) {
            if (check.get("verdict").asText().equals("fails")) {
                clauses.add(check.get("clause").asText());
            }
        }
        return clauses;
    }

    @Test
    void chapterFourFailsWhatItShould() {
        TestProject example = TestProject.example("step-by-step");
        assertThat(failing(example)).isEmpty();
        assertThat(failing(example.with("historyCases.0.x.scale", "0.5"))).containsOnly("NR-3:2000 §4.5");
        assertThat(failing(example.with("historyCases.0.x.synthetic", "2"))).contains("NR-3:2000 §4.3");
        assertThat(failing(example.with("historyCases.0.x.duration", "12"))).contains("NR-3:2000 §4.6");
        assertThat(failing(example.with("historySettings.ductilityLimit", "1.01")))
                .containsOnly("NR-3:2000 §4.8");
    }

    @Test
    void aRigidComponentTakesItsFloorsAcceleration() {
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

    @Test
    void storiesAloneMakeAReport() throws IOException {
        TestProject stories = TestProject.of("""
                'stories': [{'id': 'N1', 'elevation': 4}, {'id': 'N2', 'elevation': 8}],
                'seismic': {'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'protectionLevel': 'D', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52},
                'components': [{'id': 'caldera', 'type': 'boiler', 'story': 'N2', 'weight': 10}]""");
        assertThat(Printed.of(stories.project()).text()).contains("caldera", "Componentes");
    }
}
