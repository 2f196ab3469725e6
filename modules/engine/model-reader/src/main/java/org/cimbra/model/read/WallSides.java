package org.cimbra.model.read;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;

/** Tells which face of a wall looks into the building, from what stands beside it and the slabs that it carries. */
record WallSides(Wall wall, List<Wall> walls, List<Slab> slabs, List<Member> members) {
    /** How far from the wall's plane, in metres, something must be to count as on one side of it. */
    private static final double CLEAR = 0.3;

    /** Something straight, seen from above. */
    private record Stretch(Vector3 from, Vector3 to) {}

    /** The unit normal toward the inside; empty if nothing tells, or the signs disagree. */
    Optional<Vector3> inside() {
        List<Stretch> standing = Stream.concat(
                        walls.stream()
                                .filter(other -> isAbreast(other.bottom(), other.top()))
                                .map(other -> new Stretch(other.from(), other.to())),
                        members.stream()
                                .filter(member -> isAbreast(
                                        member.i().position().z(),
                                        member.j().position().z()))
                                .map(member -> new Stretch(
                                        member.i().position(), member.j().position())))
                .toList();
        int byStructure = onlySide(side -> standing.stream()
                .anyMatch(other -> side * offset(other.from) > CLEAR || side * offset(other.to) > CLEAR));
        int bySlabs = onlySide(this::hasSlab);
        int side = byStructure == 0 && !hasSlab(1) && !hasSlab(-1)
                ? onlySide(toward -> standing.stream().anyMatch(other -> faces(other, toward)))
                : Integer.signum(byStructure + bySlabs);
        return side == 0 ? Optional.empty() : Optional.of(left().times(side));
    }

    /** One for the left, minus one for the right, and zero for both or neither. */
    private static int onlySide(IntPredicate holds) {
        return (holds.test(1) ? 1 : 0) - (holds.test(-1) ? 1 : 0);
    }

    private boolean isAbreast(double one, double other) {
        return Math.min(one, other) < wall.top() - Model.TOLERANCE
                && Math.max(one, other) > wall.bottom() + Model.TOLERANCE;
    }

    private Vector3 left() {
        return Vector3.UP.cross(wall.axis());
    }

    private double offset(Vector3 point) {
        return point.minus(wall.from()).dot(left());
    }

    private boolean hasSlab(int side) {
        return slabs.stream()
                .filter(slab -> slab.elevation() > wall.bottom() + Model.TOLERANCE
                        && slab.elevation() < wall.top() + Model.TOLERANCE)
                .anyMatch(slab -> DoubleStream.of(0.1, 0.5, 0.9)
                        .anyMatch(share -> slab.outline()
                                .covers(wall.point(share * wall.length(), 0).plus(left().times(side * CLEAR)))));
    }

    /** Whether a line square to the wall from its middle meets the stretch. */
    private boolean faces(Stretch other, int side) {
        double first = wall.along(other.from) - wall.length() / 2;
        double last = wall.along(other.to) - wall.length() / 2;
        return Math.min(first, last) < Model.TOLERANCE
                && Math.max(first, last) > -Model.TOLERANCE
                && Math.abs(first - last) > Model.TOLERANCE
                && side * offset(other.from.plus(other.to.minus(other.from).times(first / (first - last)))) > CLEAR;
    }
}
