package org.cimbra.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.tables.Samples.DRIFT;
import static org.cimbra.tables.Samples.PERIOD;
import static org.cimbra.tables.Samples.SHEAR;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.stream.Stream;
import org.cimbra.document.Json;
import org.cimbra.output.JsonOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisJsonTest {
    private static JsonNode results(Json.Obj project) throws IOException {
        StringWriter out = new StringWriter();
        JsonOutput.write(out, json -> new AnalysisJson(json, Samples.analysed(project), Locale.ENGLISH).all());
        return new ObjectMapper().readTree(out.toString());
    }

    private static void is(JsonNode results, String path, double expected) {
        assertThat(results.at("/" + path).asDouble(Double.NaN))
                .as(path)
                .isCloseTo(expected, within(1e-9 + 1e-7 * Math.abs(expected)));
    }

    /** P·L³ / 3EI, P·L² / 2EI and w·L⁴ / 8EI, which hold in any units. */
    @ParameterizedTest
    @CsvSource({"kN, m", "tf, cm", "kip, ft"})
    void aCantileverIsInItsOwnUnits(String force, String length) throws IOException {
        JsonNode results = results(Samples.CANTILEVER
                .with(Json.path("units.force"), new Json.Str(force))
                .with(Json.path("units.length"), new Json.Str(length)));
        assertThat(results.get("units")).extracting(JsonNode::asText).containsExactly(force, length);
        is(results, "cases/P/joints/B/uz", -10 * 64 / 120e3);
        is(results, "cases/P/joints/B/ry", 10 * 16 / 80e3);
        is(results, "cases/W/joints/B/uz", -3 * 256 / 320e3);
        is(results, "cases/P/reactions/A/fz", 10);
        is(results, "cases/P/reactions/A/my", -40);
        is(results, "cases/W/members/AB/i/m3", -24);
        is(results, "cases/W/members/AB/i/v2", -12);
        is(results, "cases/W/members/AB/j/v2", 0);
        is(results, "cases/P/members/AB/j/v2", -10);
        is(results, "envelope/max/reactions/A/fz", 1.2 * 12 + 1.6 * 10);
        is(results, "envelope/min/reactions/A/fz", 0.9 * 12 - 10);
        is(results, "combinations/1/factors/P", -1);
        assertThat(results.at("/cases/P/reactions").has("B")).isFalse();
    }

    @Test
    void aShearBuildingHasItsModesForcesAndChecks() throws IOException {
        JsonNode results = results(Samples.BUILDING);
        is(results, "status", 1);
        is(results, "modes/0/period", PERIOD);
        is(results, "modes/0/massX", 0.5 + 1 / Math.sqrt(5));
        is(results, "modes/1/massY", 0.5 + 1 / Math.sqrt(5));
        is(results, "modes/2/massRz", 0.5 + 1 / Math.sqrt(5));
        is(results, "stories/N2/elevation", 6);
        is(results, "stories/N2/weight", 980.665);
        is(results, "stories/N2/mass", 100);
        is(results, "stories/N2/inertia", 6000);
        is(results, "stories/N2/centreOfRigidity/y", 10);
        is(results, "seismic/x/storyForces/0", SHEAR / 3);
        is(results, "seismic/x/storyForces/1", 2 * SHEAR / 3);
        is(results, "cases/EY/baseShear/y", SHEAR / 1.02);
        is(results, "cases/EX/stories/N2/ux", 5 * SHEAR / 3 / 1e5);
        is(results, "cases/EX/stories/N1/overturningX", 5 * SHEAR);
        is(results, "cases/EX+e/stories/N1/maxDriftX", DRIFT / 6);
        assertThat(results.at("/cases/RSX/magnitudes").asBoolean()).isTrue();
        assertThat(results.get("checks"))
                .filteredOn(check -> check.get("verdict").asText().equals("fails"))
                .singleElement()
                .satisfies(check -> {
                    is(check, "demand", DRIFT);
                    is(check, "limit", 0.006);
                    assertThat(Stream.of("passes", "bound", "value")
                                    .map(key -> check.get(key).asText()))
                            .containsExactly("false", "max", "x.stories.N1.drift");
                });
        assertThat(results.get("checks"))
                .filteredOn(check -> check.get("verdict").asText().equals("not-checked"))
                .isNotEmpty()
                .allMatch(check -> check.get("passes").isNull());
        assertThat(results.get("trace"))
                .filteredOn(value -> value.get("id").asText().equals("x.baseShear"))
                .singleElement()
                .satisfies(value -> {
                    is(value, "value", SHEAR);
                    assertThat(value.get("unit").asText()).isEqualTo("kN");
                    assertThat(value.get("substituted").asText()).contains("0.1667", "1961 kN");
                });
    }
}
