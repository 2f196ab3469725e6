package org.cimbra.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.design.testkit.TestProject.near;
import static org.cimbra.wind.Buildings.q;

import com.fasterxml.jackson.databind.JsonNode;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ASCE 7-16 chapters 29 and 30, whose coefficients are recalled, and the 80 kg/m² of NSE 7.5 §4.1.3. */
class CladdingPressureTest {
    private static final double ROUND_OFF = 1e-6;

    private static JsonNode item(TestProject building, String keys) {
        return building.with("wind.items", "[{'id': 'i', " + keys + "}]")
                .solved()
                .at("/wind/items/i");
    }

    /** GCp holds up to a small area and from 46.5 m², and is linear in the logarithm between. */
    @ParameterizedTest
    @CsvSource({
        "wall, 18.3, 0.93, 1.1, 0.8", "wallCorner, 18.3, 0.93, 1.4, 0.8", "roof, 18.3, 0.93, 1.7, 1.0",
                "roofEdge, 18.3, 0.93, 2.3, 1.4", "roofCorner, 18.3, 0.93, 3.2, 1.4",
        "wall, 18.4, 1.86, 0.9, 0.7", "wallCorner, 18.4, 1.86, 1.8, 1.0", "roof, 18.4, 0.93, 1.4, 0.9",
                "roofEdge, 18.4, 0.93, 2.3, 1.6", "roofCorner, 18.4, 0.93, 3.2, 2.3"
    })
    void eachZoneHasItsCoefficient(String kind, double height, double smallArea, double small, double large) {
        String items =
                "[{'id': 'small', 'kind': 'K', 'area': 0.5}, {'id': 'middle', 'kind': 'K', 'area': %s}, {'id': 'large', 'kind': 'K', 'area': 60}]"
                        .formatted(Math.sqrt(smallArea * 46.5));
        JsonNode found = Buildings.box(20, 10, height)
                .with("wind.items", items.replace("K", kind))
                .solved()
                .at("/wind/items");
        near(found, "small/pressure", q(height) * (small + 0.18), ROUND_OFF);
        near(found, "middle/coefficient", (small + large) / 2, ROUND_OFF);
        near(found, "large/force", 60 * q(height) * (large + 0.18), ROUND_OFF);
    }

    @Test
    void aParapetTakesTheWallsPressureAndTheRoofCornersSuction() {
        double low = Math.log(10 / 0.93) / Math.log(46.5 / 0.93);
        double tall = Math.log(10 / 1.86) / Math.log(46.5 / 1.86);
        near(
                item(Buildings.box(20, 10, 10), "'kind': 'parapet', 'area': 10, 'height': 11"),
                "pressure",
                q(11) * (1.0 - 0.3 * low + 3.2 - 1.8 * low),
                ROUND_OFF);
        near(
                item(Buildings.box(20, 10, 30), "'kind': 'parapet', 'area': 10"),
                "pressure",
                q(30) * (0.9 - 0.3 * tall + 3.2 - 0.9 * low),
                ROUND_OFF);
    }

    @ParameterizedTest
    @CsvSource({"10, 3", "4, 14"})
    void signsAndOtherStructuresTakeThePressureAtTheirOwnHeight(double roof, double height) {
        TestProject box = Buildings.box(20, 10, roof);
        near(
                item(box, "'kind': 'sign', 'area': 4, 'height': " + height),
                "force",
                q(height) * 0.85 * 1.95 * 4,
                ROUND_OFF);
        near(
                item(box, "'kind': 'other', 'area': 4, 'coefficient': -1.3, 'height': " + height),
                "force",
                q(height) / 0.85 * 0.85 * 1.3 * 4,
                ROUND_OFF);
    }

    @Test
    void rooftopEquipmentIsPushedAndLifted() {
        JsonNode tank = item(Buildings.box(20, 10, 10), "'kind': 'rooftop', 'area': 2");
        near(tank, "pressure", 1.9 * q(10), ROUND_OFF);
        near(tank, "uplift", 1.5 * q(10), ROUND_OFF);
    }

    @Test
    void noPressureIsUnderEightyKilogramsPerSquareMetre() {
        near(
                item(Buildings.box(20, 10, 10).with("wind.speed", "80"), "'kind': 'wall', 'area': 3"),
                "force",
                3 * 0.080 * 9.80665,
                ROUND_OFF);
    }

    @Test
    void aRoofSteeperThanSevenDegreesNeedsItsCoefficient() {
        String panel = "[{'id': 'i', 'kind': 'roof', 'area': 1}]";
        assertThat(Buildings.shed(6.95).with("wind.items", panel).analysis().isUsable())
                .isTrue();
        assertThat(Buildings.shed(7.05).with("wind.items", panel).messages()).contains("steeper than 7");
    }
}
