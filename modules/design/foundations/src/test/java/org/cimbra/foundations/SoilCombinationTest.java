package org.cimbra.foundations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** The assumed combinations: service loads, those of ASCE 7-16 §2.4 with wind (recalled), and the strength ones with the earthquake. */
class SoilCombinationTest {
    private static final List<SoilCombination> USUAL = new TestProject(Projects.grid("C")
                    .project()
                    .adding(
                            List.of("loadCases"),
                            Stream.of("live", "roof", "rain", "ash", "wind")
                                    .map(type -> TestProject.json("{'id': '%s', 'type': '%s'}".formatted(type, type)))
                                    .toList()))
            .analysis()
            .design(FoundationDesign.class)
            .orElseThrow()
            .combinations();

    /** With the largest factor on any case of an earthquake under the name of that earthquake. */
    private static List<Map<String, Double>> factors(SoilCapacity capacity) {
        return USUAL.stream()
                .filter(each -> each.capacity() == capacity)
                .map(each -> {
                    Map<String, Double> factors = new HashMap<>();
                    each.combination().factors().forEach((id, factor) -> {
                        if (id.contains("RS")) {
                            factors.merge(id.startsWith("service") ? "frequent" : "basic", Math.abs(factor), Math::max);
                        } else {
                            factors.put(id, factor);
                        }
                    });
                    return factors;
                })
                .distinct()
                .toList();
    }

    @Test
    void serviceHasTheGravityLoads() {
        assertThat(factors(SoilCapacity.SERVICE))
                .containsExactly(Map.of("D", 1.0), Map.of("D", 1.0, "live", 1.0, "roof", 1.0));
    }

    @Test
    void incidentalHasRainAshWindAndTheFrequentEarthquake() {
        List<Map<String, Double>> expected = new ArrayList<>(List.of(
                Map.of("D", 1.0, "live", 1.0, "rain", 1.0), Map.of("D", 1.0, "live", 1.0, "ash", 1.0),
                Map.of("D", 1.0, "live", 1.0, "frequent", 1.0), Map.of("D", 0.9, "frequent", 1.0)));
        for (int sign : new int[] {1, -1}) {
            expected.add(Map.of("D", 1.0, "wind", 0.6 * sign));
            expected.add(Map.of("D", 1.0, "live", 0.75, "roof", 0.75, "wind", 0.45 * sign));
            expected.add(Map.of("D", 0.6, "wind", 0.6 * sign));
        }
        assertThat(factors(SoilCapacity.INCIDENTAL)).containsExactlyInAnyOrderElementsOf(expected);
    }

    /** The vertical earthquake is 0.2 × 2.5 × 0.4 = 0.2 times the dead load. */
    @Test
    void seismicHasTheBasicEarthquakeWithItsVerticalPart() {
        assertThat(factors(SoilCapacity.SEISMIC))
                .containsExactly(Map.of("D", 1.4, "live", 1.0, "basic", 1.0), Map.of("D", 0.7, "basic", 1.0));
    }
}
