package org.cimbra.solver.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.solver.history.Structure.damped;
import static org.cimbra.solver.history.Structure.ground;
import static org.cimbra.solver.history.Structure.near;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.model.Story;
import org.cimbra.motion.Accelerogram;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.StoryQuantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both methods against closed forms. The ground suddenly accelerates at 1 m/s², which statically moves one story 0.01 m. */
class ElasticHistoryTest {
    private static final Structure ONE = Structure.shearBuilding("");
    private static final Structure TWO = Structure.shearBuilding("", "");
    private static final Map<Direction, Accelerogram> SUDDEN = ground(0.002, 0.8, t -> 1);

    /** Each row is 5 % damping at ω = 10, as a ratio, on the mass, on the stiffness, or shared. */
    @ParameterizedTest
    @CsvSource({"0.05, 0, 0", "0, 1, 0", "0, 0, 0.01", "0.02, 0.2, 0.004"})
    void aDampedOscillatorFollowsItsStepResponse(double ratio, double onMass, double onStiffness) {
        GroundExcitation excitation =
                new GroundExcitation(SUDDEN, ratio, onMass, onStiffness, Double.POSITIVE_INFINITY);
        double omega = 10 * Math.sqrt(1 - 0.0025);
        double peak = 0.01 * (1 + Math.exp(-0.5 * Math.PI / omega));
        for (HistoryResponse response : List.of(ONE.modal(excitation), ONE.direct(excitation, false))) {
            near(peak, ONE.roof(response));
            near(1e5 * peak, response.result().baseShear(Direction.X));
            StoryTimeSeries series = response.series().orElseThrow();
            Function<StoryTimeSeries.Kind, double[]> curve = kind -> series.of(kind, ONE.roof(), Direction.X);
            for (int i = 0; i <= 400; i += 25) {
                double t = i * series.step;
                double u = -0.01 * (1 - Math.exp(-0.5 * t) * (Math.cos(omega * t) + 0.5 / omega * Math.sin(omega * t)));
                double v = -Math.exp(-0.5 * t) * Math.sin(omega * t) / omega;
                assertEquals(u, curve.apply(StoryTimeSeries.Kind.DISPLACEMENT)[i], 2e-6);
                assertEquals(u / 3, curve.apply(StoryTimeSeries.Kind.DRIFT)[i], 1e-6);
                assertEquals(1e5 * u, curve.apply(StoryTimeSeries.Kind.SHEAR)[i], 0.2);
                assertEquals(-100 * u - v, curve.apply(StoryTimeSeries.Kind.ACCELERATION)[i], 2e-4);
                assertEquals(
                        (-100 * u - v) / Structure.G,
                        series.floor(ONE.roof(), Direction.X).at(t),
                        2e-5);
            }
        }
    }

    /** Two equal stories have the shapes (1, r) with r² = r + 1, and ω² = (2 − r)·k/m. */
    @Test
    void twoStoriesMoveAsTheSumOfTheirModes() {
        DoubleUnaryOperator roof = t -> DoubleStream.of((1 + Math.sqrt(5)) / 2, (1 - Math.sqrt(5)) / 2)
                .map(r -> -r * (1 + r) / (1 + r * r) / (100 * (2 - r)) * (1 - Math.cos(10 * Math.sqrt(2 - r) * t)))
                .sum();
        for (HistoryResponse response : List.of(TWO.modal(damped(SUDDEN, 0)), TWO.direct(damped(SUDDEN, 0), false))) {
            assertArrayEquals(
                    IntStream.rangeClosed(0, 400)
                            .mapToDouble(i -> roof.applyAsDouble(0.002 * i))
                            .toArray(),
                    response.series().orElseThrow().of(StoryTimeSeries.Kind.DISPLACEMENT, TWO.roof(), Direction.X),
                    3e-6);
            HistoryResponse.Snapshot snapshot = response.snapshots().get(200);
            near(roof.applyAsDouble(snapshot.at()), snapshot.state().get().story(TWO.roof(), StoryQuantity.UX));
        }
    }

    @Test
    void modesThatAreLeftOutStillCarryTheirMassToTheBase() {
        HistoryResponse response = ModalHistory.run(
                TWO.dynamics,
                TWO.modes.subList(0, 1),
                damped(ground(0.02, 40, t -> (1 - Math.cos(Math.PI * t / 40)) / 2), 0.05));
        near(2000, response.result().baseShear(Direction.X));
        near(0.02 + 0.01, TWO.roof(response));
    }

    @Test
    void theMethodsAgreeUnderSeededNoise() {
        Random random = new Random(9);
        Structure tall = Structure.shearBuilding("", "", "", "");
        GroundExcitation excitation = damped(ground(0.005, 4, t -> random.nextGaussian()), 0.03);
        HistoryResponse direct = tall.direct(excitation, false);
        CaseResult modal = tall.modal(excitation).result();
        for (Story story : tall.model.stories()) {
            assertThat(direct.result().story(story, StoryQuantity.SHEAR_X))
                    .isCloseTo(modal.story(story, StoryQuantity.SHEAR_X), withinPercentage(0.5));
        }
        assertThat(direct.energyError()).isLessThan(1e-8);
    }

    /** The period is 0.63 s, so the samples at 0.2 and 0.4 s alone would miss the peak by a sixth. */
    @Test
    void aCoarseRecordIsSubdivided() {
        GroundExcitation coarse = damped(ground(0.2, 0.6, t -> 1), 0);
        assertEquals(0.02, ONE.roof(ONE.modal(coarse)), 1e-4);
        assertEquals(0.02, ONE.roof(ONE.direct(coarse, false)), 1e-4);
    }

    @Test
    void gravityActsThroughoutAndPeaksReachMembersAndSupports() {
        Structure column = Structure.cantilever(
                "'angle': 0",
                ", 'loadCases': [{'id': 'D', 'type': 'dead', 'jointLoads': [{'joint': 'b', 'fx': -500, 'fz': -700}]}]");
        HistoryResponse direct = column.direct(damped(SUDDEN, 0), false);
        for (HistoryResponse response : List.of(column.modal(damped(SUDDEN, 0)), direct)) {
            near(0.005 + 0.02, column.roof(response));
            near(2500 * 3, response.result().member(column.model.members().get(0))[5]);
            near(700, response.result().reaction(column.model.joints().get(0))[2]);
        }
        assertThatThrownBy(() -> direct.result().forces(CaseResult::baseShear)).hasMessageContaining("no resultant");
    }
}
