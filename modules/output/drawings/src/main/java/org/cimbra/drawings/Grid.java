package org.cimbra.drawings;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.model.GridLine;
import org.cimbra.model.Joint;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.StorySpring;

/** The project's grid or, without one, the lines that the structure stands on: letters along X and numbers along Y. */
public record Grid(List<Line> alongX, List<Line> alongY) {
    /** The paper that bubbles and dimensions take beside a drawing. */
    public static final double MARGIN = 40;

    private static final double SAME_LINE = 0.05;
    private static final double BUBBLE = 12;

    /** A line, by the coordinate that it holds constant. */
    public record Line(String name, double at) {
        boolean holds(double coordinate) {
            return Math.abs(coordinate - at) <= SAME_LINE;
        }
    }

    public static Grid of(Model model) {
        return new Grid(lines(model, Direction.X), lines(model, Direction.Y));
    }

    public List<Line> along(Direction direction) {
        return direction == Direction.X ? alongX : alongY;
    }

    private static List<Line> lines(Model model, Direction direction) {
        if (model.grids().stream().anyMatch(line -> line.direction() == direction)) {
            return model.grids().stream()
                    .filter(line -> line.direction() == direction)
                    .sorted(Comparator.comparingDouble(GridLine::at))
                    .map(line -> new Line(line.id(), line.at()))
                    .toList();
        }
        DoubleStream walls = model.walls().stream()
                .filter(wall -> Math.abs(wall.axis().along(direction)) < 0.01)
                .mapToDouble(wall -> wall.from().along(direction));
        DoubleStream feet = Stream.concat(
                        model.members().stream()
                                .filter(member ->
                                        LocalAxes.isVertical(member.span().unit()))
                                .map(Member::i),
                        model.joints().stream().filter(Joint::isSupport))
                .mapToDouble(joint -> joint.position().along(direction));
        DoubleStream springs = model.storySprings().stream()
                .filter(spring -> spring.direction() != direction)
                .mapToDouble(StorySpring::position);
        List<Line> lines = new ArrayList<>();
        DoubleStream.concat(DoubleStream.concat(feet, walls), springs).sorted().forEachOrdered(at -> {
            if (lines.isEmpty() || !lines.get(lines.size() - 1).holds(at)) {
                lines.add(new Line(
                        direction == Direction.X ? letters(lines.size()) : String.valueOf(lines.size() + 1), at));
            }
        });
        return List.copyOf(lines);
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** Both sets of lines on a plan. */
    public void drawInPlan(Pen pen, Viewport view, Display display) {
        draw(pen, view, alongX, true, display);
        draw(pen, view, alongY, false, display);
    }

    /** As many lines as there is room to name, with the distances between them, below the drawing or to its left. */
    static void draw(Pen pen, Viewport view, List<Line> lines, boolean below, Display display) {
        Rectangle2D used = view.used();
        BiFunction<Line, Double, Point2D> out = (line, distance) -> below
                ? new Point2D.Double(view.x(line.at), used.getMaxY() + distance)
                : new Point2D.Double(used.getMinX() - distance, view.y(line.at));
        Line last = null;
        for (Line line : lines) {
            double gap = last == null ? BUBBLE + 1 : (line.at - last.at) * view.scale();
            if (gap < BUBBLE + 1) {
                continue;
            }
            pen.dashed(Pen.FAINT, 0.4)
                    .line(out.apply(line, -4 - (below ? used.getHeight() : used.getWidth())), out.apply(line, 26.0));
            Point2D bubble = out.apply(line, 26 + BUBBLE / 2);
            pen.solid(Pen.QUIET, 0.5).draw(Pen.circle(bubble, BUBBLE));
            pen.fill(Pen.circle(out.apply(line, 21.0), 2));
            pen.size(6.5).colour(Pen.INK).text(line.name, bubble.getX(), bubble.getY(), 0.5);
            if (last != null) {
                String distance = display.number(line.at - last.at, Dimension.LENGTH);
                pen.solid(Pen.QUIET, 0.4).line(out.apply(last, 21.0), out.apply(line, 21.0));
                if (pen.width(distance) + 2 < gap) {
                    pen.colour(Pen.INK).along(distance, out.apply(last, 21.0), out.apply(line, 21.0), 4.5);
                }
            }
            last = line;
        }
    }
}
