package org.cimbra.drawings;

import static org.cimbra.drawings.Texts.TEXT;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Building;
import org.cimbra.model.building.MemberGraph;
import org.cimbra.model.building.PlanReading;
import org.cimbra.output.Drawing;
import org.cimbra.solver.Floor;

/** The reading of a building: its base, roof and uses in elevation, and beside it its plans, axes, blocks and corners. */
public final class ReadingDrawing implements Drawing {
    private static final Color BASEMENT = new Color(0x8D6E63);
    private static final Color PENTHOUSE = new Color(0xE07B00);
    private static final double LABELS = 52;

    private final Model model;
    private final Building building;
    private final List<Floor> floors;
    private final Display display;

    private ReadingDrawing(Analysis analysis, Building building, Display display) {
        model = analysis.model().orElseThrow();
        floors = analysis.stories().stream().map(StorySummary::floor).toList();
        this.building = building;
        this.display = display;
    }

    /** Empty for a model with no stories. */
    public static Optional<Drawing> of(Analysis analysis, Display display) {
        return analysis.building()
                .filter(read -> !read.levels().isEmpty())
                .map(read -> new ReadingDrawing(analysis, read, display));
    }

    @Override
    public double height(double width) {
        return 0.42 * width + legend().height(width);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Pen pen = new Pen(graphics);
        double room = height - legend().height(width) - 24;
        elevation(pen, new Rectangle2D.Double(LABELS, 12, 0.55 * width - LABELS - 12, room));
        plan(pen, new Rectangle2D.Double(0.55 * width + 14, 12, 0.45 * width - 28, room));
        legend().draw(pen, width, height);
    }

    private Point2D side(Vector3 point) {
        return new Point2D.Double(building.axes().along(point, Direction.X), point.z());
    }

    private static Stream<Vector3> corners(Floor floor) {
        return floor.plan().stream()
                .map(point -> point.plus(Vector3.UP.times(floor.story().elevation())));
    }

    private void elevation(Pen pen, Rectangle2D paper) {
        Viewport view = new Viewport(
                Viewport.around(Stream.of(
                                model.joints().stream().map(Joint::position),
                                floors.stream().flatMap(ReadingDrawing::corners),
                                Stream.of(floors.get(0).centre().flat().plus(Vector3.UP.times(model.baseElevation()))))
                        .flatMap(points -> points)
                        .map(this::side)),
                paper);
        model.walls()
                .forEach(wall -> pen.colour(Pen.WALL)
                        .fill(Pen.path(wall.corners().stream()
                                .map(this::side)
                                .map(view::at)
                                .toList())));
        pen.solid(Pen.FAINT, 0.6);
        model.members().stream()
                .map(member -> List.of(
                        view.at(side(member.i().position())),
                        view.at(side(member.j().position()))))
                .distinct()
                .forEach(ends -> pen.line(ends.get(0), ends.get(1)));
        double left = view.used().getMinX();
        double lastLabel = Double.MAX_VALUE;
        for (Floor floor : floors) {
            Rectangle2D reach = Viewport.around(corners(floor).map(this::side).map(view::at));
            pen.solid(colour(floor.story()), 1.8)
                    .line(reach.getMinX() - 2, reach.getY(), reach.getMaxX() + 2, reach.getY());
            if (lastLabel - reach.getY() >= 8) {
                pen.size(6.5).text(pen.fitted(floor.story().id(), LABELS - 12), left - 10, reach.getY(), 1);
                lastLabel = reach.getY();
            }
            floor.offLevel().stream()
                    .filter(mass -> mass.apart() && mass.mass() > 0.01 * floor.mass())
                    .forEach(mass -> weight(pen, view.at(side(mass.node().position()))));
        }
        model.joints().stream()
                .filter(Joint::isSupport)
                .forEach(joint -> support(pen, view.at(side(joint.position()))));
        level(pen, view, building.base().elevation(), Pen.ALERT);
        level(pen, view, building.base().elevation() + building.roof().meanHeight(), Pen.ACCENT);
        building.plan()
                .discontinuities()
                .forEach(found -> stop(
                        pen,
                        view.at(side(found.at()
                                .flat()
                                .plus(Vector3.UP.times(found.standsOn().elevation()))))));
    }

    private static void level(Pen pen, Viewport view, double z, Color colour) {
        pen.dashed(colour, 0.9)
                .line(view.used().getMinX() - 8, view.y(z), view.used().getMaxX() + 12, view.y(z));
    }

    private void plan(Pen pen, Rectangle2D paper) {
        Viewport view = new Viewport(
                Viewport.around(floors.stream().flatMap(ReadingDrawing::corners).map(Plan::flat)), paper);
        Function<Vector3, Point2D> at = point -> view.at(Plan.flat(point));
        model.walls().forEach(wall -> pen.solid(Pen.QUIET, 2).line(at.apply(wall.from()), at.apply(wall.to())));
        model.members().stream()
                .filter(member -> MemberGraph.isUpright(member.span()))
                .map(member -> at.apply(member.i().position()))
                .distinct()
                .forEach(column -> pen.colour(Pen.QUIET).fill(Pen.square(column, 2.5)));
        for (PlanReading.StoryPlan plan : building.plan().stories()) {
            List<Outline> parts = plan.outlines().isEmpty()
                    ? List.of(
                            new Outline(List.of(floors.get(plan.story().index()).plan())))
                    : plan.outlines();
            parts.stream().flatMap(part -> part.rings().stream()).forEach(ring -> {
                Path2D path = Pen.path(ring.stream().map(at).toList());
                path.closePath();
                pen.solid(colour(plan.story()), 0.8).draw(path);
            });
            plan.reentrantCorners().forEach(corner -> corner(pen, at.apply(corner)));
        }
        building.plan().discontinuities().forEach(found -> stop(pen, at.apply(found.at())));
        building.plan()
                .blocks()
                .forEach(block -> block.footprint().stream()
                        .findFirst()
                        .map(Outline::centroid)
                        .map(at)
                        .ifPresent(centre -> pen.size(8)
                                .colour(block.tied() ? Pen.ALERT : Pen.INK)
                                .text(block.id(), centre.getX(), centre.getY() + 10, 0.5)));
        Point2D origin =
                at.apply(floors.get(building.aboveBase().get(0).index()).centre());
        for (Direction direction : Direction.values()) {
            Vector3 unit = building.axes().unit(direction);
            pen.solid(Pen.ACCENT, 1.2)
                    .line(origin.getX(), origin.getY(), origin.getX() + 22 * unit.x(), origin.getY() - 22 * unit.y());
            pen.size(8).text(direction.name(), origin.getX() + 28 * unit.x(), origin.getY() - 28 * unit.y(), 0.5);
        }
    }

    private Color colour(Story story) {
        return switch (building.levels().get(story.index()).use()) {
            case BASEMENT -> BASEMENT;
            case FLOOR -> Pen.INK;
            case PENTHOUSE, RIDGE -> PENTHOUSE;
        };
    }

    private static void support(Pen pen, Point2D at) {
        pen.colour(Pen.INK)
                .fill(Pen.path(List.of(
                        at,
                        new Point2D.Double(at.getX() - 2.5, at.getY() + 4),
                        new Point2D.Double(at.getX() + 2.5, at.getY() + 4))));
    }

    private static void weight(Pen pen, Point2D at) {
        pen.colour(PENTHOUSE).fill(Pen.circle(at, 4));
    }

    private static void corner(Pen pen, Point2D at) {
        pen.solid(Pen.ALERT, 0.9).draw(Pen.circle(at, 7));
    }

    private static void stop(Pen pen, Point2D at) {
        pen.colour(Pen.ALERT).fill(Pen.square(at, 4));
    }

    private Legend legend() {
        Function<String, String> word = key -> TEXT.get("reading." + key).in(display);
        List<Legend.Entry> entries = new ArrayList<>(List.of(
                Legend.Entry.line(word.apply("base"), Pen.ALERT), Legend.Entry.line(word.apply("roof"), Pen.ACCENT)));
        building.levels().forEach(level -> {
            if (entries.stream()
                    .noneMatch(
                            entry -> entry.label().equals(word.apply(level.use().key())))) {
                entries.add(Legend.Entry.line(word.apply(level.use().key()), colour(level.story())));
            }
        });
        if (floors.stream()
                .anyMatch(floor -> floor.offLevel().stream()
                        .anyMatch(mass -> mass.apart() && mass.mass() > 0.01 * floor.mass()))) {
            entries.add(new Legend.Entry(word.apply("weight"), ReadingDrawing::weight));
        }
        if (building.plan().stories().stream()
                .anyMatch(plan -> !plan.reentrantCorners().isEmpty())) {
            entries.add(new Legend.Entry(word.apply("corner"), ReadingDrawing::corner));
        }
        if (!building.plan().discontinuities().isEmpty()) {
            entries.add(new Legend.Entry(word.apply("stop"), ReadingDrawing::stop));
        }
        return new Legend(entries);
    }
}
