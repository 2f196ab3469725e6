package org.cimbra.steel;

import static org.assertj.core.api.Assertions.assertThat;

import org.cimbra.design.testkit.TestProject;
import org.cimbra.norm.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walking on a bay of W18X50 beams at 120 and W24X76 girders, by AISC Design Guide 11 chapters 3 and 4, as recalled. */
class FloorVibrationTest {
    private static final double STEEL = 0.49 / 1728;
    private static final double LOAD = 0.06 / 144;
    private static final double N = 29000 / (1.35 * 3600);

    private static TestProject bay(double beam, double girder, double floor, String more) {
        return OneMember.of(Profile.rolled("W18X50"), beam, "", "")
                .with("materials.0.unitWeight", "" + STEEL)
                .with("sections.1", "{'id': 'G', 'material': 'S', 'shape': 'catalog', 'name': 'W24X76'}")
                .with(
                        "joints.2",
                        "{'id': 'C', 'x': 0, 'y': " + girder + ", 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'ry']}")
                .with("members.1", "{'id': 'G', 'i': 'A', 'j': 'C', 'section': 'G'}")
                .with("steel.floors", """
                    [{'id': 'F', 'beam': 'M', 'girder': 'G', 'spacing': 120, 'load': %s, 'concrete': 'C', 'slab': 3, 'deck': 2,
                      'floorWidth': %s, 'floorLength': %s, 'damping': 0.03%s}]""".formatted(LOAD, floor, floor, OneMember.more(more)));
    }

    /** The transformed section about its own centroid. */
    private static double inertia(double area, double own, double depth, double slabWidth) {
        double slab = slabWidth / N * 3;
        double height = depth / 2 + 2 + 1.5;
        double centroid = slab * height / (slab + area);
        return own + area * centroid * centroid + slab * (9 / 12.0 + Math.pow(height - centroid, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "420, 360, 3000, false, false, office", "420, 360, 450, false, true, mall",
                "420, 360, 3000, true, false, office",
        "280, 480, 3000, false, false, office", "600, 200, 3000, false, false, office",
                "150, 420, 3000, false, false, office"
    })
    void theAccelerationFollowsTheGuide(
            double lj, double lg, double floor, boolean freeEdge, boolean continuous, String use) {
        double ij = inertia(14.7, 800, 18, Math.min(120, 0.4 * lj));
        double ig = inertia(22.4, 2100, 23.9, Math.min(lj, 0.4 * lg));
        double wj = LOAD * 120 + 14.7 * STEEL;
        double wg = wj / 120 * lj + 22.4 * STEEL;
        double beamSag = 5 * wj * Math.pow(lj, 4) / (384 * 29000 * ij);
        double girderSag = 5 * wg * Math.pow(lg, 4) / (384 * 29000 * ig);
        double bj = Math.min((freeEdge ? 1 : 2) * Math.pow(64 / (12 * N) / (ij / 120), 0.25) * lj, floor * 2 / 3);
        double bg = Math.min(1.8 * Math.pow(ij / 120 / (ig / lj), 0.25) * lg, floor * 2 / 3);
        double reduced = lg < bj ? girderSag * Math.max(0.5, lg / bj) : girderSag;
        double weight = (beamSag * (continuous ? 1.5 : 1) * wj / 120 * bj * lj + reduced * wg / lj * bg * lg)
                / (beamSag + reduced);
        double frequency = 0.18 * Math.sqrt(386.1 / (beamSag + girderSag));
        double acceleration = 0.065 * Math.exp(-0.35 * frequency) / (0.03 * weight);
        double limit = use.equals("mall") ? 0.015 : 0.005;
        Designed bay = Designed.of(bay(
                        lj,
                        lg,
                        floor,
                        "'freeEdge': %s, 'continuous': %s, 'use': '%s'".formatted(freeEdge, continuous, use)))
                .gives("floor:F", "fn", frequency)
                .gives("floor:F", "W", weight)
                .gives("floor:F", "ap", acceleration)
                .gives("floor:F", "ao", limit);
        assertThat(bay.check("Vibration of floor F").verdict())
                .isEqualTo(acceleration <= limit ? Verdict.PASSES : Verdict.FAILS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8.9, 9.1})
    void theMethodEndsAtNineHertz(double frequency) {
        double inertia = 5
                * (LOAD * 120 + 14.7 * STEEL)
                * Math.pow(360, 4)
                / (384 * 29000 * 386.1 * Math.pow(0.18 / frequency, 2));
        Designed bay = Designed.of(bay(360, 360, 3000, "'girderInertia': 1e12, 'beamInertia': " + inertia))
                .gives("floor:F", "fn", frequency);
        assertThat(bay.check("Vibration of floor F").verdict() == Verdict.NOT_CHECKED)
                .isEqualTo(frequency > 9);
    }

    @Test
    void dampingInPercentIsRefused() {
        assertThat(bay(360, 360, 3000, "")
                        .with("steel.floors.0.damping", "0.21")
                        .messages())
                .contains("is a fraction");
    }
}
