package org.cimbra.foundations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SoilPressureTest {
    @Test
    void insideTheKernThePressureIsLinear() {
        assertThat(SoilPressure.of(0.1, 0.05).orElseThrow().peak()).isCloseTo(1.9, within(1e-12));
    }

    @Test
    void outsideItAlongOneSideThePressureIsATriangle() {
        for (double e : new double[] {0.2, 0.3, 0.45, 0.499}) {
            SoilPressure contact = SoilPressure.of(0, -e).orElseThrow();
            assertThat(contact.peak()).isCloseTo(2 / (3 * (0.5 - e)), withinPercentage(1e-4));
            assertThat(contact.contactRatio()).isCloseTo(3 * (0.5 - e), withinPercentage(1e-4));
        }
    }

    @Test
    void nearACornerItIsATetrahedron() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            double a = 0.005 + 0.24 * random.nextDouble();
            double b = 0.005 + 0.24 * random.nextDouble();
            assertThat(SoilPressure.of(0.5 - a, 0.5 - b).orElseThrow().peak())
                    .isCloseTo(3 / (8 * a * b), withinPercentage(1e-4));
        }
    }

    @Test
    void aResultantOnTheEdgeOverturns() {
        assertThat(SoilPressure.of(0.5, 0)).isEmpty();
    }
}
