package org.cimbra.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oscillators and measures of a record against the closed forms of elementary dynamics. */
class AccelerogramTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.3})
    void aSuddenAccelerationOvershootsAsInTheClosedForm(double damping) {
        assertEquals(
                0.2 * (1 + Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping))),
                Signals.of(0.001, 2, t -> 0.2).spectral(1, damping),
                1e-5);
    }

    @Test
    void aSpectrumIsAtFivePerCent() {
        assertArrayEquals(
                new double[] {0.2 * (1 + Math.exp(-Math.PI * 0.05 / Math.sqrt(0.9975)))},
                Signals.of(0.001, 2, t -> 0.2).spectrum(new double[] {1}),
                1e-5);
    }

    /** The sine grows over 20 s, which leaves almost no free vibration beside the steady state. */
    @ParameterizedTest
    @CsvSource({"1, 0.05", "1, 0.2", "0.5, 0.05", "2, 0.05"})
    void aHarmonicMotionIsAmplifiedAsInTheSteadyState(double ratio, double damping) {
        Accelerogram record = Signals.of(
                0.002,
                50,
                t -> 0.1 * Math.sin(2 * Math.PI * ratio * t) * (t < 20 ? (1 - Math.cos(Math.PI * t / 20)) / 2 : 1));
        assertThat(record.spectral(1, damping))
                .isCloseTo(0.1 / Math.hypot(1 - ratio * ratio, 2 * damping * ratio), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 2})
    void aRampIsIntegratedExactlyAtAnyStep(double step) {
        double[] ground = Signals.of(step, 6, t -> t).samples();
        double[] velocities = new double[ground.length];
        double[] displacements = new Oscillator(5, 0, step).displacements(ground, velocities);
        assertEquals(-(6 - Math.sin(30) / 5) / 25, displacements[ground.length - 1], 1e-10);
        assertEquals(-(1 - Math.cos(30)) / 25, velocities[ground.length - 1], 1e-10);
    }

    @Test
    void criticalDampingCreepsToTheStaticDisplacement() {
        assertEquals(
                -(1 - 3 * Math.exp(-2)) / 4,
                new Oscillator(2, 1, 0.5).displacements(new double[] {1, 1, 1}, new double[0])[2],
                1e-12);
    }

    /** With a period of one step, the oscillator is back at rest at every sample. */
    @Test
    void aPeakBetweenSamplesIsFoundAndARigidOscillatorMovesWithTheGround() {
        Accelerogram record = Signals.of(0.02, 1, t -> 0.2);
        assertEquals(0.4, record.spectral(0.02, 0), 1e-9);
        assertEquals(0.2, record.spectral(0, 0.05), 0);
    }

    @Test
    void aSteadyAccelerationGivesItsIntegrals() {
        Accelerogram record = Signals.of(0.001, 2, t -> 0.2);
        assertEquals(1.8, record.strongDuration(), 1e-9);
        assertEquals(Math.PI / 2 * Signals.G * 0.04 * 2, Accelerogram.peak(record.arias()), 1e-9);
        assertEquals(0.2 * Signals.G * 2, Accelerogram.peak(record.velocity()), 1e-9);
        assertEquals(0.2 * Signals.G * 4 / 2, Accelerogram.peak(record.displacement()), 1e-9);
    }

    @Test
    void aRampsIntensityGrowsWithTheCubeOfTime() {
        assertEquals(
                10 * (Math.cbrt(0.95) - Math.cbrt(0.05)),
                Signals.of(0.01, 10, t -> t / 50).strongDuration(),
                1e-4);
        assertEquals(0, Signals.of(0.01, 1, t -> 0).strongDuration(), 0);
    }

    @Test
    void aRecordIsStraightBetweenSamplesAndStillAfterTheLast() {
        Accelerogram record = new Accelerogram("", 0.1, new double[] {0, 1, -3});
        assertArrayEquals(
                new double[] {0.25, -1, -3, 0},
                DoubleStream.of(0.025, 0.15, 0.2, 0.21).map(record::at).toArray(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "UP, true",
        "+V, true",
        "HNZ, true",
        "U-D, true",
        "Vertical, true",
        "DWN, true",
        "HNE, false",
        "N90W, false",
        "360 deg, false",
        "TRANSVERSE, false"
    })
    void aVerticalChannelIsKnownByItsName(String name, boolean vertical) {
        assertThat(new Accelerogram(name, 0.01, new double[2]).isVertical()).isEqualTo(vertical);
    }
}
