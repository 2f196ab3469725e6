package org.cimbra.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.cimbra.model.Dof;
import org.cimbra.model.EndForce;
import org.cimbra.model.EndZones;
import org.cimbra.model.Framing;
import org.cimbra.model.Joint;
import org.cimbra.model.Masses;
import org.cimbra.model.Material;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Section;
import org.cimbra.model.Shape;
import org.cimbra.model.Slab;
import org.cimbra.model.Surfaces;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;

/** A bay of 4 by 6 m within four pin-ended beams, at several angles in plan. The areas are those of plane geometry. */
class PlanBracingTest {
    private static final Shape BEAM = Shape.plated(Shape.Kind.I, 0.35, 0.17, 0.007, 0.01);
    private static final Shape TUBE = Shape.plated(Shape.Kind.BOX, 0.1, 0.1, 0.005, 0.005);
    private static final double[] ANGLES = {0, 0.5, Math.PI / 4};

    private enum Ends {
        TRUSS,
        PINNED,
        PINNED_AT_I,
        FIXED
    }

    private static final class Bay {
        private final double angle;
        private final Map<Vector3, Joint> joints = new LinkedHashMap<>();
        private final List<Member> members = new ArrayList<>();
        private List<Vector3> rim;
        private Optional<Vector3> span = Optional.empty();

        Bay(double angle, Shape sides, Ends ends) {
            this.angle = angle;
            rim = List.of(point(0, 0), point(4, 0), point(4, 6), point(0, 6));
            for (int k = 0; k < 4; k++) {
                add(rim.get(k), rim.get((k + 1) % 4), sides, ends);
            }
        }

        Bay(double angle) {
            this(angle, BEAM, Ends.PINNED);
        }

        Vector3 point(double x, double y) {
            return new Vector3(x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle), 0);
        }

        Bay add(double x1, double y1, double x2, double y2, Shape shape, Ends ends) {
            return add(point(x1, y1), point(x2, y2), shape, ends);
        }

        Bay add(Vector3 from, Vector3 to, Shape shape, Ends ends) {
            Set<EndForce> pin = Set.of(EndForce.M3);
            members.add(new Member(
                    members.size(),
                    "M" + members.size(),
                    joint(from),
                    joint(to),
                    new Section("S", Material.elastic("Steel", 2e11, 0.3), shape, shape.properties()),
                    0,
                    ends == Ends.TRUSS,
                    ends == Ends.PINNED || ends == Ends.PINNED_AT_I ? pin : Set.of(),
                    ends == Ends.PINNED ? pin : Set.of(),
                    EndZones.NONE,
                    List.of()));
            return this;
        }

        private Joint joint(Vector3 at) {
            return joints.computeIfAbsent(
                    at, key -> new Joint(joints.size(), "J" + joints.size(), at, Set.of(), Map.of(), false));
        }

        Bay oneWay() {
            span = Optional.of(point(1, 0));
            return this;
        }

        /** The area that each member takes. None of the slab may be lost. */
        double[] areas() {
            Slab slab = new Slab(
                    0, "L", 0, Outline.of(rim, List.of()), Optional.empty(), Slab.Behaviour.LOADS, span, 1, List.of());
            Model model = new Model(
                    Set.copyOf(Dof.ALL),
                    -3,
                    List.of(),
                    List.of(),
                    new Framing(List.copyOf(joints.values()), members, new BitSet()),
                    new Surfaces(List.of(), List.of(slab), 1),
                    List.of(),
                    new Masses(List.of(), List.of(), Map.of(), Set.of()),
                    List.of(),
                    OptionalInt.empty(),
                    List.of(),
                    Map.of());
            double[] areas = new double[members.size()];
            double total = 0;
            for (Tributary.Share share : Tributary.of(List.of(slab), SlabSupport.at(model, 0), note -> {})) {
                double area = share.area().total().z();
                total += area;
                areas[share.bearer().index()] += share.bearer().kind() == SlabSupport.Kind.BEAM ? area : 0;
            }
            assertThat(total).isCloseTo(slab.outline().area(), within(1e-6));
            return areas;
        }
    }

    /** The 45° lines give the short sides a triangle of 4 m² and the long ones a trapezium of 8 m². */
    private static void assertUnbraced(Bay bay) {
        assertThat(Arrays.copyOf(bay.areas(), 4)).containsExactly(new double[] {4, 8, 4, 8}, within(1e-6));
    }

    @Test
    void bracingTakesNoLoad() {
        for (double angle : ANGLES) {
            assertUnbraced(new Bay(angle).add(0, 0, 4, 6, BEAM, Ends.TRUSS));
            assertUnbraced(new Bay(angle).add(0, 0, 4, 6, TUBE, Ends.PINNED));
            assertUnbraced(new Bay(angle).add(0, 0, 4, 6, Shape.round(0.02, 0.01), Ends.FIXED));
            assertUnbraced(new Bay(angle).add(0, 0, 4, 6, BEAM, Ends.PINNED).add(4, 0, 0, 6, BEAM, Ends.PINNED));
            assertUnbraced(
                    new Bay(angle).add(0, 0, 2, 3, TUBE, Ends.PINNED_AT_I).add(4, 6, 2, 3, TUBE, Ends.PINNED_AT_I));
            assertUnbraced(new Bay(angle).add(0, 0, 2, 6, TUBE, Ends.PINNED).add(4, 0, 2, 6, TUBE, Ends.PINNED));
            assertUnbraced(new Bay(angle).add(0, 3, 4, 3, TUBE, Ends.TRUSS));
        }
    }

    @Test
    void aDeckSpansPastAStrut() {
        for (double angle : ANGLES) {
            assertThat(new Bay(angle).oneWay().add(2, 0, 2, 6, TUBE, Ends.TRUSS).areas())
                    .containsExactly(new double[] {0, 12, 0, 12, 0}, within(1e-5));
        }
    }

    @Test
    void tubesAlongTheEdgesStillCarryTheSlab() {
        for (double angle : ANGLES) {
            assertUnbraced(new Bay(angle, TUBE, Ends.TRUSS).add(0, 0, 4, 6, TUBE, Ends.TRUSS));
        }
    }

    @Test
    void joistsAndChordsCarryTheirStrip() {
        for (double angle : ANGLES) {
            assertThat(new Bay(angle)
                            .oneWay()
                            .add(2, 0, 2, 6, TUBE, Ends.PINNED)
                            .areas()[4])
                    .isCloseTo(12, within(1e-5));
            assertThat(new Bay(angle).oneWay().add(2, 0, 2, 6, BEAM, Ends.TRUSS).areas()[4])
                    .isCloseTo(12, within(1e-5));
            Bay trussed = new Bay(angle).oneWay().add(2, 0, 2, 6, TUBE, Ends.TRUSS);
            trussed.add(trussed.point(2, 0), trussed.point(2, 3).minus(Vector3.UP), TUBE, Ends.TRUSS);
            assertThat(trussed.areas()[4]).isCloseTo(12, within(1e-5));
        }
    }

    @Test
    void aSkewBeamCarriesHalfOfEachTriangle() {
        for (double angle : ANGLES) {
            assertThat(new Bay(angle)
                            .oneWay()
                            .add(0, 0, 4, 6, BEAM, Ends.PINNED)
                            .areas()[4])
                    .isCloseTo(12, within(1e-5));
            Bay triangle = new Bay(angle).oneWay().add(0, 0, 4, 6, TUBE, Ends.PINNED);
            triangle.rim = triangle.rim.subList(0, 3);
            assertThat(triangle.areas()[4]).isCloseTo(6, within(1e-5));
        }
    }
}
