package org.cimbra.drawings;

import static org.cimbra.drawings.Texts.TEXT;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Display;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.output.Drawing;
import org.cimbra.project.Place;

/** A floor seen from above, with the columns, braces and springs under it and its centres of mass and rigidity. */
public final class Plan implements Drawing {
    private static final Color SPRING = new Color(0xE07B00);

    private final StorySummary story;
    private final Grid grid;
    private final Display display;
    private final List<Member> members;
    private final List<List<Point2D>> springs = new ArrayList<>();
    private final List<Point2D> outline = new ArrayList<>();
    private final SectionMarks marks;
    private final List<Wall> walls;
    private final List<Slab> slabs;

    /** The scene is the model's, undeformed. */
    public Plan(Model model, Scene scene, Grid grid, StorySummary story, Display display) {
        this.story = story;
        this.grid = grid;
        this.display = display;
        double z = story.story().elevation();
        members = model.members().stream()
                .filter(member -> {
                    double low = Math.min(
                            member.i().position().z(), member.j().position().z());
                    double high = Math.max(
                            member.i().position().z(), member.j().position().z());
                    return high >= z - Model.TOLERANCE && (low < z - Model.TOLERANCE || high <= z + Model.TOLERANCE);
                })
                .toList();
        marks = new SectionMarks(model, members);
        walls = model.walls().stream()
                .filter(wall -> wall.story().equals(story.story()))
                .toList();
        slabs = model.slabs().stream()
                .filter(slab -> Math.abs(slab.elevation() - z) <= Model.TOLERANCE)
                .toList();
        slabs.forEach(slab -> slab.outline().rim().forEach(point -> outline.add(flat(point))));
        for (Scene.Figure figure : scene.figures) {
            if (figure.kind() == Scene.Kind.FLOOR
                    && figure.place()
                            .equals(new Place.Entry("stories", story.story().id()))) {
                figure.points().forEach(point -> outline.add(flat(point)));
            } else if (figure.kind() == Scene.Kind.SPRING
                    && Math.abs(figure.points().get(1).z() - z) <= Model.TOLERANCE) {
                springs.add(figure.points().stream().map(Plan::flat).toList());
            }
        }
    }

    public static Point2D flat(Vector3 point) {
        return new Point2D.Double(point.x(), point.y());
    }

    /** Equal for stories with the same members in the same places. */
    public Set<String> layout() {
        Stream<String> surfaces = Stream.concat(
                walls.stream()
                        .map(wall -> List.of(
                                        wall.from(), wall.to(), wall.surface().thickness(), wall.openings())
                                .toString()),
                slabs.stream().map(slab -> slab.outline().toString()));
        return Stream.concat(
                        Stream.concat(surfaces, members.stream().map(member -> SectionMarks.look(member, Plan::flat))),
                        springs.stream()
                                .map(points ->
                                        points.get(0).getX() == points.get(2).getX()
                                                ? "x" + points.get(0).getX()
                                                : "y" + points.get(0).getY()))
                .collect(Collectors.toSet());
    }

    /** Whether there is more to see than a line, as in a plane frame. */
    public boolean hasArea() {
        return Math.min(region().getWidth(), region().getHeight()) > Model.TOLERANCE && !layout().isEmpty();
    }

    private Rectangle2D region() {
        return Viewport.around(Stream.of(
                        outline.stream(),
                        walls.stream()
                                .flatMap(wall -> Stream.of(wall.from(), wall.to()))
                                .map(Plan::flat),
                        springs.stream().flatMap(List::stream),
                        story.centreOfRigidity().map(Plan::flat).stream(),
                        Stream.of(flat(story.floor().centre())),
                        members.stream()
                                .flatMap(member -> Stream.of(member.i(), member.j()))
                                .map(joint -> flat(joint.position())))
                .flatMap(points -> points));
    }

    private Legend legend() {
        List<Legend.Entry> entries = marks.entries(display);
        if (!walls.isEmpty()) {
            entries.add(Legend.Entry.line(TEXT.get("walls").in(display), Perspective.colour(Scene.Kind.WALL)));
        }
        if (!springs.isEmpty()) {
            entries.add(Legend.Entry.line(TEXT.get("springs").in(display), SPRING));
        }
        if (story.floor().mass() > 0) {
            entries.add(
                    new Legend.Entry(TEXT.get("mass-centre", story.story().id()).in(display), Plan::massCentre));
        }
        story.centreOfRigidity()
                .ifPresent(centre -> entries.add(new Legend.Entry(
                        TEXT.get("rigidity-centre", story.story().id()).in(display), Plan::rigidityCentre)));
        return new Legend(entries);
    }

    private PlanFrame frame() {
        return new PlanFrame(region(), 230, legend());
    }

    @Override
    public double height(double width) {
        return frame().height(width);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Pen pen = new Pen(graphics);

        Rectangle2D region = region();
        Viewport view = frame().view(width, height);
        for (Slab slab : slabs) {
            Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            slab.outline().rings().forEach(ring -> {
                shape.append(
                        Pen.path(
                                ring.stream().map(point -> view.at(flat(point))).toList()),
                        false);
                shape.closePath();
            });
            pen.colour(Pen.TINT).fill(shape);
            pen.solid(Pen.FAINT, 0.5).draw(shape);
        }
        if (slabs.isEmpty() && !outline.isEmpty()) {
            pen.colour(Pen.TINT).fill(Pen.path(outline.stream().map(view::at).toList()));
        }
        new Grid(
                        within(grid.alongX(), region.getMinX(), region.getMaxX()),
                        within(grid.alongY(), region.getMinY(), region.getMaxY()))
                .drawInPlan(pen, view, display);
        springs.forEach(points ->
                pen.solid(SPRING, 3).draw(Pen.path(points.stream().map(view::at).toList())));
        walls.forEach(wall -> drawWall(pen, view, wall, Perspective.colour(Scene.Kind.WALL)));
        Map<Boolean, List<Member>> upright = members.stream()
                .collect(Collectors.partitioningBy(
                        member -> LocalAxes.isVertical(member.span().unit())));
        upright.getOrDefault(false, List.of()).forEach(member -> drawLying(pen, view, member));
        for (Member column : upright.getOrDefault(true, List.of())) {
            Point2D at = view.at(flat(column.i().position()));
            pen.colour(marks.colour(column)).fill(Pen.square(at, 5));
            pen.size(5.5).text(marks.mark(column), at.getX() + 3.5, at.getY() - 5.5, 0);
        }
        if (story.floor().mass() > 0) {
            massCentre(pen, view.at(flat(story.floor().centre())));
        }
        story.centreOfRigidity().ifPresent(centre -> rigidityCentre(pen, view.at(flat(centre))));
        legend().draw(pen, width, height);
    }

    /** To scale, and thin at its openings. */
    public static void drawWall(Pen pen, Viewport view, Wall wall, Color colour) {
        DoubleFunction<Point2D> at = along -> view.at(flat(wall.point(along, 0)));
        double thickness = Math.max(2.5, wall.surface().thickness() * view.scale());
        pen.solid(colour, thickness).line(at.apply(0), at.apply(wall.length()));
        wall.openings()
                .forEach(opening -> pen.solid(Color.WHITE, thickness - 1)
                        .line(at.apply(opening.at()), at.apply(opening.at() + opening.width())));
    }

    private static List<Grid.Line> within(List<Grid.Line> lines, double low, double high) {
        return lines.stream()
                .filter(line -> line.holds(Math.max(low, Math.min(high, line.at()))))
                .toList();
    }

    /** A brace is dashed, and set off so that the beam above does not hide it. */
    private void drawLying(Pen pen, Viewport view, Member member) {
        Point2D from = view.at(flat(member.i().position()));
        Point2D to = view.at(flat(member.j().position()));
        if (Math.abs(member.span().z()) <= Model.TOLERANCE) {
            pen.solid(marks.colour(member), 1).line(from, to);
            marks.label(pen, member, from, to);
        } else {
            pen.dashed(marks.colour(member), 1)
                    .line(from.getX() + 2.5, from.getY() + 2.5, to.getX() + 2.5, to.getY() + 2.5);
        }
    }

    private static void massCentre(Pen pen, Point2D at) {
        pen.solid(Pen.ALERT, 0.9).draw(Pen.circle(at, 7));
        pen.fill(Pen.circle(at, 2.5));
    }

    private static void rigidityCentre(Pen pen, Point2D at) {
        pen.solid(Pen.INK, 0.9).line(at.getX() - 3.5, at.getY() - 3.5, at.getX() + 3.5, at.getY() + 3.5);
        pen.line(at.getX() - 3.5, at.getY() + 3.5, at.getX() + 3.5, at.getY() - 3.5);
    }
}
