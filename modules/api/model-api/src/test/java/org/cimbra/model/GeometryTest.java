package org.cimbra.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Axes, outlines and connections against elementary geometry. */
class GeometryTest {
    private static void same(double x, double y, double z, Vector3 found) {
        assertArrayEquals(new double[] {x, y, z}, new double[] {found.x(), found.y(), found.z()}, 1e-12);
    }

    private static List<Vector3> rectangle(double x, double y, double wide, double deep) {
        return List.of(
                new Vector3(x, y, 0),
                new Vector3(x + wide, y, 0),
                new Vector3(x + wide, y + deep, 0),
                new Vector3(x, y + deep, 0));
    }

    private static Joint joint(int index, Vector3 at) {
        return new Joint(index, "j" + index, at, Set.of(), Map.of(), false);
    }

    private static Member member(int index, Joint i, Joint j) {
        Shape shape = Shape.rectangle(0.3, 0.5);
        return new Member(
                index,
                "m" + index,
                i,
                j,
                new Section("s", Material.elastic("c", 2e10, 0.2), shape, shape.properties()),
                0,
                false,
                Set.of(),
                Set.of(),
                EndZones.NONE,
                List.of());
    }

    @Test
    void axisTwoPointsUpInABeamAndAlongXInAColumn() {
        same(0, 0, 1, LocalAxes.of(new Vector3(5, 0, 0), 0).two());
        same(0, -1, 0, LocalAxes.of(new Vector3(5, 0, 0), 0).three());
        same(1, 0, 0, LocalAxes.of(new Vector3(0, 0, 3), 0).two());
        same(0, 1, 0, LocalAxes.of(new Vector3(0, 0, 3), 0).three());
        same(-0.6, 0, 0.8, LocalAxes.of(new Vector3(4, 0, 3), 0).two());
        same(Math.sqrt(0.75), 0.5, 0, LocalAxes.of(new Vector3(0, 0, 3), 30).two());
    }

    @Test
    void aMemberIsVerticalWithinOneInAThousand() {
        assertThat(LocalAxes.isVertical(new Vector3(0.00099, 0, 1))).isTrue();
        assertThat(LocalAxes.isVertical(new Vector3(0, 0.00101, 1))).isFalse();
    }

    @Test
    void anyAxesAreRightHandedAndKeepLengths() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            LocalAxes axes = LocalAxes.of(Vector3.of(random.doubles(3, -5, 5).toArray(), 0), 360 * random.nextDouble());
            Vector3 local = axes.toLocal(new Vector3(2, 3, 6));
            assertEquals(1, axes.two().cross(axes.three()).dot(axes.one()), 1e-12);
            assertEquals(7, local.length(), 1e-12);
            same(2, 3, 6, axes.toGlobal(local));
        }
    }

    @Test
    void aHoleTakesAwayItsAreaAndMomentsWhicheverWayItRuns() {
        List<Vector3> clockwise = new ArrayList<>(rectangle(0, 0, 6, 4));
        Collections.reverse(clockwise);
        Outline outline = Outline.of(clockwise, List.of(rectangle(1, 1, 2, 1)));
        double x = (24.0 * 3 - 2 * 2) / 22;
        double y = (24.0 * 2 - 2 * 1.5) / 22;
        double aboutOrigin = 24 * (52.0 / 12 + 9 + 4) - 2 * (5.0 / 12 + 4 + 2.25);
        assertEquals(22, outline.area(), 1e-12);
        same(x, y, 0, outline.centroid());
        assertEquals(aboutOrigin - 22 * (x * x + y * y), outline.polarMoment(), 1e-10);
        assertEquals(8 - 1, outline.clipped(new Vector3(-1, 0, 0), -2).area(), 1e-12);
        assertThat(List.of(new Vector3(5, 3, 9), new Vector3(6.0009, 2, 0), new Vector3(1, 1.5, 0)))
                .allMatch(outline::covers);
        assertThat(List.of(new Vector3(2, 1.5, 0), new Vector3(6.0011, 2, 0))).noneMatch(outline::covers);
    }

    @Test
    void surveyCoordinatesLoseNoDigits() {
        Outline far = Outline.of(rectangle(766_000, 1_618_000, 6, 4), List.of());
        assertEquals(24, far.area(), 1e-9);
        assertEquals(24 * 52.0 / 12, far.polarMoment(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0.0009, 3, 1", "0.0011, 2, 1", "0.024, 2, 1", "0.026, 2, 0"})
    void aBeamJoinsASpanWithinAMillimetreAndNearlyDoesWithin25(double gap, int onPath, int encounters) {
        List<Joint> joints = List.of(
                joint(0, Vector3.ZERO),
                joint(1, new Vector3(6, 0, 0)),
                joint(2, new Vector3(2, gap, 0)),
                joint(3, new Vector3(2, 4, 0)));
        Member girder = member(0, joints.get(0), joints.get(1));
        Framing framing = new Framing(joints, List.of(girder, member(1, joints.get(2), joints.get(3))), new BitSet());
        assertThat(framing.path(girder)).hasSize(onPath);
        assertThat(framing.encounters()).hasSize(encounters);
    }

    @Test
    void theJointIndexFindsWhatAFullSearchFinds() {
        Random random = new Random(5);
        Supplier<Vector3> point = () -> new Vector3(random.nextInt(10), random.nextInt(10), random.nextInt(10));
        List<Joint> joints =
                IntStream.range(0, 300).mapToObj(i -> joint(i, point.get())).toList();
        JointIndex index = new JointIndex(joints);
        for (int trial = 0; trial < 30; trial++) {
            Vector3 centre = point.get();
            List<Joint> found = new ArrayList<>();
            index.forEachNear(centre, centre, 2, found::add);
            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(joints.stream()
                            .filter(joint -> IntStream.range(0, 3)
                                    .allMatch(axis -> Math.abs(joint.position()
                                                    .minus(centre)
                                                    .component(axis))
                                            <= 2))
                            .toList());
        }
    }
}
