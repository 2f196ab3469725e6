package org.cimbra.foundations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoundationsTest {
    /** A 2 × 2 m footing, 0.5 m thick and weightless, under a 3 m column with 400 kN on it. */
    private static TestProject column(double push) {
        return TestProject.of("""
                'materials': [{'id': 'c', 'E': 25e6, 'nu': 0.2}], 'sections': [{'id': 's', 'material': 'c', 'shape': 'rectangle', 'width': 0.5, 'depth': 0.5}],
                'joints': [{'id': 'a', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']}, {'id': 'b', 'x': 0, 'y': 0, 'z': 3}],
                'members': [{'id': 'm', 'i': 'a', 'j': 'b', 'section': 's'}],
                'foundations': {'soil': {'service': 200}, 'concreteWeight': 0, 'footings': [{'id': 'Z', 'joint': 'a', 'sizeX': 2, 'sizeY': 2, 'thickness': 0.5}]}
                """)
                .with(
                        "loadCases",
                        "[{'id': 'D', 'type': 'dead', 'jointLoads': [{'joint': 'b', 'fz': -400, 'fx': " + push
                                + "}]}]");
    }

    @Test
    void theShearActsOverTheFootingsThicknessToo() throws IOException {
        TestProject.near(
                column(20).solved(), "foundations/footings/Z/service/pressure", 100 + 20 * 3.5 / (2 * 4 / 6.0), 1e-6);
    }

    @Test
    void partialContactFailsTheCheck() throws IOException {
        JsonNode results = column(60).solved();
        TestProject.near(
                results, "foundations/footings/Z/service/pressure", 2 * 400 / (3 * 2 * (1 - 60 * 3.5 / 400)), 1e-4);
        assertThat(results.get("status").asInt()).isEqualTo(1);
    }

    @Test
    void anOverturnedFootingHasNoPressure() throws IOException {
        JsonNode results = column(130).solved();
        assertThat(results.at("/foundations/footings/Z/service").has("pressure"))
                .isFalse();
        assertThat(results.get("status").asInt()).isEqualTo(1);
    }

    @Test
    void pilesShareTheMomentByTheirLever() throws IOException {
        TestProject.near(
                column(20)
                        .with("foundations.footings.0.piles", "{'countX': 2, 'countY': 2, 'spacing': 1.4}")
                        .solved(),
                "foundations/footings/Z/service/pileLoad",
                100 + 70 / 1.4 / 2,
                1e-6);
    }

    /** Kramer, Geotechnical Earthquake Engineering, example 11.1. */
    @Test
    void mononobeOkabeAgreesWithTheTextbook() throws IOException {
        JsonNode wall = column(0)
                .with(
                        "foundations.retainingWalls",
                        "[{'id': 'w', 'height': 5, 'unitWeight': 17.27, 'friction': 34, 'wallFriction': 17, 'kh': 0.15, 'kv': 0.075}]")
                .solved()
                .at("/foundations/retainingWalls/w");
        TestProject.near(wall, "KA", 0.256, 0.3);
        TestProject.near(wall, "KAE", 0.362, 0.3);
        TestProject.near(wall, "PAE", 72.3, 0.3);
    }

    @ParameterizedTest
    @CsvSource({"4.1, 50, true", "4, 50, false", "3, 2.9, true", "3, 3, false", "2, 0, false"})
    void heightAndDistanceDecideOnSeismicDesign(double height, double distance, boolean needed) throws IOException {
        assertThat(column(0)
                        .with(
                                "foundations.retainingWalls",
                                "[{'id': 'w', 'height': " + height + ", 'distance': " + distance + "}]")
                        .solved()
                        .at("/foundations/retainingWalls/w/seismicDesign")
                        .asBoolean())
                .isEqualTo(needed);
    }

    @Test
    void tiesJoinNeighboursFromLevelC() throws IOException {
        TestProject hospital = TestProject.example("hospital-2000");
        JsonNode ties = hospital.solved().at("/foundations/ties");
        assertThat(ties).hasSize(4 * 4 + 5 * 3);
        ties.forEach(
                tie -> TestProject.near(tie, "tieForce", 0.1 * tie.get("Pm").asDouble(), 1e-6));
        assertThat(hospital.with("seismic.protectionLevel", "'B'").solved().at("/foundations/ties"))
                .isEmpty();
    }
}
