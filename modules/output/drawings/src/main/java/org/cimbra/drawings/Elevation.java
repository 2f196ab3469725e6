package org.cimbra.drawings;

import static org.cimbra.drawings.Texts.TEXT;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.output.Drawing;

/** The frame on one grid line, or the whole model, seen from the side. */
public final class Elevation implements Drawing {
    private static final double LABELS = 62;

    private final Model model;
    private final Direction along;
    private final List<Grid.Line> lines;
    private final Display display;
    private final List<Member> members;
    private final List<Scene.Figure> others;
    private final SectionMarks marks;

    /** The scene is the model's, undeformed. Without a grid line, all of the model is projected. */
    public Elevation(Model model, Scene scene, Grid grid, Direction along, Optional<Grid.Line> on, Display display) {
        this.model = model;
        this.along = along;
        this.display = display;
        lines = grid.along(along);
        Predicate<Vector3> shown =
                point -> on.map(line -> line.holds(point.along(along.other()))).orElse(true);
        members = model.members().stream()
                .filter(member -> shown.test(member.i().position())
                        && shown.test(member.j().position()))
                .toList();
        others = scene.figures.stream()
                .filter(figure -> figure.kind() == Scene.Kind.SUPPORT
                        || figure.kind() == Scene.Kind.SPRING
                        || figure.place().isUnder("walls")
                        || (figure.kind() == Scene.Kind.FLOOR && model.members().isEmpty()))
                .filter(figure -> figure.points().stream().allMatch(shown))
                .filter(figure -> figure.kind() != Scene.Kind.SPRING
                        || figure.points().get(0).along(along)
                                != figure.points().get(2).along(along))
                .toList();
        marks = new SectionMarks(model, members);
    }

    private Point2D flat(Vector3 point) {
        return new Point2D.Double(point.along(along), point.z());
    }

    /** Equal for frames with the same members in the same places. */
    public Set<String> layout() {
        return Stream.concat(
                        members.stream().map(member -> SectionMarks.look(member, this::flat)),
                        others.stream()
                                .filter(figure -> figure.place().isUnder("walls"))
                                .map(wall -> wall.points().stream()
                                        .map(this::flat)
                                        .toList()
                                        .toString()))
                .collect(Collectors.toSet());
    }

    /** Whether anything spans along it, so that it is more than a row of columns. */
    public boolean spans() {
        return members.stream().anyMatch(member -> Math.abs(member.span().along(along)) > Model.TOLERANCE)
                || others.stream()
                        .anyMatch(figure -> figure.kind() == Scene.Kind.SPRING || figure.kind() == Scene.Kind.WALL);
    }

    public boolean hasBraces() {
        return others.stream().anyMatch(figure -> figure.kind() == Scene.Kind.WALL)
                || members.stream()
                        .anyMatch(member -> Math.abs(member.span().along(along)) > Model.TOLERANCE
                                && Math.abs(member.span().z()) > Model.TOLERANCE);
    }

    private Rectangle2D region() {
        return Viewport.around(Stream.concat(
                        members.stream()
                                .flatMap(member -> Stream.of(
                                        member.i().position(), member.j().position())),
                        others.stream().flatMap(figure -> figure.points().stream()))
                .map(this::flat));
    }

    @Override
    public double height(double width) {
        return Math.min(400, Viewport.height(region(), width - LABELS - 12))
                + Grid.MARGIN
                + 10
                + new Legend(marks.entries(display)).height(width);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Pen pen = new Pen(graphics);
        Legend legend = new Legend(marks.entries(display));
        Rectangle2D region = region();
        Viewport view = new Viewport(
                region,
                new Rectangle2D.Double(
                        LABELS, 10, width - LABELS - 12, height - 10 - Grid.MARGIN - legend.height(width)));
        Grid.draw(
                pen,
                view,
                lines.stream()
                        .filter(line -> line.holds(Math.max(region.getMinX(), Math.min(region.getMaxX(), line.at()))))
                        .toList(),
                true,
                display);
        drawLevels(pen, view);
        for (Scene.Figure figure : others) {
            List<Point2D> points =
                    figure.points().stream().map(point -> view.at(flat(point))).toList();
            if (figure.kind() == Scene.Kind.SUPPORT) {
                pen.colour(Pen.INK)
                        .fill(new Rectangle2D.Double(
                                points.get(0).getX() - 4, points.get(0).getY(), 8, 3));
            } else {
                if (figure.place().isUnder("walls")) {
                    pen.colour(figure.kind() == Scene.Kind.WALL ? Pen.WALL : Color.WHITE)
                            .fill(Pen.path(points));
                }
                pen.solid(Perspective.colour(figure.kind()), figure.kind() == Scene.Kind.FLOOR ? 3 : 1)
                        .draw(Pen.path(points));
            }
        }
        boolean roomy = model.stories().stream().allMatch(story -> story.height() * view.scale() >= 20);
        for (Member member : members) {
            Point2D from = view.at(flat(member.i().position()));
            Point2D to = view.at(flat(member.j().position()));
            pen.solid(marks.colour(member), roomy ? 1.1 : 0.7).line(from, to);
            if (roomy) {
                marks.label(pen, member, from, to);
            }
        }
        legend.draw(pen, width, height);
    }

    private void drawLevels(Pen pen, Viewport view) {
        Rectangle2D used = view.used();
        double last = Double.NEGATIVE_INFINITY;
        for (int index = model.stories().size() - 1; index >= -1; index--) {
            double z = index < 0
                    ? model.baseElevation()
                    : model.stories().get(index).elevation();
            double y = view.y(z);
            if (y - last >= 8 && y > used.getMinY() - 1 && y < used.getMaxY() + 1) {
                String name = index < 0
                        ? TEXT.get("base").in(display)
                        : model.stories().get(index).id();
                String elevation = " (" + display.number(z, Dimension.LENGTH) + ")";
                pen.dashed(Pen.FAINT, 0.4).line(used.getMinX() - 9, y, used.getMaxX() + 4, y);
                pen.size(6.5)
                        .colour(Pen.INK)
                        .text(
                                pen.fitted(name, used.getMinX() - 12 - pen.width(elevation)) + elevation,
                                used.getMinX() - 11,
                                y,
                                1);
                last = y;
            }
        }
    }
}
