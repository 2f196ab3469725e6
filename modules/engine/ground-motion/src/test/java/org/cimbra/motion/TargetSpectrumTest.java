package org.cimbra.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scaling, telling records apart, and matching. */
class TargetSpectrumTest {
    /** A step's spectrum is level, so its ratio to a target of 1/T is this times T. */
    private static final double PLATEAU = 0.1 * (1 + Math.exp(-Math.PI * 0.05 / Math.sqrt(0.9975)));

    private static final Accelerogram STEP = Signals.of(0.001, 1.5, t -> 0.1);
    private static final TargetSpectrum FALLING = new TargetSpectrum(period -> 1 / period, 0.5, 2);
    private static final TargetSpectrum DESIGN = new TargetSpectrum(period -> Math.min(1, 0.6 / period), 0.2, 1.5);

    @Test
    void aFitCentresTheRecordOnTheGeometricMean() {
        assertArrayEquals(new double[] {0.1, 1, 10}, TargetSpectrum.logarithmic(0.1, 10, 3), 1e-12);
        assertThat(FALLING.fit(STEP)).isCloseTo(1 / PLATEAU, withinPercentage(0.01));
        // The deviation of n evenly spaced values over a range r is r·√((n + 1) / (12·(n − 1))).
        assertEquals(Math.log(4) * Math.sqrt(61.0 / (12 * 59)), FALLING.misfit(STEP), 1e-4);
    }

    /** At 0.5 s the target is 2 g, which takes factors of 10.785 and 5.3924. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void scalesAreRoundedUpToReachTheTargetAtItsWorstPeriod(boolean each) {
        assertThat(FALLING.scales(List.of(STEP, STEP.times(-2)), each))
                .containsExactly(Math.ceil(200 / PLATEAU) / 100, Math.ceil(1000 / PLATEAU) / 1000);
    }

    @Test
    void aMeanMayLeanOnOneRecordWhereAnotherFallsShort() {
        List<Accelerogram> records = List.of(Signals.sine(0.01, 5, 2), Signals.sine(0.01, 5, 0.6));
        List<Double> scales = FALLING.scales(records, false);
        double[] first = FALLING.ratios(records.get(0).times(scales.get(0)));
        double[] second = FALLING.ratios(records.get(1).times(scales.get(1)));
        assertThat(IntStream.range(0, first.length)
                        .mapToDouble(i -> (first[i] + second[i]) / 2)
                        .min()
                        .orElseThrow())
                .isBetween(1.0, 1.001);
        assertThat(Arrays.stream(second).min().orElseThrow()).isLessThan(1);
    }

    /** Sines of whole cycles are orthogonal, so a sine correlates with a mixture by its share in it. */
    @ParameterizedTest
    @CsvSource({"0.69, true", "0.71, false"})
    void recordsAreOneMotionAboveACorrelationOfSevenTenths(double share, boolean different) {
        Accelerogram mixture = Signals.of(
                0.01,
                20,
                t -> share * Math.sin(2 * Math.PI * t) + Math.sqrt(1 - share * share) * Math.sin(14 * Math.PI * t));
        assertThat(TargetSpectrum.areDifferent(Signals.sine(0.01, 20, 1), mixture))
                .isEqualTo(different);
    }

    @Test
    void syntheticRecordsFollowTheirTargetAndTheirSeed() {
        Accelerogram first = SpectralMatching.synthesize(1, 30, DESIGN);
        assertThat(Arrays.stream(DESIGN.ratios(first)).boxed())
                .allSatisfy(ratio -> assertThat(ratio).isBetween(0.85, 1.2));
        assertEquals(30, first.duration(), 1e-9);
        assertEquals(0, first.velocity()[3000], 1e-4);
        assertEquals(0, first.displacement()[3000], 1e-3);
        assertThat(SpectralMatching.synthesize(1, 30, DESIGN)).isEqualTo(first);
        Accelerogram delayed = Signals.of(0.005, 33, t -> t < 3 ? 0 : first.at(t - 3));
        assertThat(TargetSpectrum.countDifferent(
                        List.of(first, first.times(-2), delayed, SpectralMatching.synthesize(2, 30, DESIGN))))
                .isEqualTo(2);
    }

    @Test
    void matchingBringsARecordToTheTarget() {
        Random random = new Random(4);
        Accelerogram seed = Signals.of(0.02, 20, t -> 0.02 * random.nextGaussian() * Math.sin(Math.PI * t / 20));
        Accelerogram matched = SpectralMatching.match(seed, DESIGN);
        assertThat(DESIGN.misfit(matched)).isLessThan(DESIGN.misfit(seed) / 3);
        assertEquals(1, DESIGN.fit(matched), 0.03);
        assertEquals(seed.duration(), matched.duration(), 0);
    }
}
