package org.cimbra.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.model.SpectrumCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Modal combination against its definitions. */
class ResponseSpectrumTest {
    private static final double G = 9.80665;

    /** A plain result, in which every quantity has these values. */
    private static CaseResult shape(double[] values) {
        return (CaseResult) Proxy.newProxyInstance(
                CaseResult.class.getClassLoader(),
                new Class<?>[] {CaseResult.class},
                (self, method, arguments) ->
                        method.isDefault() ? InvocationHandler.invokeDefault(self, method, arguments) : values.clone());
    }

    /** A mode that peaks at these values along X under 1 g, and takes no part along Y. */
    private static Mode mode(double period, double... peaks) {
        Mode.Participation none = new Mode.Participation(0, 0);
        return new Mode(
                period, shape(peaks), new Mode.Participation(Math.pow(2 * Math.PI / period, 2) / G, 0.5), none, none);
    }

    private static double[] combined(SpectrumCase.Rule rule, double damping, Mode... modes) {
        return ResponseSpectrum.respond(new SpectrumCase("RS", Direction.X, damping, rule, period -> 1), List.of(modes))
                .baseShear();
    }

    @Test
    void oneModeMovesByItsFactorTimesTheSpectralDisplacement() {
        Mode mode = new Mode(
                0.5,
                new DerivedResult(false, pick -> new double[] {-2}),
                new Mode.Participation(9, 1),
                new Mode.Participation(1.3, 1),
                new Mode.Participation(0, 0));
        CaseResult result = ResponseSpectrum.respond(
                new SpectrumCase("RS", Direction.Y, 0.05, SpectrumCase.Rule.CQC, period -> 0.4 / period),
                List.of(mode));
        assertEquals(2 * 1.3 * 0.8 * G / (16 * Math.PI * Math.PI), result.baseShear()[0], 1e-12);
        assertThat(result.isPeak()).isTrue();
    }

    @Test
    void srssIgnoresSignsAndCloseness() {
        assertArrayEquals(
                new double[] {13, 13},
                combined(SpectrumCase.Rule.SRSS, 0.05, mode(1, 3, 3), mode(0.99, 4, -4), mode(0.2, 12, 12)),
                1e-12);
    }

    @Test
    void cqcAddsModesOfOnePeriodWithTheirSigns() {
        assertArrayEquals(
                new double[] {7, 1}, combined(SpectrumCase.Rule.CQC, 0.05, mode(1, 3, 3), mode(1, 4, -4)), 1e-12);
        assertArrayEquals(new double[] {7}, combined(SpectrumCase.Rule.CQC, 0, mode(1, 3), mode(1, 4)), 1e-12);
    }

    /** The covariance of two oscillators under white noise: the integral of Re(H₁·conj H₂) over frequency. */
    private static double covariance(double first, double second, double damping) {
        return IntStream.range(0, 40_000)
                .mapToDouble(i -> {
                    double w = (i + 0.5) * 0.002;
                    double real1 = first * first - w * w;
                    double real2 = second * second - w * w;
                    double imaginary1 = 2 * damping * first * w;
                    double imaginary2 = 2 * damping * second * w;
                    return (real1 * real2 + imaginary1 * imaginary2)
                            / ((real1 * real1 + imaginary1 * imaginary1) * (real2 * real2 + imaginary2 * imaginary2));
                })
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.05", "0.97, 0.02", "0.5, 0.2", "1.25, 0.1"})
    void cqcCorrelatesModesAsWhiteNoiseDoes(double period, double damping) {
        double rho = covariance(1, 1 / period, damping)
                / Math.sqrt(covariance(1, 1, damping) * covariance(1 / period, 1 / period, damping));
        assertArrayEquals(
                new double[] {Math.sqrt(25 + 24 * rho), Math.sqrt(25 - 24 * rho)},
                combined(SpectrumCase.Rule.CQC, damping, mode(1, 3, 3), mode(period, 4, -4)),
                1e-5);
    }

    @Test
    void aResultantIsFormedInEachModeBeforeTheModesAreCombined() {
        CaseResult result = ResponseSpectrum.respond(
                new SpectrumCase("RS", Direction.X, 0.05, SpectrumCase.Rule.SRSS, period -> 1),
                List.of(mode(1, 5, -2), mode(0.3, -1, 5)));
        assertArrayEquals(
                new double[] {5},
                result.forces(each -> new double[] {each.baseShear()[0] + each.baseShear()[1]}),
                1e-12);
    }
}
