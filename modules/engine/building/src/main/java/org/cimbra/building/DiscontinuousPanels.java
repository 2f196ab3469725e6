package org.cimbra.building;

import static org.cimbra.building.DiscontinuityReader.LOWEST_STORY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Figure;
import org.cimbra.model.building.MemberGraph;
import org.cimbra.model.building.MemberGraph.Link;
import org.cimbra.model.building.PlanReading.Discontinuity;
import org.cimbra.model.building.PlanReading.StoryPlan;

/** Finds the walls and braced bays that stop on a floor. Those that meet in line are judged as one, however they were drawn. */
final class DiscontinuousPanels {
    /** A panel goes on if this share of its length has another under it, or if both its ends have. */
    private static final double CARRIED = 0.5;

    /** So many diagonals in a row with no column under them are the web of a truss. */
    private static final double TRUSS_WEB = 3;

    /** A shorter diagonal, in metres of height, is a knee brace. */
    private static final double KNEE = 1.2;

    /** How far from a brace's plane, in metres, another panel is still in it. */
    private static final double BRACE_PLANE = 0.1;

    private static final double LEAST_SLOPE = Math.sin(Math.toRadians(15));
    private static final double STRAIGHT = Math.cos(Math.toRadians(2));

    /** A wall, or the rectangle of which a brace is the diagonal. {@code margin} is half its thickness. */
    private record Panel(
            boolean wall, String id, Vector3 from, Vector3 to, double bottom, double top, double margin, boolean held) {
        Vector3 axis() {
            return to.minus(from).unit();
        }

        double length() {
            return to.minus(from).length();
        }

        double along(Vector3 point) {
            return point.minus(from).dot(axis());
        }

        double offset(Vector3 point) {
            return Math.abs(axis().cross(point.minus(from)).z());
        }

        boolean sharesPlane(Panel other) {
            double allowed = Math.max(margin, other.margin) + Model.TOLERANCE;
            return offset(other.from) <= allowed
                    && offset(other.to) <= allowed
                    && Math.abs(axis().dot(other.axis())) > STRAIGHT;
        }

        Run runOf(Panel other) {
            return new Run(
                    Math.min(along(other.from), along(other.to)),
                    Math.max(along(other.from), along(other.to)),
                    List.of(other));
        }
    }

    /** Panels that follow each other without a gap, between two distances along their plane. */
    private record Run(double start, double end, List<Panel> panels) {
        double overlap(Run other) {
            return Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
        }

        boolean reaches(double along) {
            return along >= start - Model.NEAR_MISS && along <= end + Model.NEAR_MISS;
        }
    }

    private final Model model;
    private final MemberGraph graph;
    private final List<StoryPlan> plans;
    private final List<Panel> panels = new ArrayList<>();

    DiscontinuousPanels(Model model, MemberGraph graph, List<StoryPlan> plans) {
        this.model = model;
        this.graph = graph;
        this.plans = plans;
        model.walls()
                .forEach(wall -> panels.add(new Panel(
                        true,
                        wall.id(),
                        wall.from(),
                        wall.to(),
                        wall.bottom(),
                        wall.top(),
                        wall.surface().thickness() / 2,
                        wall.isHeld())));
        for (Joint top : model.joints()) {
            for (Link link : graph.links(top)) {
                if (link.span().z() < 0
                        && isDiagonal(link)
                        && model.storyAt(top.position().z()).isPresent()) {
                    addBrace(link);
                }
            }
        }
    }

    static boolean isDiagonal(Link link) {
        return !link.isUpright()
                && Math.abs(link.span().z()) > LEAST_SLOPE * link.span().length();
    }

    /** Follows it down in a straight line to the next floor. */
    private void addBrace(Link first) {
        Link last = first;
        for (Optional<Link> next = Optional.of(first); next.isPresent(); ) {
            last = next.get();
            next = model.storyAt(last.to().position().z()).isPresent()
                    ? Optional.empty()
                    : graph.links(last.to()).stream()
                            .filter(link -> link.span().unit().dot(first.span().unit()) > STRAIGHT)
                            .findFirst();
        }
        Vector3 top = first.from().position();
        Vector3 foot = last.to().position();
        if (top.z() - foot.z() >= KNEE || last.to().isSupport()) {
            panels.add(new Panel(
                    false,
                    last.member().id(),
                    foot.flat(),
                    top.flat(),
                    foot.z(),
                    top.z(),
                    BRACE_PLANE,
                    last.to().isSupport()));
        }
    }

    /** Those that stop on one floor, which has these joints. */
    List<Discontinuity> on(Story story, List<Joint> joints) {
        double z = story.elevation();
        List<Panel> above = panels.stream()
                .filter(panel -> Math.abs(panel.bottom - z) <= Model.TOLERANCE && carriesFloor(panel, story))
                .sorted(Comparator.comparingDouble(panel -> -panel.length()))
                .toList();
        List<Panel> below = panels.stream()
                .filter(panel -> panel.bottom < z - Model.TOLERANCE && panel.top >= z - Model.TOLERANCE)
                .toList();
        List<Discontinuity> found = new ArrayList<>();
        Set<Panel> seen = new HashSet<>();
        for (Panel plane : above) {
            if (seen.contains(plane)) {
                continue;
            }
            List<Panel> own = above.stream()
                    .filter(panel -> panel.wall == plane.wall && plane.sharesPlane(panel) && seen.add(panel))
                    .toList();
            List<Run> under = runs(
                            plane, below.stream().filter(plane::sharesPlane).toList())
                    .stream()
                    .filter(run -> run.panels.stream().anyMatch(panel -> goesDown(panel, story)))
                    .toList();
            for (Run run : runs(plane, own)) {
                if (!isCarried(run, under) && resists(plane, run, joints)) {
                    found.add(new Discontinuity(
                            plane.wall ? "walls" : "members",
                            Collections.min(run.panels, Comparator.comparing(Panel::id)).id,
                            story,
                            plane.from
                                    .plus(plane.axis().times((run.start + run.end) / 2))
                                    .plus(Vector3.UP.times(z)),
                            !under.isEmpty()));
                }
            }
        }
        return found;
    }

    private static List<Run> runs(Panel plane, List<Panel> inPlane) {
        List<Run> runs = new ArrayList<>();
        for (Run next : inPlane.stream()
                .map(plane::runOf)
                .sorted(Comparator.comparingDouble(Run::start))
                .toList()) {
            if (runs.isEmpty() || !runs.get(runs.size() - 1).reaches(next.start)) {
                runs.add(next);
            } else {
                Run last = runs.remove(runs.size() - 1);
                runs.add(new Run(
                        last.start,
                        Math.max(last.end, next.end),
                        Stream.concat(last.panels.stream(), next.panels.stream())
                                .toList()));
            }
        }
        return runs;
    }

    private static boolean isCarried(Run run, List<Run> under) {
        return run.panels.stream().anyMatch(Panel::held)
                || under.stream().mapToDouble(run::overlap).sum() >= CARRIED * (run.end - run.start) - Model.TOLERANCE
                || Stream.of(run.start, run.end)
                        .allMatch(end -> under.stream()
                                .anyMatch(other -> other.reaches(end) && other.overlap(run) > Model.NEAR_MISS));
    }

    /** False on supports, and for diagonals that are rafters, with no columns beside them, or the web of a truss. */
    private boolean resists(Panel plane, Run run, List<Joint> joints) {
        List<Joint> inPlane = joints.stream()
                .filter(joint -> plane.offset(joint.position()) <= plane.margin)
                .toList();
        if (inPlane.stream().anyMatch(joint -> joint.isSupport() && run.reaches(plane.along(joint.position())))) {
            return false;
        }
        if (plane.wall) {
            return true;
        }
        List<Double> rising = columns(plane, inPlane, true);
        double longest = run.panels.stream().mapToDouble(Panel::length).max().orElseThrow();
        boolean truss = run.end - run.start >= TRUSS_WEB * longest - Model.NEAR_MISS
                && columns(plane, inPlane, false).stream()
                                        .filter(at ->
                                                at > run.start + Model.NEAR_MISS && at < run.end - Model.NEAR_MISS)
                                        .count()
                                * TRUSS_WEB
                                * longest
                        < run.end - run.start - Model.NEAR_MISS;
        return !truss
                && rising.stream().anyMatch(at -> at <= run.start + Model.NEAR_MISS)
                && rising.stream().anyMatch(at -> at >= run.end - Model.NEAR_MISS);
    }

    private List<Double> columns(Panel plane, List<Joint> joints, boolean up) {
        return joints.stream()
                .filter(joint -> graph.column(joint, up).isPresent())
                .map(joint -> plane.along(joint.position()))
                .toList();
    }

    /** Whether it rises, with the walls on it, to a floor that lies over it. */
    private boolean carriesFloor(Panel panel, Story foot) {
        Figure line = Figure.line(panel.from, panel.to);
        for (StoryPlan plan : plans.subList(foot.index() + 1, plans.size())) {
            double z = plan.story().elevation();
            if (!extendsTo(panel, z - Model.TOLERANCE, 1)) {
                return false;
            }
            if (z - foot.elevation() >= LOWEST_STORY
                    && (plan.outlines().isEmpty()
                            || plan.outlines().stream()
                                    .anyMatch(part -> new Figure(part).isWithin(line, panel.margin)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is more than a spandrel under a floor. */
    private boolean goesDown(Panel panel, Story story) {
        return !panel.wall
                || panel.held
                || extendsTo(panel, story.elevation() - Math.min(LOWEST_STORY, story.height() - Model.TOLERANCE), -1);
    }

    /** Whether a panel gets to an elevation, up or down, by itself or through the walls that continue it. */
    private boolean extendsTo(Panel panel, double z, int upward) {
        double edge = upward > 0 ? panel.top : panel.bottom;
        return upward * (edge - z) >= 0
                || (panel.wall
                        && panels.stream()
                                .anyMatch(next -> next.wall
                                        && Math.abs((upward > 0 ? next.bottom : next.top) - edge) <= Model.TOLERANCE
                                        && panel.sharesPlane(next)
                                        && panel.runOf(panel).overlap(panel.runOf(next)) > Model.NEAR_MISS
                                        && extendsTo(next, z, upward)));
    }
}
