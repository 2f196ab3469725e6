package org.cimbra.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.components.Sites.NR;
import static org.cimbra.components.Sites.NSE;
import static org.cimbra.components.Sites.sized;
import static org.cimbra.design.testkit.TestProject.near;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bolts under a rigid base, by statics. The generator weighs 10 kN, and takes 12 kN sideways and 6 kN vertically. */
class AnchorageTest {
    private static final String GENERATOR = "'type': 'emergency-generator', 'anchors': ";

    @Test
    void theWorstBoltIsFoundOnTheDiagonal() {
        JsonNode bolts = sized(NR, GENERATOR + "{'sizeX': 2, 'sizeY': 1, 'height': 1}");
        near(bolts, "anchorTension", 12 * Math.hypot(0.25, 0.5) - (0.9 * 10 - 6) / 4, 1e-6);
        near(bolts, "anchorShear", 3, 1e-6);
    }

    @Test
    void aSquatComponentPutsNoTensionInThem() {
        near(sized(NR, GENERATOR + "{'sizeX': 2, 'sizeY': 1, 'height': 0.1}"), "anchorTension", 0, 0);
    }

    @Test
    void underACeilingTheWeightAdds() {
        near(
                sized(NR, GENERATOR + "{'surface': 'ceiling', 'sizeX': 2, 'sizeY': 1, 'height': 1}"),
                "anchorTension",
                12 * Math.hypot(0.25, 0.5) + (1.2 * 10 + 6) / 4,
                1e-6);
    }

    @Test
    void onAWallTheWeightPriesTheTopRowAndShearsAll() {
        JsonNode bolts = sized(NR, GENERATOR + "{'surface': 'wall', 'sizeX': 2, 'sizeY': 1, 'height': 0.6}");
        near(bolts, "anchorTension", 12 * Math.hypot(0.6 / 2 / 2, 0.25) + 18 * 0.6 / 1 / 2, 1e-6);
        near(bolts, "anchorShear", Math.hypot(12, 18) / 4, 1e-6);
    }

    /** Three to a side of a 2 m square: Σx² = Σy² = 6. */
    @Test
    void boltsGoAroundThePerimeter() {
        JsonNode bolts = sized(NR, GENERATOR + "{'countX': 3, 'countY': 3, 'sizeX': 2, 'sizeY': 2, 'height': 1}");
        near(bolts, "anchorCount", 8, 0);
        near(bolts, "anchorTension", 12 * Math.sqrt(2) / 6 - 3 / 8.0, 1e-6);
    }

    /** By the lever rule, the nearer of two hangers takes three quarters. */
    @Test
    void anEccentricLoadGoesToTheNearerBolt() {
        JsonNode bolts =
                sized(NR, GENERATOR + "{'surface': 'ceiling', 'points': [[0, 0], [2, 0]], 'x': 1.5, 'height': 0}");
        near(bolts, "anchorTension", 0.75 * 18, 1e-6);
        near(bolts, "anchorShear", 0.75 * 12, 1e-6);
    }

    /** Note c of cuadro 7.2. Its horizontal force is 0.4 × 1.5 × 0.5 × 10 = 3 kN. */
    @Test
    void aSwingingObjectHangsWithFourTimesItsWeight() {
        String swinging = "'type': 'swinging-object', 'anchors': ";
        near(
                sized(NR, swinging + "{'surface': 'ceiling', 'countX': 1, 'countY': 1, 'height': 0}"),
                "anchorTension",
                40,
                1e-6);
        near(
                sized(NR, swinging + "{'surface': 'ceiling', 'sizeX': 0.1, 'sizeY': 0.1, 'height': 1}"),
                "anchorTension",
                3 * Math.hypot(5, 5) + (12 + 1.5) / 4,
                1e-6);
        near(
                sized(NR, swinging + "{'surface': 'wall', 'sizeX': 1, 'sizeY': 1, 'height': 0.2}"),
                "anchorShear",
                Math.hypot(3, 40) / 4,
                1e-6);
        near(
                sized(NR, swinging + "{'sizeX': 0.1, 'sizeY': 0.1, 'height': 1}"),
                "anchorTension",
                3 * Math.hypot(5, 5) - (9 - 1.5) / 4,
                1e-6);
    }

    /** On the roof Fp = 0.4 × 3 / 2.5 SDS W, and Ω0 = 2. */
    @Test
    void asceAnchorsTakeOverstrengthUnlessDuctile() {
        String generator =
                "'type': 'generator', 'story': 'N2', 'anchors': {'surface': '%s', 'sizeX': 2, 'sizeY': 1, 'height': 1}";
        JsonNode floor = sized(NSE, generator.formatted("floor"));
        double sds = floor.get("SDS").asDouble();
        double overturning = 2 * 4.8 * sds * Math.hypot(0.25, 0.5);
        near(floor, "anchorTension", overturning - (9 - 2 * sds) / 4, 1e-6);
        near(floor, "anchorShear", 2 * 4.8 * sds / 4, 1e-6);
        near(sized(NSE, generator.formatted("ceiling")), "anchorTension", overturning + (12 + 2 * sds) / 4, 1e-6);
        near(sized(NSE, generator.formatted("floor") + ", 'ductileAnchors': true"), "anchorShear", 4.8 * sds / 4, 1e-6);
    }

    /** The hanger takes 18 kN of tension and 12 of shear. */
    @ParameterizedTest
    @CsvSource({"24.01, 0", "23.99, 1"})
    void tensionAndShearInteractLinearly(double shear, int status) {
        JsonNode results = NR.with(
                        "components",
                        "[{'id': 'c', 'weight': 10, " + GENERATOR
                                + "{'surface': 'ceiling', 'countX': 1, 'countY': 1, 'height': 0, 'tension': 36, 'shear': "
                                + shear + "}}]")
                .solved();
        near(results, "components/c/anchorRatio", 0.5 + 12 / shear, 1e-6);
        assertThat(results.get("status").asInt()).isEqualTo(status);
    }

    @Test
    void boltsInALineUnderATallComponentAreRefused() {
        assertThat(NR.with(
                                "components",
                                "[{'id': 'c', 'weight': 10, " + GENERATOR + "{'countY': 1, 'sizeX': 1, 'height': 1}}]")
                        .messages())
                .contains("one point or line");
    }
}
