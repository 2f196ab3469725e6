package org.cimbra.drawings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Direction;
import org.cimbra.mesh.Cell;
import org.cimbra.mesh.Mesh;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Story;
import org.cimbra.model.StorySpring;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.project.Place;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.Floor;

/** What is drawn of a model: lines and floors, each point with its displacement in one case or mode. */
public final class Scene {
    /** The share of the building's size that the largest displacement is drawn at. */
    private static final double EXAGGERATION = 0.07;

    /** What a figure stands for. */
    public enum Kind {
        FLOOR,
        WALL,
        OPENING,
        BEAM,
        COLUMN,
        BRACE,
        SPRING,
        SUPPORT
    }

    /** A polyline, an outline or a point, and the object in the project that it belongs to. */
    public record Figure(Kind kind, Place.Entry place, List<Vector3> points, List<Vector3> moves) {}

    public final List<Figure> figures = new ArrayList<>();
    public final Vector3 centre;
    public final double size;

    /** The factor on displacements; zero if nothing moves. */
    public final double scale;

    private final Model model;
    private final List<StorySummary> stories;
    private final Optional<CaseResult> shape;

    private final Optional<Mesh> meshed;

    public Scene(Model model, List<StorySummary> stories, Optional<CaseResult> shape) {
        this(
                model,
                stories,
                shape,
                shape.filter(result -> !model.surfaces().isEmpty()).map(result -> new Mesh(model, note -> {})));
    }

    /** A deformed scene in another shape, without meshing again. */
    public Scene deformedAs(CaseResult other) {
        return new Scene(model, stories, Optional.of(other), meshed);
    }

    private Scene(Model model, List<StorySummary> stories, Optional<CaseResult> shape, Optional<Mesh> meshed) {
        this.meshed = meshed;
        this.model = model;
        this.stories = stories;
        this.shape = shape;
        stories.stream()
                .filter(story -> model.slabs().stream()
                        .noneMatch(slab ->
                                Math.abs(slab.elevation() - story.story().elevation()) <= Model.TOLERANCE))
                .forEach(this::addFloor);
        addSurfaces();
        if (!stories.isEmpty()) {
            IntStream.range(0, model.storySprings().size()).forEach(this::addSpring);
        }
        List<double[]> motions = model.joints().stream()
                .map(joint -> shape.map(result -> result.joint(joint)).orElse(new double[6]))
                .toList();
        model.members().forEach(member -> addMember(member, motions));
        model.joints().stream()
                .filter(Joint::isSupport)
                .forEach(joint -> figures.add(new Figure(
                        Kind.SUPPORT,
                        new Place.Entry("joints", joint.id()),
                        List.of(joint.position()),
                        List.of(Vector3.of(motions.get(joint.index()), 0)))));
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3 && !figures.isEmpty(); axis++) {
            int component = axis;
            DoubleSummaryStatistics range = figures.stream()
                    .flatMap(figure -> figure.points.stream())
                    .mapToDouble(point -> point.component(component))
                    .summaryStatistics();
            low[axis] = range.getMin();
            high[axis] = range.getMax();
        }
        centre = Vector3.of(low, 0).plus(Vector3.of(high, 0)).times(0.5);
        size = Math.max(1e-3, Vector3.of(high, 0).minus(Vector3.of(low, 0)).length());
        double largest = figures.stream()
                .flatMap(figure -> figure.moves.stream())
                .mapToDouble(Vector3::length)
                .max()
                .orElse(0);
        scale = largest > 1e-14 ? EXAGGERATION * size / largest : 0;
    }

    /** The convex outline of the joints or, in a model of springs, a rectangle around them. */
    private void addFloor(StorySummary story) {
        Floor floor = story.floor();
        List<Vector3> plan = Stream.concat(
                        model.joints().stream().map(Joint::position),
                        model.walls().stream().flatMap(wall -> wall.corners().stream()))
                .filter(point -> Math.abs(point.z() - floor.centre().z()) <= Model.TOLERANCE)
                .toList();
        if (plan.isEmpty()) {
            double least = floor.story().height() / 2;
            Vector3 margin = new Vector3(
                    floor.extent(Direction.X) > 0 ? 0 : least, floor.extent(Direction.Y) > 0 ? 0 : least, 0);
            Vector3 low = floor.low().minus(margin);
            Vector3 high = floor.high().plus(margin);
            plan = List.of(low, new Vector3(high.x(), low.y(), low.z()), high, new Vector3(low.x(), high.y(), low.z()));
        }
        if (floor.story().rigid()) {
            List<Vector3> outline = hull(plan);
            figures.add(new Figure(
                    Kind.FLOOR,
                    new Place.Entry("stories", story.story().id()),
                    outline,
                    outline.stream()
                            .map(point -> floorMove(story.story().index(), point))
                            .toList()));
        }
    }

    /** Outlines or, where they deform, the cells of their mesh. */
    private void addSurfaces() {
        Set<Place> cut = new HashSet<>();
        if (shape.isPresent() && meshed.isPresent()) {
            Mesh mesh = meshed.get();
            for (Cell cell : mesh.cells) {
                Place.Entry place = cell.ofWall()
                        ? new Place.Entry(
                                "walls", model.walls().get(cell.owner()).id())
                        : new Place.Entry(
                                "slabs", model.slabs().get(cell.owner()).id());
                cut.add(place);
                figures.add(new Figure(
                        cell.ofWall() ? Kind.WALL : Kind.FLOOR,
                        place,
                        closed(mesh.corners(cell)),
                        closed(cell.corners().stream()
                                .map(node -> Vector3.of(shape.get().joint(mesh.nodes.get(node)), 0))
                                .toList())));
            }
        }
        for (Wall wall : shape.isPresent() ? List.<Wall>of() : model.walls()) {
            addOutline(Kind.WALL, new Place.Entry("walls", wall.id()), wall.corners(), -1);
            wall.openings()
                    .forEach(opening ->
                            addOutline(Kind.OPENING, new Place.Entry("walls", wall.id()), wall.corners(opening), -1));
        }
        for (Slab slab : model.slabs()) {
            int story = model.storyAt(slab.elevation()).map(Story::index).orElse(-1);
            List<List<Vector3>> rings = cut.contains(new Place.Entry("slabs", slab.id()))
                    ? List.of()
                    : slab.outline().rings();
            IntStream.range(0, rings.size())
                    .forEach(ring -> addOutline(
                            ring == 0 ? Kind.FLOOR : Kind.OPENING,
                            new Place.Entry("slabs", slab.id()),
                            rings.get(ring).stream().map(slab::lifted).toList(),
                            story));
        }
    }

    private void addOutline(Kind kind, Place.Entry place, List<Vector3> corners, int story) {
        figures.add(new Figure(
                kind,
                place,
                closed(corners),
                closed(corners).stream().map(point -> floorMove(story, point)).toList()));
    }

    private static List<Vector3> closed(List<Vector3> points) {
        return Stream.concat(points.stream(), points.stream().limit(1)).toList();
    }

    private Vector3 floorMove(int index, Vector3 point) {
        if (index < 0 || shape.isEmpty()) {
            return Vector3.ZERO;
        }
        double[] motion = shape.get().story(stories.get(index).story());
        return new Vector3(motion[0], motion[1], 0)
                .plus(Vector3.UP
                        .cross(point.minus(stories.get(index).floor().centre()))
                        .times(motion[2]));
    }

    /** Andrew's monotone chain. */
    private static List<Vector3> hull(List<Vector3> points) {
        List<Vector3> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Vector3::x).thenComparingDouble(Vector3::y));
        List<Vector3> hull = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            int start = hull.size();
            for (Vector3 point : sorted) {
                while (hull.size() >= start + 2
                        && hull.get(hull.size() - 1)
                                        .minus(hull.get(hull.size() - 2))
                                        .cross(point.minus(hull.get(hull.size() - 2)))
                                        .z()
                                <= 0) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
            Collections.reverse(sorted);
        }
        return hull;
    }

    /** A crossed panel in the spring's own plane. */
    private void addSpring(int number) {
        StorySpring spring = model.storySprings().get(number);
        int index = spring.story().index();
        Vector3 middle = stories.get(index).floor().centre();
        boolean alongX = spring.direction() == Direction.X;
        List<Vector3> points = new ArrayList<>();
        List<Vector3> moves = new ArrayList<>();
        for (int corner : new int[] {0, 2, 1, 3, 0}) {
            double along = (corner % 2 - 0.5) * spring.story().height() * 0.9;
            boolean top = corner >= 2;
            Vector3 point = new Vector3(
                    alongX ? middle.x() + along : spring.position(),
                    alongX ? spring.position() : middle.y() + along,
                    middle.z() - (top ? 0 : spring.story().height()));
            points.add(point);
            moves.add(floorMove(top ? index : index - 1, point));
        }
        figures.add(new Figure(Kind.SPRING, new Place.Entry("storySprings", "#" + (number + 1)), points, moves));
    }

    /** A cubic between the joints' motions. Loads on the span do not bend it further. */
    private void addMember(Member member, List<double[]> motions) {
        List<Joint> path = model.framing().path(member);
        int pieces = shape.isEmpty() || member.truss() ? 1 : model.members().size() > 3000 ? 3 : 8;
        Vector3 axis = member.span().unit();
        List<Vector3> points = new ArrayList<>();
        List<Vector3> moves = new ArrayList<>();
        for (int k = 1; k < path.size(); k++) {
            double[] a = motions.get(path.get(k - 1).index());
            double[] b = motions.get(path.get(k).index());
            Vector3 span = path.get(k).position().minus(path.get(k - 1).position());
            Vector3 chord = Vector3.of(b, 0).minus(Vector3.of(a, 0));
            Vector3 sway = chord.minus(axis.times(chord.dot(axis)));
            boolean freeA = k == 1 && member.releaseI().contains(EndForce.M3);
            boolean freeB = k == path.size() - 1 && member.releaseJ().contains(EndForce.M3);
            Vector3 slopeA = freeA ? Vector3.ZERO : Vector3.of(a, 3).cross(span).minus(sway);
            Vector3 slopeB =
                    freeB ? slopeA.times(-0.5) : Vector3.of(b, 3).cross(span).minus(sway);
            slopeA = freeA ? slopeB.times(-0.5) : slopeA;
            for (int i = k == 1 ? 0 : 1; i <= pieces; i++) {
                double t = (double) i / pieces;
                points.add(path.get(k - 1).position().plus(span.times(t)));
                moves.add(Vector3.of(a, 0)
                        .plus(chord.times(t))
                        .plus(slopeA.times(t * (1 - t) * (1 - t)))
                        .plus(slopeB.times(-t * t * (1 - t))));
            }
        }
        Kind kind = LocalAxes.isVertical(axis)
                ? Kind.COLUMN
                : member.truss() || Math.abs(axis.z()) > 0.25 ? Kind.BRACE : Kind.BEAM;
        figures.add(new Figure(kind, new Place.Entry("members", member.id()), points, moves));
    }
}
