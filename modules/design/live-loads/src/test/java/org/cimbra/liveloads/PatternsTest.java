package org.cimbra.liveloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.design.testkit.TestProject.near;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

class PatternsTest {
    /** Spans of 6 m under 10 kN/m, each in two members, the second of them drawn backward. */
    private static JsonNode beam(int spans, double degrees) {
        List<String> joints = new ArrayList<>();
        List<String> members = new ArrayList<>();
        List<String> loads = new ArrayList<>();
        for (int k = 0; k <= 2 * spans; k++) {
            joints.add(Frames.joint(
                    "J" + k,
                    3 * k,
                    0,
                    0,
                    degrees,
                    k % 2 == 0 ? ", 'restraint': ['ux', 'uy', 'uz'], 'springs': {'rx': 1e-3, 'ry': 1e-3}" : ""));
            if (k > 0) {
                members.add(Frames.member("B" + k, "J" + (k % 2 == 0 ? k : k - 1), "J" + (k % 2 == 0 ? k - 1 : k), ""));
                loads.add("{'member': 'B" + k + "', 'wz': -10}");
            }
        }
        return TestProject.of(Frames.STOCK
                        + "'joints': %s, 'members': %s, 'loadCases': [{'id': 'V', 'type': 'live', 'memberLoads': %s}], 'design': {'combinations': [{'id': 'U', 'factors': {'V': 1}}]}, 'liveLoads': {'patterns': true}"
                                .formatted(joints, members, loads))
                .solved();
    }

    /** The coefficients of wL² follow from the three-moment equation. */
    @Test
    void threeSpansReachTheContinuousBeamCoefficients() {
        JsonNode results = beam(3, 37);
        near(results, "envelope/min/members/B2/i/m3", -7.0 / 60 * 360, 0.01);
        near(results, "envelope/max/members/B1/j/m3", 0.1 * 360, 0.01);
        near(results, "envelope/max/members/B3/j/m3", 0.075 * 360, 0.01);
        near(results, "envelope/min/members/B3/j/m3", -0.05 * 360, 0.01);
        near(results, "envelope/max/reactions/J2/fz", 1.2 * 60, 0.01);
        assertThat(results.at("/liveLoads/patterns")).hasSize(4);
    }

    @Test
    void fourSpansReachThemToo() {
        JsonNode results = beam(4, 0);
        near(results, "envelope/min/members/B2/i/m3", -27.0 / 224 * 360, 0.01);
        near(results, "envelope/min/members/B4/i/m3", -3.0 / 28 * 360, 0.01);
        near(results, "envelope/min/members/B6/i/m3", -27.0 / 224 * 360, 0.01);
    }

    @Test
    void oneSpanHasNoPatterns() {
        assertThat(beam(1, 0).at("/combinations")).hasSize(1);
    }

    @Test
    void oneSlabIsLoadedBayByBayAtAnyAngleAndWeighsTheSame() {
        for (double degrees : new double[] {0, 30}) {
            JsonNode results = Frames.grid(2, 1, degrees, 0)
                    .with("massSource", "{'V': 0.25}")
                    .with("liveLoads", "{'patterns': true}")
                    .solved();
            // Each bay has 72 kN, a quarter of it on each of its columns.
            List<Long> corners = new ArrayList<>();
            for (JsonNode pattern : results.at("/liveLoads/patterns")) {
                String reactions = "cases/" + pattern.at("/cases/V").asText() + "/reactions/";
                near(results, reactions + "110/fz", 36, 0.01);
                corners.add(Stream.of("000", "200", "020", "220")
                        .mapToLong(id -> Math.round(
                                results.at("/" + reactions + id + "/fz").asDouble() / 18))
                        .reduce(0, (sum, on) -> 10 * sum + on));
            }
            assertThat(corners).containsExactlyInAnyOrder(1100L, 11L, 1010L, 101L, 1001L, 110L);
            results.at("/combinations")
                    .forEach(combination ->
                            assertThat(combination.get("factors")).hasSize(1));
            near(results, "envelope/max/reactions/110/fz", 72, 0.01);
            near(results, "stories/N1/weight", 72, 0.01);
        }
    }

    @Test
    void aSlabThatBendsIsPatternedToo() {
        JsonNode results = Frames.grid(2, 1, 30, 0)
                .with("slabs.0.behaviour", "'shell'")
                .with("mesh", "{'slab': 3}")
                .with("liveLoads", "{'patterns': true}")
                .solved();
        assertThat(results.at("/liveLoads/patterns")).hasSize(6);
        double sum = 0;
        for (JsonNode reaction : results.at("/cases/V-P5/reactions")) {
            sum += reaction.get("fz").asDouble();
        }
        assertThat(Math.round(sum)).isEqualTo(144);
    }
}
