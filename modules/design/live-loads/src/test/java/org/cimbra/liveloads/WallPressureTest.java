package org.cimbra.liveloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.design.testkit.TestProject.near;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** A strip 2 m wide and 3 m high, with ν = 0, against beam formulas. */
class WallPressureTest {
    private static final String SOIL = "'unitWeight': 18, 'coefficient': 0.5, 'ground': 3";

    private static String wall(String id, String from, String to) {
        return "{'id': '%s', 'story': 'N1', 'from': [%s], 'to': [%s], 'thickness': 0.1, 'material': 'm'}"
                .formatted(id, from, to);
    }

    private static TestProject strip(String load) {
        return TestProject.of(
                Frames.STOCK + "'stories': [{'id': 'N1', 'elevation': 3}], 'walls': [" + wall("W", "0, 0", "2, 0")
                        + "], 'loadCases': [{'id': 'H', 'type': 'other', 'wallLoads': [{'wall': 'W', " + load + "}]}]");
    }

    @Test
    void aCantileverTakesTheTriangleAndTheSurcharge() {
        JsonNode results = strip(SOIL + ", 'surcharge': 10, 'toward': 'left'").solved();
        // 27 kPa at the foot gives 81 kN at 1 m; 5 kPa gives 30 kN at 1.5 m.
        for (String path : List.of(
                "cases/H/baseShear/y",
                "cases/H/stories/N1/shearY",
                "cases/H/walls/W/v3",
                "loadPath/H/applied/y",
                "loadPath/H/supported/y")) {
            near(results, path, 111, 0.001);
        }
        near(results, "cases/H/walls/W/m2", -126, 0.001);
        near(results, "cases/H/stories/N1/uy", (27.0 / 30 + 5.0 / 8) * 81 / (25e6 * 0.001 / 12), 1);
    }

    @Test
    void aProppedStripTakesAFifteenthAtItsFoot() {
        String prop = ", 'restraint': ['uy']";
        JsonNode results = strip("'pressure': 27, 'pressureTop': 0, 'toward': 'right'")
                .with(
                        "joints",
                        "[" + Frames.joint("A", 0, 0, 3, 0, prop) + ", " + Frames.joint("B", 2, 0, 3, 0, prop) + "]")
                .solved();
        near(results, "cases/H/walls/W/m2", 54.0 * 9 / 15, 1);
        near(results, "cases/H/walls/W/v3", -0.8 * 81, 1);
        near(results, "cases/H/reactions/A/fy", 0.1 * 81, 1);
    }

    @Test
    void theGroundMayCutAnElementAndOpeningsTakeNothing() {
        JsonNode results = strip("'unitWeight': 10, 'coefficient': 1, 'ground': 2, 'toward': 'left'")
                .with("walls.0.openings", "[{'at': 0.5, 'width': 1, 'sill': 1, 'height': 1.5}]")
                .solved();
        near(results, "loadPath/H/applied/y", 40 - 5, 0.001);
        near(results, "loadPath/H/supported/y", 40 - 5, 0.001);
    }

    @Test
    void theInsideDoesNotDependOnHowTheWallWasDrawn() {
        for (String drawn : List.of(wall("W", "0, 0", "2, 0"), wall("W", "2, 0", "0, 0"))) {
            TestProject box = strip(SOIL).with("walls", "[" + drawn + ", " + wall("R", "0, 0", "0, -2") + "]");
            near(box.solved(), "cases/H/baseShear/y", -81, 0.001);
            near(box.with("loadCases.0.wallLoads.0.toward", "'outside'").solved(), "cases/H/baseShear/y", 81, 0.001);
        }
        // At a re-entrant corner there are walls on both sides, but only one across from it.
        String corner = "[" + wall("W", "0, 0", "2, 0") + ", " + wall("R", "0, 0", "0, 2") + ", "
                + wall("S", "-2, -2", "2, -2") + "]";
        near(strip(SOIL).with("walls", corner).solved(), "cases/H/baseShear/y", -81, 0.001);
    }

    @Test
    void slipsAreNamed() {
        assertThat(strip(SOIL).messages()).contains("which face of wall");
        assertThat(strip(SOIL + ", 'pressure': 3").messages()).contains("give either");
        assertThat(strip("'pressure': 3, 'bottom': 2, 'top': 1").messages()).contains("must be above");
        assertThat(strip("'unitWeight': 18, 'coefficient': 0.5, 'ground': 0").messages())
                .contains("none of its wall pressures");
    }
}
