package org.cimbra.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The small calculations that loads, masses and materials carry. */
class LoadsAndMaterialsTest {
    /** The load is w = 3·x from 2 to 5. */
    private static final SpanLoad RAMP = new SpanLoad(2, 5, new Vector3(0, 0, 6), new Vector3(0, 0, 15));

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void pointsDoTheWorkOfALinearLoadOnACubic(int power) {
        double[] work = {0};
        RAMP.asPoints((at, force) -> work[0] += force.z() * Math.pow(at, power));
        assertEquals(3 * (Math.pow(5, power + 2) - Math.pow(2, power + 2)) / (power + 2), work[0], 1e-9);
    }

    @Test
    void aLoadIsCutWithoutLossOrRepeat() {
        assertEquals(31.5, RAMP.total().z(), 1e-12);
        assertEquals(7.5, RAMP.within(0, 3, 0).orElseThrow().total().z(), 1e-12);
        assertEquals(24, RAMP.within(3, 9, 3).orElseThrow().total().z(), 1e-12);
        SpanLoad point = SpanLoad.point(3, Vector3.UP);
        assertThat(point.within(0, 3, 0)).isEmpty();
        assertThat(point.within(3, 6, 3)).contains(SpanLoad.point(0, Vector3.UP));
    }

    @Test
    void massesAddByTheParallelAxisTheorem() {
        Story story = new Story(0, "N1", 3, 3, true);
        assertThat(Masses.OnStory.sum(
                        List.of(new Masses.OnStory(story, 3, 0, 0, 10), new Masses.OnStory(story, 1, 4, 8, 5))))
                .isEqualTo(new Masses.OnStory(story, 4, 1, 2, 15 + 3 * 5 + 45));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.4", "0.2, 0.7", "0.3, 1", "0.8, 0.8", "9, 0.2"})
    void aSpectrumIsStraightBetweenItsPointsAndLevelBeyond(double period, double expected) {
        assertEquals(
                expected,
                new TabulatedSpectrum(List.of(0.1, 0.3, 2.3), List.of(0.4, 1.0, 0.2)).applyAsDouble(period),
                1e-12);
    }

    /** AISC 360, Eqs. H1-1a and H1-1b solved for the moment (recalled). */
    @ParameterizedTest
    @CsvSource({"0, 200", "100, 190", "-200, 180", "600, 90"})
    void axialForceWeakensAHinge(double axial, double moment) {
        assertEquals(moment, new Yielding(Yielding.Kind.HINGE_I, 200, 0, 1000).strengthUnder(axial), 1e-9);
    }

    private static Material material(Map<String, Double> strengths, Optional<Material.Kind> stated) {
        return new Material("m", 2.4e10, 0.2, 0, strengths, stated);
    }

    @ParameterizedTest
    @CsvSource({"fc, CONCRETE", "fm, MASONRY", "allowable.shear, MASONRY", "Fy, STEEL"})
    void aStrengthTellsTheKind(String key, Material.Kind kind) {
        assertThat(material(Map.of(key, 1e7), Optional.empty()).kind()).contains(kind);
    }

    @Test
    void strengthsOfTwoKindsAreAmbiguousUntilTheKindIsStated() {
        Map<String, Double> both = Map.of("fc", 28e6, "Fy", 420e6);
        assertThat(material(both, Optional.empty()).isAmbiguous()).isTrue();
        assertThat(material(both, Optional.empty()).kind()).isEmpty();
        assertThat(material(both, Optional.of(Material.Kind.CONCRETE)).kind()).contains(Material.Kind.CONCRETE);
    }

    @Test
    void withoutStrengthsOnlyAMetalsStiffnessTellsTheKind() {
        assertThat(Material.elastic("m", 1.01e11, 0.3).kind()).contains(Material.Kind.STEEL);
        assertThat(Material.elastic("m", 0.99e11, 0.3).kind()).isEmpty();
        assertEquals(1e10, Material.elastic("m", 2.4e10, 0.2).shearModulus(), 1e-3);
    }

    /** The wall runs along Y from (1, 0), so its left is −X and its foot's centre is at (1, 2, 0). */
    @Test
    void aWallsForcesGoToItsOwnAxesAndBack() {
        Wall wall = new Wall(
                0,
                "w",
                new Story(0, "N1", 3, 3, true),
                new Vector3(1, 0, 0),
                new Vector3(1, 4, 0),
                0,
                3,
                new Surface(0.2, Material.elastic("c", 2e10, 0.2), 1, 1, 5000),
                List.of(new Wall.Opening(1, 1, 0, 2)),
                "",
                Wall.Foot.PINNED);
        double[] local = WallForce.local(wall.axis(), new Vector3(1, 2, 3), new Vector3(4, 5, 6));
        assertArrayEquals(new double[] {3, 2, -1, 6, -4, 5}, local, 1e-12);
        assertEquals(
                0,
                WallForce.moment(wall, local, Vector3.ZERO)
                        .minus(new Vector3(4 + 6, 5 - 3, 6))
                        .length(),
                1e-12);
        assertEquals(5000 * (12 - 2), wall.weight(), 1e-9);
    }
}
