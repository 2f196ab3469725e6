package org.cimbra.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;

/**
 * What a slab can rest on: a wall or a beam between two points in plan, or a joint at one.
 *
 * @param index among the model's walls, members or joints
 */
public record SlabSupport(Kind kind, int index, Vector3 from, Vector3 to) {
    /** In the order in which they take a load where they coincide. */
    public enum Kind {
        WALL,
        BEAM,
        JOINT
    }

    public static SlabSupport of(Wall wall) {
        return new SlabSupport(Kind.WALL, wall.index(), wall.from(), wall.to());
    }

    /** The walls that reach a level from below, its beams, and its joints that a column, brace or support holds up. */
    public static List<SlabSupport> at(Model model, double z) {
        return at(model, z, new BitSet());
    }

    /** The same, adding to {@code bracing} the members that lie in the level and carry no slab. */
    static List<SlabSupport> at(Model model, double z, BitSet bracing) {
        Predicate<Joint> level = joint -> Math.abs(joint.position().z() - z) <= Model.TOLERANCE;
        List<SlabSupport> supports = new ArrayList<>();
        model.walls().stream()
                .filter(wall -> (wall.bottom() < z - Model.TOLERANCE || wall.isHeld())
                        && wall.bottom() <= z + Model.TOLERANCE
                        && wall.top() >= z - Model.TOLERANCE)
                .forEach(wall -> supports.add(of(wall)));
        Map<Integer, Joint> pointSupports = new TreeMap<>();
        List<Member> beams = new ArrayList<>();
        for (Member member : model.members()) {
            if (level.test(member.i()) && level.test(member.j())) {
                beams.add(member);
            } else if (Math.min(member.i().position().z(), member.j().position().z()) < z - Model.TOLERANCE) {
                model.framing().path(member).stream()
                        .filter(level)
                        .forEach(joint -> pointSupports.put(joint.index(), joint));
            }
        }
        bracing.or(PlanBracing.among(model, z, beams, List.copyOf(supports)));
        beams.stream()
                .filter(member -> !bracing.get(member.index()))
                .forEach(member -> supports.add(new SlabSupport(
                        Kind.BEAM,
                        member.index(),
                        member.i().position().flat(),
                        member.j().position().flat())));
        model.joints().stream()
                .filter(joint -> level.test(joint)
                        && (joint.restraint().contains(Dof.UZ)
                                || joint.springs().containsKey(Dof.UZ)))
                .forEach(joint -> pointSupports.put(joint.index(), joint));
        pointSupports
                .values()
                .forEach(joint -> supports.add(new SlabSupport(
                        Kind.JOINT,
                        joint.index(),
                        joint.position().flat(),
                        joint.position().flat())));
        return supports;
    }

    double length() {
        return to.minus(from).length();
    }

    /** The distance from its start to the nearest point on it. */
    double along(Vector3 point) {
        return kind == Kind.JOINT
                ? 0
                : Math.max(
                        0,
                        Math.min(length(), point.minus(from).dot(to.minus(from).unit())));
    }

    Vector3 point(double along) {
        return kind == Kind.JOINT ? from : from.plus(to.minus(from).times(along / length()));
    }
}
