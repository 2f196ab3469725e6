package org.cimbra.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.solver.linear.Frame.EI;
import static org.cimbra.solver.linear.Frame.FIXED;
import static org.cimbra.solver.linear.Frame.PLANE;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.base.Units;
import org.cimbra.model.SpectrumCase;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.Mode;
import org.cimbra.solver.PreparedStructure;
import org.cimbra.solver.ResponseSpectrum;
import org.cimbra.solver.StoryQuantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModalAnalysisTest {
    private static Frame shearBuilding(double[] masses, double[] stiffnesses) {
        Function<IntFunction<String>, List<String>> each =
                row -> IntStream.range(0, masses.length).mapToObj(row).toList();
        return new Frame()
                .with("'stories': " + each.apply(n -> "{'id': 'N" + n + "', 'elevation': " + (n + 1) + "}"))
                .with("'masses': " + each.apply(n -> "{'story': 'N" + n + "', 'mass': " + masses[n] + "}"))
                .with("'storySprings': "
                        + each.apply(
                                n -> "{'story': 'N" + n + "', 'direction': 'x', 'stiffness': " + stiffnesses[n] + "}"));
    }

    /** A uniform chain of n masses has ω = 2·√(k/m)·sin((2j − 1)·π / (4n + 2)). */
    @Test
    void findsThePeriodsOfALongChain() {
        List<Mode> modes = shearBuilding(
                        DoubleStream.generate(() -> 2).limit(200).toArray(),
                        DoubleStream.generate(() -> 800).limit(200).toArray())
                .prepare()
                .modes(15);
        assertThat(modes).hasSize(15);
        for (int j = 1; j <= 15; j++) {
            assertThat(modes.get(j - 1).period())
                    .isCloseTo(Math.PI / (20 * Math.sin((2 * j - 1) * Math.PI / 802)), withinPercentage(1e-6));
        }
    }

    /** Twenty posts alike among many others: far more repeats than a Lanczos block holds. */
    @Test
    void missesNoRepeatedMode() {
        Frame frame = new Frame().with(PLANE);
        List<String> masses = new ArrayList<>();
        for (int n = 0; n < 200; n++) {
            frame.joint("F" + n, n, 0, 0, FIXED).joint("T" + n, n, 0, 2).member("F" + n, "T" + n);
            masses.add("{'joint': 'T" + n + "', 'mass': " + (n < 20 ? 1000 : 900 - 4 * n) + "}");
        }
        List<Mode> modes = frame.with("'masses': " + masses).prepare().modes(5);
        assertThat(modes)
                .hasSize(20)
                .allSatisfy(mode -> assertThat(mode.period())
                        .isCloseTo(2 * Math.PI * Math.sqrt(1000 / (3 * EI / 8)), withinPercentage(1e-6)));
        assertThat(modes.subList(1, 20))
                .allSatisfy(mode -> assertThat(mode.x().massRatio()).isCloseTo(0, within(1e-10)));
    }

    /** Masses 2m, m on springs 2k, k: ω² = k/2m and 2k/m, shapes (1/2, 1) and (−1, 1), factors 4/3 and −1/3. */
    @ParameterizedTest
    @CsvSource({"SRSS, 0", "CQC, 0.01848645"})
    void combinesEachQuantityFromItsOwnModalValues(SpectrumCase.Rule rule, double correlation) {
        Frame frame = shearBuilding(new double[] {2, 1}, new double[] {400, 200});
        List<Mode> modes = frame.prepare().modes(12);
        CaseResult result = ResponseSpectrum.respond(
                new SpectrumCase("S", Direction.X, 0.05, rule, period -> 1 / Units.GRAVITY), modes);
        DoubleBinaryOperator combined = (a, b) -> Math.sqrt(a * a + b * b + 2 * correlation * a * b);
        assertThat(modes).hasSize(2);
        assertThat(modes.get(0).x().massRatio()).isCloseTo(8.0 / 9, within(1e-12));
        assertThat(result.baseShear(Direction.X))
                .isCloseTo(combined.applyAsDouble(8.0 / 3, 1.0 / 3), withinPercentage(1e-5));
        assertThat(result.story(frame.story(1), StoryQuantity.UX))
                .isCloseTo(combined.applyAsDouble(4.0 / 300, -1.0 / 1200), withinPercentage(1e-5));
        assertThat(result.story(frame.story(1), StoryQuantity.DRIFT_X))
                .isCloseTo(combined.applyAsDouble(2.0 / 300, -2.0 / 1200), withinPercentage(1e-5));
    }

    @Test
    void takesMassFromLoadsAndLeavesOutWhatSitsOnSupports() {
        Frame frame = new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 0, 0, 2)
                .member("A", "B")
                .loads("'selfWeight': 1, 'jointLoads': [{'joint': 'B', 'fz': -3000}]")
                .with("'massSource': {'L': 0.5}");
        Mode first = frame.prepare().modes(1).get(0);
        assertThat(first.period())
                .isCloseTo(2 * Math.PI * Math.sqrt(2000 / 9.80665 / (3 * EI / 8)), withinPercentage(1e-6));
        assertThat(first.x().massRatio()).isCloseTo(1, within(1e-12));
    }

    @Test
    void stopsWhenInterrupted() {
        PreparedStructure structure =
                shearBuilding(new double[] {1}, new double[] {1}).prepare();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> structure.modes(1)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
