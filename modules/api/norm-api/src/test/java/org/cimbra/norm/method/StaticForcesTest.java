package org.cimbra.norm.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.norm.method.FakeSheet.BASIS;
import static org.cimbra.norm.method.FakeSheet.value;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.cimbra.base.Direction;
import org.cimbra.norm.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The equivalent static method as in ASCE 7-16 §12.8, recalled. */
class StaticForcesTest {
    private static final Offset<Double> EXACT = within(1e-9);

    private final FakeSheet sheet = new FakeSheet();

    @ParameterizedTest
    @CsvSource({"0.1, 1", "0.5, 1", "0.6, 1.05", "1.5, 1.5", "2.4, 1.95", "2.5, 2", "4, 2"})
    void theExponentRisesFromOneToTwo(double period, double k) {
        assertThat(StaticForces.exponent(sheet, value("period", period), BASIS).number())
                .isCloseTo(k, EXACT);
    }

    /** With k = 2, W·h² is 200·9, 200·36 and 100·81, which add up to 17100. */
    @Test
    void forcesFollowWeightTimesHeightToThePowerK() {
        Weights weights = Weights.of(sheet, FakeStructure.weighing(200, 200, 100), BASIS);
        assertThat(StaticForces.distribute(sheet, weights, value("baseShear", 171), value("k", 2), BASIS))
                .extracting(Value::number)
                .containsExactly(18.0, 72.0, 81.0);
        assertThat(Stream.of("Ws", "hn", "N2.height", "N3.weight", "N3.storyForce")
                        .map(sheet::written))
                .containsExactly(500.0, 9.0, 6.0, 100.0, 81.0);
    }

    @Test
    void forcesOfAnyBuildingAddUpToTheBaseShear() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            FakeSheet own = new FakeSheet();
            Weights weights = Weights.of(
                    own,
                    FakeStructure.weighing(
                            random.doubles(1 + random.nextInt(20), 1, 1000).toArray()),
                    BASIS);
            assertThat(
                            StaticForces.distribute(
                                            own, weights, value("V", 321), value("k", 1 + random.nextDouble()), BASIS)
                                    .stream()
                                    .mapToDouble(Value::number)
                                    .sum())
                    .isCloseTo(321, EXACT);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.19, 1", "0.21, 0", "2.5, 0", "2.51, 1"})
    void warnsOfAPeriodFarFromTheEstimate(double ratio, int warnings) {
        StaticForces.compare(sheet, Direction.X, value("modal", 2 * ratio), value("empirical", 2));
        assertThat(sheet.remarks()).hasSize(warnings);
    }

    @Test
    void takesThePeriodOfItsOwnDirection() {
        assertThat(StaticForces.modalPeriod(sheet, FakeStructure.weighing(1), Direction.Y, BASIS)
                        .number())
                .isEqualTo(0.4);
    }

    @ParameterizedTest
    @CsvSource({"X, 0.5", "Y, 1"})
    void theEccentricityIsAShareOfThePlanAcrossTheForce(Direction direction, double eccentricity) {
        assertThat(StaticForces.eccentricities(
                        sheet, FakeStructure.weighing(1), direction, value("share", 0.05), BASIS))
                .extracting(Value::number)
                .containsExactly(eccentricity);
        assertThat(sheet.remarks()).isEmpty();
    }

    @Test
    void aPlaneModelHasNoEccentricityAndSaysSo() {
        assertThat(StaticForces.eccentricities(
                        sheet, FakeStructure.weighing(1).plane(), Direction.X, value("share", 0.05), BASIS))
                .extracting(Value::number)
                .containsExactly(0.0);
        assertThat(sheet.remarks()).containsExactly("no-torsion");
    }

    /** The moment about Z of a force at (x, y) is x·Fy − y·Fx. */
    @ParameterizedTest
    @CsvSource({"X, -20", "Y, 20"})
    void thePositiveCaseMovesTheForceTowardThePositiveSide(Direction direction, double torque) {
        FakeStructure structure = FakeStructure.weighing(1);
        DesignCases cases = StaticCases.solve(structure, direction, List.of(value("F", 10)), List.of(value("e", 2)))
                .publish(structure, "E");
        String id = "E" + direction;
        assertThat(structure.published())
                .containsExactly(
                        entry(id, structure.push(direction, List.of(10.0), List.of(0.0))),
                        entry(id + "+e", structure.push(direction, List.of(10.0), List.of(torque))),
                        entry(id + "-e", structure.push(direction, List.of(10.0), List.of(-torque))));
        assertThat(cases.ids()).containsExactly(id + "+e", id + "-e");
        assertThat(cases.peak()).isFalse();
    }

    @Test
    void aPlaneModelHasOneCase() {
        FakeStructure plane = FakeStructure.weighing(1).plane();
        assertThat(StaticCases.probe(plane, Direction.X, 0.05)
                        .publish(plane, "E")
                        .ids())
                .containsExactly("EX");
        assertThat(plane.published()).containsOnlyKeys("EX");
    }
}
