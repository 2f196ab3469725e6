package org.cimbra.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.design.testkit.TestProject.near;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A 6 × 4 m box, 3 m high, whose south wall is twice as thick, worked by hand. */
class BoxTest {
    static final TestProject BOX = TestProject.of("""
            'stories': [{'id': 'N1', 'elevation': 3}], 'materials': [{'id': 'm', 'E': 3e6, 'nu': 0.25, 'fm': 3500, 'allowable': {'axial': 700, 'bending': 1100, 'shear': 100}}],
            'walls': [{'id': 'S', 'story': 'N1', 'from': [0, 0], 'to': [6, 0], 'thickness': 0.3, 'material': 'm'}, {'id': 'N', 'story': 'N1', 'from': [0, 4], 'to': [6, 4], 'thickness': 0.15, 'material': 'm'},
                      {'id': 'W', 'story': 'N1', 'from': [0, 0], 'to': [0, 4], 'thickness': 0.15, 'material': 'm'}, {'id': 'E', 'story': 'N1', 'from': [6, 0], 'to': [6, 4], 'thickness': 0.15, 'material': 'm'}],
            'slabs': [{'id': 'L', 'story': 'N1', 'outline': [[0, 0], [6, 0], [6, 4], [0, 4]]}], 'loadCases': [{'id': 'M', 'type': 'dead', 'slabLoads': [{'slab': 'L', 'pressure': 10}]}],
            'seismic': {'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'protectionLevel': 'C', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52,
                        'x': {'system': 'E1-masonry-walls', 'q': [0, 0, 0, 0, 0, 0]}, 'y': {'system': 'E1-masonry-walls', 'q': [0, 0, 0, 0, 0, 0]}}
            """);

    /** The method does not use the mesh. */
    static final TestProject COARSE = BOX.with("mesh.wall", "3");

    @Test
    void shearsGoByRigidityWithTorsion() {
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
        near(results, "box/walls/N/k", north, 1e-6);
        near(results, "box/walls/N/Vx", shear / 3 + torque * north * 8 / 3 / polar, 1e-6);
        near(results, "box/walls/S/Vx", 2 * shear / 3, 1e-6);
        near(results, "box/walls/N/finiteElement", results.at("/box/walls/N/V").asDouble(), 15);
    }

    @Test
    void masonryTakesUnfactoredStressesByTributaryArea() {
        JsonNode wall = COARSE.solved().at("/box/walls/N");
        near(wall, "fa", 80 / 0.9, 1e-6);
        near(wall, "compressionRatio", 80 / 0.9 / 700 + 3 * wall.get("V").asDouble() / 0.9 / 1100, 1e-6);
        assertThat(COARSE.with("materials.0.allowable.shear", "10")
                        .solved()
                        .get("status")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void concreteTakesFactoredActions() {
        near(
                COARSE.with("materials", "[{'id': 'm', 'E': 25e6, 'nu': 0.2}]").solved(),
                "box/walls/W/PuMax",
                1.4 * 40,
                1e-6);
    }

    /** The four walls of each of two stories, and a slab on each under 10 kPa. */
    private static TestProject twoStories() {
        List<Json> upper = BOX.project().itemsAt("walls").stream()
                .<Json>map(wall -> ((Json.Obj) wall)
                        .with("id", wall.textAt("id").orElseThrow() + "2")
                        .with("story", "N2"))
                .toList();
        return new TestProject(BOX.project()
                        .adding(List.of("walls"), upper)
                        .adding(
                                List.of("slabs"),
                                List.of(TestProject.json(
                                        "{'id': 'L2', 'story': 'N2', 'outline': [[0, 0], [6, 0], [6, 4], [0, 4]]}"))))
                .with("stories", "[{'id': 'N1', 'elevation': 3}, {'id': 'N2', 'elevation': 6}]")
                .with("loadCases.0.slabLoads", "[{'slab': 'L', 'pressure': 10}, {'slab': 'L2', 'pressure': 10}]");
    }

    /** The verdicts of the checks whose subject begins with some words. */
    private static List<String> verdicts(JsonNode results, String subject) {
        List<String> verdicts = new ArrayList<>();
        for (JsonNode check : results.get("checks")) {
            if (check.get("subject").asText().startsWith(subject)) {
                verdicts.add(check.get("verdict").asText());
            }
        }
        return verdicts;
    }

    /** A pier fixed at both ends: h³ / 12EI + 1.2 h / GA. */
    private static double fixedFlexibility(double length, double height) {
        return Math.pow(height, 3) / (3e6 * 0.15 * Math.pow(length, 3)) + 1.2 * height / (1.2e6 * 0.15 * length);
    }

    @Test
    void fixedTopsAndCrackingChangeTheRigidity() {
        near(
                COARSE.with("box.fixedTops", "true")
                        .with("walls.1.modifiers", "{'inPlane': 0.5}")
                        .solved(),
                "box/walls/N/k",
                0.5 / fixedFlexibility(6, 3),
                1e-6);
    }

    /** The window leaves piers of 1 and 3 m, whose centroid is 3.5 m along the wall. */
    @Test
    void anOpeningLeavesItsPiers() {
        JsonNode wall = COARSE.with("walls.1.openings", "[{'at': 1, 'width': 2, 'sill': 1, 'height': 1.2}]")
                .solved()
                .at("/box/walls/N");
        double solid = 27 / (3 * 3e6 * 0.15 * 216 / 12) + 1.2 * 3 / (1.2e6 * 0.9);
        near(
                wall,
                "k",
                1
                        / (solid
                                - fixedFlexibility(6, 1.2)
                                + 1 / (1 / fixedFlexibility(1, 1.2) + 1 / fixedFlexibility(3, 1.2))),
                1e-6);
        double inertia = 0.15 * (1 / 12.0 + 1 * 3 * 3 + 27 / 12.0 + 3 * 1 * 1);
        near(wall, "An", 0.6, 1e-6);
        near(wall, "fb", 3 * wall.get("V").asDouble() * 3.5 / inertia, 1e-6);
    }

    /** V = 2.5 × 0.4 × 240 / 3 = 80 kN. The centre of rigidity is at y = 4/3, and the accidental eccentricity is 5 % of the side. */
    @Test
    void aWallTakesThirtyPercentOfTheOtherDirectionsTorsion() {
        JsonNode results = COARSE.with("seismic.TA", "0.01").solved();
        double north = 3e6 * 0.15 / 2;
        double side = 3e6 * 0.15 / (4 * 0.421875 + 3 * 0.75);
        double perTorque = side * 3 / (2 * north * 16 / 9 + north * 64 / 9 + 2 * side * 9);
        double shear = 40 + 80 * 0.3 * perTorque + 0.3 * 80 * (2 / 3.0 + 0.2) * perTorque;
        JsonNode wall = results.at("/box/walls/W");
        near(wall, "direct", 40, 1e-6);
        near(wall, "V", shear, 1e-6);
        near(wall, "M", 3 * shear, 1e-6);
        near(wall, "shearRatio", shear / 0.6 / 100, 1e-6);
        near(wall, "ft", 3 * shear / (0.15 * 16 / 6) - 40 / 0.6, 1e-6);
        assertThat(verdicts(results, "Reinforcement of masonry")).containsExactly("not-checked");
        assertThat(verdicts(COARSE.with("materials.0.allowable.tension", "1000").solved(), "Reinforcement of masonry"))
                .isEmpty();
    }

    @Test
    void theShearVerdictTurnsAtTheAllowableStress() {
        double worst = COARSE.solved().get("box").findValues("fv").stream()
                .mapToDouble(JsonNode::asDouble)
                .max()
                .orElseThrow();
        for (double share : new double[] {0.999, 1.001}) {
            TestProject box = COARSE.with("materials.0.allowable.shear", String.valueOf(share * worst));
            assertThat(verdicts(box.solved(), "Masonry in shear")).containsExactly(share < 1 ? "fails" : "passes");
            assertThat(box.analysis().design(BoxDesign.class).orElseThrow().walls().stream()
                            .anyMatch(BoxWall::fails))
                    .isEqualTo(share < 1);
        }
        assertThat(verdicts(COARSE.without("materials.0.allowable").solved(), "Masonry in"))
                .containsExactly("not-checked", "not-checked");
    }

    @Test
    void nseMultipliesTheShearByItsRedundancy() {
        JsonNode results = COARSE.with("seismic", """
                {'norm': 'agies-nse-2018', 'hazard': '2020', 'municipality': 'Guatemala', 'department': 'Guatemala', 'siteClass': 'D', 'category': 'II',
                 'reentrantCorner': true, 'x': {'system': 'E2-masonry-DA'}, 'y': {'system': 'E2-masonry-DA'}}""").solved();
        double rho = Math.max(
                results.at("/seismic/x/rho").asDouble(),
                results.at("/seismic/y/rho").asDouble());
        assertThat(rho).isGreaterThan(1);
        JsonNode wall = results.at("/box/walls/N");
        near(wall, "V", rho * (wall.get("Vx").asDouble() + 0.3 * wall.get("Vy").asDouble()), 1e-6);
    }

    /** The west wall carries 4 m², so 40 kN of dead load. The vertical earthquake is half of Ao. */
    @ParameterizedTest
    @CsvSource({"0.2, 0, 56, 32", "0.4, 10, 112, 28", "0.4, 1, 60, 28"})
    void eachFactoredCombinationCanGovern(String ao, String live, double greatest, double least) {
        JsonNode results = COARSE.with("materials", "[{'id': 'm', 'E': 25e6, 'nu': 0.2}]")
                .with("seismic.Ao", ao)
                .with(
                        "loadCases",
                        "[{'id': 'M', 'type': 'dead', 'slabLoads': [{'slab': 'L', 'pressure': 10}]}, {'id': 'V', 'type': 'live', 'slabLoads': [{'slab': 'L', 'pressure': "
                                + live + "}]}]")
                .solved();
        near(results, "box/walls/W/PuMax", greatest, 1e-6);
        near(results, "box/walls/W/PuMin", least, 1e-6);
        assertThat(verdicts(results, "Strength of concrete walls")).containsExactly("not-checked");
    }

    @Test
    void roofLoadAndOwnWeightReachTheFoot() {
        JsonNode wall = COARSE.with("materials.0.unitWeight", "20")
                .with(
                        "loadCases",
                        "[{'id': 'M', 'type': 'dead', 'selfWeight': 1, 'slabLoads': [{'slab': 'L', 'pressure': 10}]}, {'id': 'T', 'type': 'roof', 'slabLoads': [{'slab': 'L', 'pressure': 2}]}]")
                .solved()
                .at("/box/walls/N");
        near(wall, "area", 8, 1e-6);
        near(wall, "fa", (80 + 20 * 0.9 * 3 + 16) / 0.9, 1e-6);
    }

    @Test
    void loadsAndOverturningGoDownThroughStackedWalls() {
        JsonNode results =
                twoStories().with("mesh.wall", "3").with("seismic.TA", "0.01").solved();
        JsonNode walls = results.at("/box/walls");
        near(walls, "N2/PM", 80, 1e-6);
        near(walls, "N/PM", 160, 1e-6);
        near(walls, "W/direct", 160 / 2.0, 1e-6);
        near(walls, "W2/direct", 160 * 2 / 3.0 / 2, 1e-6);
        near(walls, "N/M", 3 * (walls.at("/N/V").asDouble() + walls.at("/N2/V").asDouble()), 1e-6);
    }

    @Test
    void aWallOnTwoOthersSharesItsLoadByLength() {
        TestProject split = new TestProject(
                        twoStories()
                                .project()
                                .adding(
                                        List.of("walls"),
                                        List.of(
                                                TestProject.json(
                                                        "{'id': 'Nb', 'story': 'N1', 'from': [2, 4], 'to': [6, 4], 'thickness': 0.15, 'material': 'm'}"))))
                .with("walls.1.to", "[2, 4]")
                .with("mesh.wall", "3")
                .without("loadCases.0.slabLoads.0");
        JsonNode walls = split.solved().at("/box/walls");
        near(walls, "N/PM", 80 / 3.0, 1e-6);
        near(walls, "Nb/PM", 160 / 3.0, 1e-6);
    }

    @Test
    void aWallOnNoOtherLoadsTheNearestWithAWarning() {
        JsonNode results = twoStories()
                .with("mesh.wall", "3")
                .with("walls.5.from", "[0, 3.5]")
                .with("walls.5.to", "[6, 3.5]")
                .solved();
        assertThat(results.get("diagnostics").toString()).contains("stand on no other");
        near(results, "box/walls/N/PM", 80 + results.at("/box/walls/N2/PM").asDouble(), 1e-6);
    }

    @Test
    void whereTheMethodCannotApplyItSaysWhy() {
        assertThat(COARSE.with("box.apply", "false").solved().has("box")).isFalse();
        assertThat(COARSE.without("seismic")
                        .with("box.apply", "true")
                        .solved()
                        .get("checks")
                        .toString())
                .contains("needs the static forces");
        assertThat(COARSE.without("walls.3")
                        .without("walls.1")
                        .solved()
                        .get("checks")
                        .toString())
                .contains("do not hold it in both directions");
        assertThat(COARSE.with("walls.1.top", "2").solved().get("checks").toString())
                .contains("from floor to floor");
    }

    @Test
    void aLoadOffTheSlabsGoesToTheNearestWall() {
        JsonNode walls = COARSE.with("joints", "[{'id': 'j', 'x': 6, 'y': 2, 'z': 3}]")
                .with("loadCases.0.jointLoads", "[{'joint': 'j', 'fz': -15}]")
                .solved()
                .at("/box/walls");
        near(walls, "E/PM", 40 + 15, 1e-6);
        near(walls, "W/PM", 40, 1e-6);
    }
}
