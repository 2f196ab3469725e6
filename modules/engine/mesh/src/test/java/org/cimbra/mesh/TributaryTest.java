package org.cimbra.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.model.Outline;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tributary areas by hand. */
class TributaryTest {
    private static final List<Vector3> BAY = ring(0, 0, 6, 0, 6, 4, 0, 4);
    private static final Optional<Vector3> TWO_WAY = Optional.empty();
    private static final Optional<Vector3> ALONG_Y = Optional.of(new Vector3(0, 1, 0));
    private final List<Diagnostic> notes = new ArrayList<>();

    private static List<Vector3> ring(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Vector3(xy[2 * i], xy[2 * i + 1], 0))
                .toList();
    }

    private static Slab slab(int index, List<Vector3> rim, List<List<Vector3>> holes, Optional<Vector3> span) {
        return new Slab(
                index,
                "S" + index,
                3,
                Outline.of(rim, holes),
                Optional.empty(),
                Slab.Behaviour.LOADS,
                span,
                1,
                List.of());
    }

    private static List<SlabSupport> beamsAround(List<Vector3> rim) {
        return IntStream.range(0, rim.size())
                .mapToObj(k -> new SlabSupport(SlabSupport.Kind.BEAM, k, rim.get(k), rim.get((k + 1) % rim.size())))
                .toList();
    }

    private static List<SlabSupport> withBeam(List<SlabSupport> others, double... xy) {
        return Stream.concat(
                        others.stream(),
                        Stream.of(new SlabSupport(
                                SlabSupport.Kind.BEAM, others.size(), ring(xy).get(0), ring(xy).get(1))))
                .toList();
    }

    private double[] areas(List<SlabSupport> supports, Slab... slabs) {
        double[] areas = new double[supports.size()];
        Tributary.of(List.of(slabs), supports, notes::add)
                .forEach(share ->
                        areas[share.bearer().index()] += share.area().total().z());
        return areas;
    }

    @Test
    void fortyFiveDegreeLinesGiveTrapezoidsAndTriangles() {
        assertArrayEquals(new double[] {8, 4, 8, 4}, areas(beamsAround(BAY), slab(0, BAY, List.of(), TWO_WAY)), 1e-9);
        assertThat(notes).isEmpty();
    }

    /** A simple span L under a trapezoid of height w with ramps a has a moment of w·(3·L² − 4·a²)/24 at its middle. */
    @ParameterizedTest
    @CsvSource({"0, 6", "1, 4"})
    void theSharesHaveTheirShapeAlongTheBeam(int beam, double span) {
        double[] moment = {0};
        Tributary.of(List.of(slab(0, BAY, List.of(), TWO_WAY)), beamsAround(BAY), notes::add).stream()
                .filter(share -> share.bearer().index() == beam)
                .flatMap(share -> Stream.concat(
                        share.area().within(0, span / 2, 0).stream(), share.area().within(span / 2, span, 0).stream()))
                .forEach(load -> load.asPoints((at, area) -> moment[0] += area.z() * Math.min(at, span - at) / 2));
        assertEquals(2 * (3 * span * span - 4 * 4) / 24, moment[0], 1e-9);
    }

    /** The bisectors of a 3-4-5 triangle meet 1 from each side. */
    @Test
    void aTrianglesSidesShareItFromItsIncentre() {
        List<Vector3> triangle = ring(0, 0, 4, 0, 0, 3);
        assertArrayEquals(
                new double[] {2, 2.5, 1.5}, areas(beamsAround(triangle), slab(0, triangle, List.of(), TWO_WAY)), 1e-9);
    }

    @Test
    void aJoistMakesTwoBays() {
        assertArrayEquals(
                new double[] {4.5, 3.75, 4.5, 3.75, 7.5},
                areas(withBeam(beamsAround(BAY), 3, 0, 3, 4), slab(0, BAY, List.of(), TWO_WAY)),
                1e-9);
    }

    @Test
    void aOneWaySlabLoadsOnlyWhatCrossesItsSpan() {
        assertArrayEquals(new double[] {12, 0, 12, 0}, areas(beamsAround(BAY), slab(0, BAY, List.of(), ALONG_Y)), 1e-9);
        assertArrayEquals(
                new double[] {3, 0, 9, 0, 12},
                areas(withBeam(beamsAround(BAY), 0, 1, 6, 1), slab(0, BAY, List.of(), ALONG_Y)),
                1e-9);
    }

    @Test
    void anOpeningUnloadsTheBeamBesideIt() {
        List<List<Vector3>> hole = List.of(ring(2.5, 0.5, 3.5, 0.5, 3.5, 1.5, 2.5, 1.5));
        assertArrayEquals(new double[] {10.5, 0, 12.5, 0}, areas(beamsAround(BAY), slab(0, BAY, hole, ALONG_Y)), 1e-9);
        // A bay with a hole is shared cell by cell, which blurs the 45-degree lines.
        assertArrayEquals(new double[] {7, 4, 8, 4}, areas(beamsAround(BAY), slab(0, BAY, hole, TWO_WAY)), 0.05);
    }

    @Test
    void columnsAloneTakeAQuarterEachAndTwoBeamsAHalf() {
        List<SlabSupport> columns = IntStream.range(0, 4)
                .mapToObj(k -> new SlabSupport(SlabSupport.Kind.JOINT, k, BAY.get(k), BAY.get(k)))
                .toList();
        assertArrayEquals(new double[] {6, 6, 6, 6}, areas(columns, slab(0, BAY, List.of(), TWO_WAY)), 1e-9);
        assertArrayEquals(
                new double[] {12, 12},
                areas(withBeam(withBeam(List.of(), 0, 0, 0, 4), 6, 0, 6, 4), slab(0, BAY, List.of(), ALONG_Y)),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0.49, 0", "0.51, 1"})
    void aBalconyIsCarriedWholeAndReportedOnceItsLoadMovesAQuarterMetre(double depth, int warnings) {
        assertArrayEquals(
                new double[] {6 * depth},
                areas(
                        withBeam(List.of(), 0, 0, 6, 0),
                        slab(0, ring(0, 0, 6, 0, 6, depth, 0, depth), List.of(), ALONG_Y)),
                1e-9);
        assertThat(notes)
                .hasSize(warnings)
                .allMatch(note -> note.message().english().contains("overhangs"));
    }

    @Test
    void overlappingSlabsBothCountAndAreReported() {
        assertArrayEquals(
                new double[] {16, 8, 16, 8},
                areas(beamsAround(BAY), slab(0, BAY, List.of(), TWO_WAY), slab(1, BAY, List.of(), TWO_WAY)),
                1e-9);
        assertThat(notes).extracting(Diagnostic::code).containsExactly("duplicate-slab");
    }

    @Test
    void aSlabOnNothingIsRefused() {
        assertThatThrownBy(() -> areas(List.of(), slab(0, BAY, List.of(), TWO_WAY)))
                .hasMessageContaining("\"S0\" has no beam");
    }

    @Test
    void anyStarShapedSlabDeliversItsWholeArea() {
        Random random = new Random(7);
        for (int trial = 0; trial < 20; trial++) {
            int count = 3 + random.nextInt(6);
            double angle = 2 * Math.PI / count;
            double[] radius = random.doubles(count, 2, 7).toArray();
            List<Vector3> rim = IntStream.range(0, count)
                    .mapToObj(k -> new Vector3(Math.cos(k * angle), Math.sin(k * angle), 0).times(radius[k]))
                    .toList();
            double area = IntStream.range(0, count)
                    .mapToDouble(k -> radius[k] * radius[(k + 1) % count] * Math.sin(angle) / 2)
                    .sum();
            assertEquals(
                    area,
                    Arrays.stream(areas(beamsAround(rim), slab(0, rim, List.of(), trial % 2 == 0 ? TWO_WAY : ALONG_Y)))
                            .sum(),
                    1e-6);
        }
    }

    @Test
    void openingsNotchSplitOrRemoveASlab() {
        Function<List<Vector3>, double[]> left = opening -> SlabOpenings.without(BAY, List.of(opening)).stream()
                .mapToDouble(Outline::area)
                .sorted()
                .toArray();
        assertArrayEquals(new double[] {23}, left.apply(ring(5, 3, 9, 3, 9, 9, 5, 9)), 1e-9);
        assertArrayEquals(new double[] {4, 16}, left.apply(ring(1, -1, 2, -1, 2, 5, 1, 5)), 1e-9);
        assertArrayEquals(new double[] {16}, left.apply(ring(0.0005, -1, 2, -1, 2, 5, 0.0005, 5)), 1e-9);
        assertThat(left.apply(BAY)).isEmpty();
    }
}
