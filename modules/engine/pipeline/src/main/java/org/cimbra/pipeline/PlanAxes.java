package org.cimbra.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import org.cimbra.base.Direction;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.StorySpring;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.norm.StructuralAxis;

/** Finds the vertical planes of a model that resist lateral load. */
final class PlanAxes {
    private static final double SAME_ANGLE = Math.sin(Math.toRadians(0.5));
    private static final double SAME_LINE = 0.05;

    /** A line in plan, with what stands on it. */
    private static final class Line {
        final Vector3 along;
        final Vector3 point;
        final TreeSet<Double> columns = new TreeSet<>();
        boolean resists;
        boolean braced;

        Line(Vector3 along, Vector3 point) {
            this.along = along;
            this.point = point;
        }

        boolean holds(Vector3 direction, Vector3 other) {
            return Math.abs(along.cross(direction).z()) < SAME_ANGLE
                    && Math.abs(along.cross(other.minus(point)).z()) < SAME_LINE;
        }

        void addColumn(Joint joint) {
            double station = along.dot(joint.position());
            if (columns.subSet(station - SAME_LINE, station + SAME_LINE).isEmpty()) {
                columns.add(station);
            }
        }
    }

    private final List<Line> lines = new ArrayList<>();

    private PlanAxes() {}

    /** A line counts if it has story springs, a wall, a sloping member, or a beam that takes moment at a column. */
    static List<StructuralAxis> of(Model model) {
        PlanAxes plan = new PlanAxes();
        BitSet onColumn = new BitSet();
        model.members().stream()
                .filter(member -> LocalAxes.isVertical(member.span()))
                .forEach(column -> model.framing().path(column).forEach(joint -> onColumn.set(joint.index())));
        for (Member member : model.members()) {
            List<Joint> columns = model.framing().path(member).stream()
                    .filter(joint -> onColumn.get(joint.index()))
                    .toList();
            if (LocalAxes.isVertical(member.span()) || columns.isEmpty()) {
                continue;
            }
            Line line = plan.line(
                    new Vector3(member.span().x(), member.span().y(), 0).unit(),
                    member.i().position());
            columns.forEach(line::addColumn);
            boolean takesMoment = !member.truss()
                    && columns.stream()
                            .anyMatch(joint -> !(joint.equals(member.i())
                                            && member.releaseI().contains(EndForce.M3))
                                    && !(joint.equals(member.j())
                                            && member.releaseJ().contains(EndForce.M3)));
            boolean brace =
                    Math.abs(member.span().z()) > 0.25 * member.length() && (!takesMoment || columns.size() > 1);
            line.braced |= brace;
            line.resists |= brace || takesMoment;
        }
        for (Wall wall : model.walls()) {
            Line line = plan.line(wall.axis(), wall.from());
            line.resists = true;
            line.braced = true;
        }
        plan.lines.removeIf(line -> !line.resists || (line.columns.size() < 2 && !line.braced));
        for (StorySpring spring : model.storySprings()) {
            boolean alongX = spring.direction() == Direction.X;
            plan.line(
                    alongX ? Vector3.UNIT_X : new Vector3(0, 1, 0),
                    alongX ? new Vector3(0, spring.position(), 0) : new Vector3(spring.position(), 0, 0));
        }
        return plan.lines.stream()
                .map(line -> new StructuralAxis(
                        (Math.toDegrees(Math.atan2(line.along.y(), line.along.x())) + 360) % 180,
                        Math.max(0, line.columns.size() - 1),
                        line.braced))
                .toList();
    }

    private Line line(Vector3 direction, Vector3 point) {
        for (Line line : lines) {
            if (line.holds(direction, point)) {
                return line;
            }
        }
        lines.add(new Line(direction, point));
        return lines.get(lines.size() - 1);
    }
}
