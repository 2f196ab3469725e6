package org.cimbra.norm.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.cimbra.base.Direction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegularityTest {
    private static void is(Optional<Regularity.Finding> found, double ratio, String story) {
        assertThat(found.orElseThrow().ratio()).isCloseTo(ratio, within(1e-9));
        assertThat(found.orElseThrow().level().id()).isEqualTo(story);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1, 3, 1.5", "-3, -1, 1.5", "-1, 3, 3", "-1, 1, 100", "0, 0, 1", "0, 1e-11, 2"})
    void theEdgeRatioIsTheLargerOverTheMean(double one, double other, double ratio) {
        assertThat(Regularity.edgeRatio(List.of(one, other))).isCloseTo(ratio, within(1e-9));
    }

    /** An eccentricity of 0.05 · 20 m moves an edge by a further 1 / 5. */
    @Test
    void torsionComesFromTheAccidentalEccentricity() {
        FakeStructure structure = FakeStructure.weighing(100);
        is(Regularity.torsion(structure, StaticCases.probe(structure, Direction.Y, 0.05)), 1.2, "N1");
        assertThat(Regularity.torsion(structure.plane(), StaticCases.probe(structure.plane(), Direction.Y, 0.05)))
                .isEmpty();
    }

    @Test
    void softnessComparesAStoryWithTheMeanOfThoseAbove() {
        FakeStructure structure = FakeStructure.of(
                new FakeLevel(1, 1, 900, 20, 5),
                new FakeLevel(2, 1, 600, 20, 5),
                new FakeLevel(3, 1, 1000, 20, 5),
                new FakeLevel(4, 1, 1400, 20, 5));
        StaticCases statics = StaticCases.probe(structure, Direction.X, 0.05);
        is(Regularity.softness(structure, statics, 1), 0.6, "N2");
        is(Regularity.softness(structure, statics, 3), 0.9, "N1");
        assertThat(Regularity.softness(structure, statics, 4)).isEmpty();
    }

    @Test
    void massNamesTheHeavierStoryAndLeavesOutALightRoof() {
        is(Regularity.mass(FakeStructure.weighing(100, 160, 120, 10)), 1.6, "N2");
        is(Regularity.mass(FakeStructure.weighing(180, 100, 100)), 1.8, "N1");
        is(Regularity.mass(FakeStructure.weighing(100, 100, 250)), 2.5, "N3");
        is(Regularity.mass(FakeStructure.weighing(0, 100)), 100, "N2");
        assertThat(Regularity.mass(FakeStructure.weighing(100, 50))).isEmpty();
    }

    @Test
    void setbackAndEccentricityAreThoseOfTheWorstStory() {
        FakeStructure structure = FakeStructure.of(new FakeLevel(1, 1, 1, 21, 6), new FakeLevel(2, 1, 1, 15, 2));
        is(Regularity.setback(structure, Direction.X), 1.4, "N1");
        is(Regularity.eccentricity(structure, Direction.X), 0.3, "N2");
        assertThat(Regularity.eccentricity(structure, Direction.Y)).isEmpty();
    }
}
