package org.cimbra.box;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** A 6 × 4 m box, 3 m high, whose south wall is twice as thick, worked by hand. */
class BoxTest {
    private static final TestProject BOX = TestProject.of("""
            'stories': [{'id': 'N1', 'elevation': 3}], 'materials': [{'id': 'm', 'E': 3e6, 'nu': 0.25, 'fm': 3500, 'allowable': {'axial': 700, 'bending': 1100, 'shear': 100}}],
            'walls': [{'id': 'S', 'story': 'N1', 'from': [0, 0], 'to': [6, 0], 'thickness': 0.3, 'material': 'm'}, {'id': 'N', 'story': 'N1', 'from': [0, 4], 'to': [6, 4], 'thickness': 0.15, 'material': 'm'},
                      {'id': 'W', 'story': 'N1', 'from': [0, 0], 'to': [0, 4], 'thickness': 0.15, 'material': 'm'}, {'id': 'E', 'story': 'N1', 'from': [6, 0], 'to': [6, 4], 'thickness': 0.15, 'material': 'm'}],
            'slabs': [{'id': 'L', 'story': 'N1', 'outline': [[0, 0], [6, 0], [6, 4], [0, 4]]}], 'loadCases': [{'id': 'M', 'type': 'dead', 'slabLoads': [{'slab': 'L', 'pressure': 10}]}],
            'seismic': {'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'protectionLevel': 'C', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52,
                        'x': {'system': 'E1-masonry-walls', 'q': [0, 0, 0, 0, 0, 0]}, 'y': {'system': 'E1-masonry-walls', 'q': [0, 0, 0, 0, 0, 0]}}
            """);

    @Test
    void shearsGoByRigidityWithTorsion() throws IOException {
        JsonNode results = BOX.solved();
        double north = 3e6 * 0.15 / (4 * 0.125 + 3 * 0.5);
        double side = 3e6 * 0.15 / (4 * 0.421875 + 3 * 0.75);
        double polar = 2 * north * 16 / 9 + north * 64 / 9 + 2 * side * 9;
        double shear = results.at("/seismic/x/baseShear").asDouble();
        double torque = shear
                * (2
                        - 4.0 / 3
                        + results.at("/seismic/x/stories/N1/accidentalEccentricity")
                                .asDouble());
        TestProject.near(results, "box/walls/N/k", north, 1e-6);
        TestProject.near(results, "box/walls/N/Vx", shear / 3 + torque * north * 8 / 3 / polar, 1e-6);
        TestProject.near(results, "box/walls/S/Vx", 2 * shear / 3, 1e-6);
        TestProject.near(
                results,
                "box/walls/N/finiteElement",
                results.at("/box/walls/N/V").asDouble(),
                15);
    }

    @Test
    void masonryTakesUnfactoredStressesByTributaryArea() throws IOException {
        JsonNode wall = BOX.solved().at("/box/walls/N");
        TestProject.near(wall, "fa", 80 / 0.9, 1e-6);
        TestProject.near(
                wall, "compressionRatio", 80 / 0.9 / 700 + 3 * wall.get("V").asDouble() / 0.9 / 1100, 1e-6);
        assertThat(BOX.with("materials.0.allowable.shear", "10")
                        .solved()
                        .get("status")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void concreteTakesFactoredActions() throws IOException {
        TestProject.near(
                BOX.with("materials", "[{'id': 'm', 'E': 25e6, 'nu': 0.2}]").solved(),
                "box/walls/W/PuMax",
                1.4 * 40,
                1e-6);
    }
}
