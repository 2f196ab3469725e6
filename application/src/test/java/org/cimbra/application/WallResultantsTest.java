package org.cimbra.application;

import com.fasterxml.jackson.databind.JsonNode;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** What piers and footings make of the forces in walls, against statics. */
class WallResultantsTest {
    private static final TestProject WALL = TestProject.of("""
            'materials': [{'id': 'c', 'E': 25e6, 'nu': 0.2, 'unitWeight': 24}], 'stories': [{'id': 'N1', 'elevation': 3}],
            'sections': [{'id': 's', 'material': 'c', 'shape': 'rectangle', 'width': 0.3, 'depth': 0.5}],
            'walls': [{'id': 'w', 'story': 'N1', 'from': [0, 0], 'to': [4, 0], 'thickness': 0.2, 'material': 'c', 'pier': 'P'}],
            'loadCases': [{'id': 'L', 'type': 'dead', 'selfWeight': 1, 'storyLoads': [{'story': 'N1', 'fx': 5}]}]
            """);

    @Test
    void aPierSumsAWebAndItsFlanges() {
        String flange = "{'story': 'N1', 'thickness': 0.2, 'material': 'c', 'pier': 'P', ";
        JsonNode results = WALL.with("walls.1", flange + "'id': 'a', 'from': [0, -1], 'to': [0, 1]}")
                .with("walls.2", flange + "'id': 'b', 'from': [4, -1], 'to': [4, 1]}")
                .solved();
        TestProject.near(results, "cases/L/piers/P@N1/m", 15, 1e-4);
        TestProject.near(results, "cases/L/piers/P@N1/v", 5, 1e-4);
    }

    @Test
    void aFootingTakesItsWall() {
        JsonNode results = WALL.with(
                        "joints", "[{'id': 'a', 'x': 4, 'y': 0, 'z': 0}, {'id': 'b', 'x': 4, 'y': 0, 'z': 3}]")
                .with("members", "[{'id': 'm', 'i': 'a', 'j': 'b', 'section': 's'}]")
                .with(
                        "foundations",
                        "{'concreteWeight': 0, 'footings': [{'id': 'Z', 'x': 2, 'y': 0, 'sizeX': 5, 'sizeY': 1, 'thickness': 0.4}]}")
                .solved();
        TestProject.near(
                results,
                "foundations/footings/Z/service/pressure",
                (57.6 + 10.8) / 5 + (5 * 3.4 + 10.8 * 2) / (25.0 / 6),
                1e-4);
    }
}
