package org.cimbra.building;

import static org.cimbra.building.DiscontinuityReader.LOWEST_STORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.base.LoadType;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.MemberGraph;
import org.cimbra.model.building.MemberGraph.Link;
import org.cimbra.model.building.PlanReading.Discontinuity;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.PreparedStructure;

/** Finds the columns of moment frames that stand on a beam or a slab. Pinned posts, those of trusses and hangers are not among them. */
final class DiscontinuousColumns {
    /** With the same weight on each of its floors, a hanger lifts more than this share of the lowest. */
    private static final double HANGS = 0.5;

    /** A column this near to another, or to a frame's plane, is in line with it however thin it is; in metres. */
    private static final double IN_LINE = 0.15;

    /** {@code floors} are the joints above its foot where it meets one. */
    private record Column(Link first, List<Joint> floors, Discontinuity finding) {}

    private final Model model;
    private final MemberGraph graph;
    private final Axes axes;
    private final List<Column> columns = new ArrayList<>();

    DiscontinuousColumns(Model model, MemberGraph graph, Axes axes) {
        this.model = model;
        this.graph = graph;
        this.axes = axes;
    }

    /** Looks at the joints of one floor. */
    void look(Story story, List<Joint> joints) {
        for (Joint foot : joints) {
            if (!isHeld(foot)) {
                graph.column(foot, true).ifPresent(first -> look(story, first, joints));
            }
        }
    }

    private void look(Story story, Link first, List<Joint> joints) {
        Joint foot = first.from();
        List<Link> arrivals = new ArrayList<>();
        for (Optional<Link> up = Optional.of(first);
                up.isPresent();
                up = graph.column(up.get().to(), true)) {
            Joint at = up.get().to();
            if (model.storyAt(at.position().z()).isPresent()
                    && (graph.links(at).stream().anyMatch(link -> !link.isUpright()) || graph.isUnderSlab(at))) {
                arrivals.add(new Link(up.get().member(), at, up.get().from()));
            }
        }
        if (arrivals.isEmpty() || graph.isOnWall(foot)) {
            return;
        }
        Joint top = arrivals.get(0).from();
        double width = Math.max(
                IN_LINE,
                Math.max(
                                first.member().section().shape().depth(),
                                first.member().section().shape().width())
                        / 2);
        List<Vector3> held =
                joints.stream().filter(this::isHeld).map(Joint::position).toList();
        if (top.position().z() - foot.position().z() < LOWEST_STORY
                || (!first.takesMoment() && !arrivals.get(0).takesMoment())
                || (arrivals.size() == 1 && (hasDiagonal(foot, 1) || hasDiagonal(top, -1)))
                || held.stream().anyMatch(point -> point.minus(foot.position()).length() <= width)) {
            return;
        }
        List<Vector3> below = Stream.concat(
                        held.stream(),
                        model.walls().stream()
                                .filter(wall -> Math.abs(wall.top() - story.elevation()) <= Model.TOLERANCE)
                                .flatMap(wall -> Stream.of(wall.from(), wall.to())))
                .toList();
        boolean inPlane = planes(top).stream()
                .allMatch(plane -> below.stream()
                        .anyMatch(point -> Math.abs(plane.cross(point.minus(foot.position()))
                                        .z())
                                <= width));
        columns.add(new Column(
                first,
                arrivals.stream().map(Link::from).toList(),
                new Discontinuity("members", first.member().id(), story, foot.position(), inPlane)));
    }

    /** By a support, or by a column or a strut of a story's height that rests on something. */
    private boolean isHeld(Joint joint) {
        if (joint.isSupport()) {
            return true;
        }
        for (Link link : graph.links(joint)) {
            if (link.span().z() < -2 * Model.TOLERANCE) {
                Joint end = graph.end(link);
                if ((link.isUpright() || joint.position().z() - end.position().z() >= LOWEST_STORY)
                        && (end.isSupport()
                                || graph.links(end).size() > 1
                                || graph.isOnWall(end)
                                || graph.isUnderSlab(end))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean hasDiagonal(Joint joint, int upward) {
        return graph.links(joint).stream()
                .anyMatch(link -> DiscontinuousPanels.isDiagonal(link)
                        && upward * link.span().z() > 0);
    }

    /** The directions of the frames that a column's top belongs to; under a flat slab, the building's. */
    private List<Vector3> planes(Joint top) {
        List<Vector3> beams = graph.links(top).stream()
                .filter(link -> !link.isUpright() && link.takesMoment())
                .map(link -> link.span().flat().unit())
                .toList();
        return beams.isEmpty() ? Stream.of(Direction.values()).map(axes::unit).toList() : beams;
    }

    /** Those that were found, less the hangers. Only the structure's stiffness tells the two apart. */
    List<Discontinuity> standing(PreparedStructure structure) {
        Optional<CaseResult> weighed = columns.isEmpty() ? Optional.empty() : weigh(structure);
        return columns.stream()
                .filter(column -> weighed.filter(result -> tension(result, column.first) > HANGS)
                        .isEmpty())
                .map(Column::finding)
                .toList();
    }

    private Optional<CaseResult> weigh(PreparedStructure structure) {
        List<LoadCase.OnJoint> weights = columns.stream()
                .flatMap(column -> Stream.concat(Stream.of(column.first.from()), column.floors.stream()))
                .map(joint -> new LoadCase.OnJoint(joint, Vector3.UP.times(-1), Vector3.ZERO))
                .toList();
        try {
            return Optional.of(structure.solve(
                    new LoadCase("", LoadType.OTHER, 0, false, List.of(), weights, List.of(), List.of()), note -> {}));
        } catch (InputException unsolvable) {
            return Optional.empty();
        }
    }

    private static double tension(CaseResult result, Link link) {
        Member member = link.member();
        double middle = link.from()
                .position()
                .plus(link.span().times(0.5))
                .minus(member.i().position())
                .length();
        return result.along(member, new double[] {middle})[EndForce.P.index()];
    }
}
