package org.cimbra.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.design.testkit.TestProject.near;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** Wind against example G3-1 of ASCE's guide, and ash by statics. */
class WindTest {
    /** Two gabled frames of 200 ft, 250 ft apart, in pounds and feet. */
    private static TestProject shed() {
        List<String> joints = new ArrayList<>();
        List<String> members = new ArrayList<>();
        for (int y : new int[] {0, 250}) {
            double[][] points = {{0, 0}, {0, 20}, {100, 53.33}, {200, 20}, {200, 0}};
            for (int i = 0; i < points.length; i++) {
                joints.add("{'id': '%d-%d', 'x': %s, 'y': %d, 'z': %s%s}"
                        .formatted(
                                y,
                                i,
                                points[i][0],
                                y,
                                points[i][1],
                                i % 4 == 0 ? ", 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']" : ""));
                if (i > 0) {
                    members.add("{'id': 'M%d-%d', 'i': '%d-%d', 'j': '%d-%d', 'section': 'S'}"
                            .formatted(y, i, y, i - 1, y, i));
                }
            }
        }
        return TestProject.of(
                        "'materials': [{'id': 'S', 'E': 4e9, 'nu': 0.3}], 'sections': [{'id': 'S', 'material': 'S', 'shape': 'rectangle', 'width': 9, 'depth': 9}], 'joints': "
                                + joints + ", 'members': " + members
                                + ", 'wind': {'speed': 185.07, 'exposure': 'C', 'items': [{'id': 'panel', 'kind': 'wallCorner', 'area': 10}]}, 'ash': {'thickness': 0.25, 'unitWeight': 80}")
                .with("units", "{'force': 'lbf', 'length': 'ft'}");
    }

    private static double reaction(JsonNode results, String id, String force) {
        return results.at("/cases/" + id + "/reactions").findValues(force).stream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
    }

    @Test
    void pressuresAreThePublishedOnes() {
        JsonNode results = shed().solved();
        near(results, "wind/qh", 29.5, 0.5);
        double internalPressure = results.at("/wind/x/pInternal").asDouble();
        assertThat(results.at("/wind/x/pLeeward").asDouble() - internalPressure).isCloseTo(-17.8, within(0.15));
        assertThat(results.at("/wind/x/pSide").asDouble() + internalPressure).isCloseTo(-12.2, within(0.15));
        near(results, "wind/x/CpRoofLeeward", -0.57, 1);
        near(results, "wind/items/panel/pressure", 29.5 * (1.4 + 0.18), 0.5);
    }

    @Test
    void theLoadsAddUpToThePressuresOnTheEnvelope() {
        JsonNode results = shed().solved();
        // The guide's pressures with internal pressure: -14.4 on the windward roof and -19.5 on the leeward.
        assertThat(reaction(results, "WX+1", "fz")).isCloseTo(-(14.4 + 19.5) * 100 * 250, withinPercentage(1.5));
        assertThat(reaction(results, "WX+1", "fx"))
                .isCloseTo(-250 * (11.4 * 15 + 12 * 5 + 17.8 * 20 + (19.5 - 14.4) * 33.33), withinPercentage(2));
        assertThat(reaction(results, "WX-1", "fx")).isCloseTo(-reaction(results, "WX+1", "fx"), withinPercentage(1e-4));
        assertThat(reaction(results, "WXmin", "fx")).isCloseTo(-250 * (16 * 20 + 8 * 33.33), withinPercentage(1));
        assertThat(reaction(results, "WYmin", "fy")).isCloseTo(-16 * 200 * (20 + 33.33 / 2), withinPercentage(1));
        assertThat(reaction(results, "AR", "fz")).isCloseTo(20 * 200 * 250, withinPercentage(1e-6));
    }

    @Test
    void aWindThatLiftsIsNeverReversedAndFloorsTakeTheWalls() {
        JsonNode results = TestProject.example("steel-moment-frame").solved();
        assertThat(results.get("combinations").findValues("WX+1"))
                .isNotEmpty()
                .allMatch(factor -> factor.asDouble() > 0);
        assertThat(results.get("combinations").findValues("WXt")).anyMatch(factor -> factor.asDouble() == -0.563);
        near(results, "cases/WXmin/baseShear/x", 0.77 * 28 * (11.4 + 1 - 2.1), 1e-6);
    }
}
