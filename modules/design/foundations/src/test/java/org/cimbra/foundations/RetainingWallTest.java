package org.cimbra.foundations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.design.testkit.TestProject.near;
import static org.cimbra.foundations.Projects.column;
import static org.cimbra.foundations.Projects.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import java.util.stream.IntStream;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NR-3:2000 §6.4, and the thrust by Mononobe-Okabe. */
class RetainingWallTest {
    private static TestProject wall(TestProject site, String keys) {
        return site.with("foundations.retainingWalls", "[{'id': 'w', " + keys + "}]");
    }

    /** Kramer, Geotechnical Earthquake Engineering, example 11.1. */
    @Test
    void mononobeOkabeAgreesWithTheTextbook() {
        JsonNode wall = column(0)
                .with(
                        "foundations.retainingWalls",
                        "[{'id': 'w', 'height': 5, 'unitWeight': 17.27, 'friction': 34, 'wallFriction': 17, 'kh': 0.15, 'kv': 0.075}]")
                .solved()
                .at("/foundations/retainingWalls/w");
        near(wall, "KA", 0.256, 0.3);
        near(wall, "KAE", 0.362, 0.3);
        near(wall, "PAE", 72.3, 0.3);
    }

    @ParameterizedTest
    @CsvSource({"4.01, 50, true", "4, 50, false", "3, 2.9, true", "3, 3, false", "2, 0, false", "2.01, 0, true"})
    void heightAndDistanceDecideOnSeismicDesign(double height, double distance, boolean needed) {
        assertThat(column(0)
                        .with(
                                "foundations.retainingWalls",
                                "[{'id': 'w', 'height': " + height + ", 'distance': " + distance + "}]")
                        .solved()
                        .at("/foundations/retainingWalls/w/seismicDesign")
                        .asBoolean())
                .isEqualTo(needed);
    }

    /** The greatest thrust, per unit weight of soil, that holds any plane wedge behind the wall in equilibrium. Angles are in radians. */
    private static double trialWedges(
            double h, double phi, double delta, double beta, double omega, double kh, double kv) {
        double greatest = 0;
        double topX = -h * Math.tan(omega);
        for (double alpha = beta + 1e-3; alpha < Math.PI / 2; alpha += 2e-4) {
            double length = (topX * Math.sin(beta) - h * Math.cos(beta)) / Math.sin(beta - alpha);
            double area = length * (h * Math.cos(alpha) - topX * Math.sin(alpha)) / 2;
            greatest = Math.max(
                    greatest,
                    area
                            * (kh * Math.cos(alpha - phi) + (1 - kv) * Math.sin(alpha - phi))
                            / Math.cos(alpha - phi - delta - omega));
        }
        return greatest;
    }

    /** The static part acts at a third of the height, and the rest at 0.6 of it, after Seed and Whitman. */
    @Test
    void theThrustIsThatOfTheWorstWedge() {
        Random random = new Random(11);
        for (int trial = 0; trial < 12; trial++) {
            int phi = 30 + random.nextInt(10);
            int delta = random.nextInt(20);
            int beta = random.nextInt(12);
            int omega = random.nextInt(20) - 5;
            double kh = 0.1 + 0.1 * random.nextDouble();
            double kv = 0.1 * random.nextDouble() - 0.05;
            JsonNode wall = wall(
                            column(0),
                            "'height': 6, 'unitWeight': 18, 'friction': %d, 'wallFriction': %d, 'slope': %d, 'batter': %d, 'kh': %s, 'kv': %s"
                                    .formatted(phi, delta, beta, omega, kh, kv))
                    .solved()
                    .at("/foundations/retainingWalls/w");
            double[] angles = IntStream.of(phi, delta, beta, omega)
                    .mapToDouble(Math::toRadians)
                    .toArray();
            double active = 18 * trialWedges(6, angles[0], angles[1], angles[2], angles[3], 0, 0);
            double seismic = 18 * trialWedges(6, angles[0], angles[1], angles[2], angles[3], kh, kv);
            near(wall, "PA", active, 1e-3);
            near(wall, "PAE", seismic, 1e-3);
            near(wall, "thrustHeight", (active * 2 + (seismic - active) * 3.6) / seismic, 1e-3);
        }
    }

    @Test
    void aYieldingWallTakesHalfTheGroundAcceleration() {
        near(
                wall(Projects.grid("C"), "'height': 5, 'unitWeight': 18, 'friction': 30")
                        .solved(),
                "foundations/retainingWalls/w/kh",
                0.2,
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'height': 1, 'endangers': true",
                "'height': 3",
                "'height': 5, 'unitWeight': 18, 'friction': 30, 'slope': 20, 'kh': 0.18",
                "'height': 5, 'unitWeight': 18, 'friction': 60, 'wallFriction': 50, 'batter': 30, 'kh': 0.18"
            })
    void aThrustThatCannotBeWorkedOutIsNotChecked(String keys) {
        assertThat(verdicts(wall(column(0), keys).solved(), "Seismic thrust")).containsExactly("not-checked");
    }

    @ParameterizedTest
    @CsvSource({"friction, 60", "wallFriction, 35", "slope, 35", "batter, 30", "kh, 1", "kv, 0.5"})
    void valuesBeyondTheirRangeAreRefused(String key, double most) {
        TestProject wall = wall(column(0), "'height': 5, 'unitWeight': 18, 'friction': 35, 'kh': 0.1");
        String path = "foundations.retainingWalls.0." + key;
        assertThat(wall.with(path, String.valueOf(most * 0.999)).analysis().isUsable())
                .isTrue();
        assertThat(wall.with(path, String.valueOf(most * 1.001)).analysis().isUsable())
                .isFalse();
    }
}
