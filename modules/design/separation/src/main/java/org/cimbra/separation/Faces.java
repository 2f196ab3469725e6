package org.cimbra.separation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cimbra.base.Direction;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Shape;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.Figure;
import org.cimbra.model.building.Hull;
import org.cimbra.model.building.MemberGraph.Link;
import org.cimbra.model.building.PlanReading.Block;

/**
 * What a block takes up in plan at one level: its slabs, and its walls and members with their thickness.
 *
 * @param unsized those of members whose section gives no outside size
 */
record Faces(List<Figure> figures, Set<Figure> unsized) {
    /** Faces this much farther apart than the nearest, in metres, are not across the joint from each other. */
    private static final double BEYOND_JOINT = 1;

    /** Gaps whose directions differ by less, in degrees, are across the same joint. */
    private static final double SAME_JOINT = 5;

    /** A clear distance and its direction. {@code sized} is false if a member without a size is on either side of it. */
    record Gap(double width, Vector3 across, boolean sized) {}

    static Faces of(Block block, Story story) {
        double z = story.elevation();
        Faces faces = new Faces(new ArrayList<>(), new HashSet<>());
        block.slabs().stream()
                .filter(slab -> Math.abs(slab.elevation() - z) <= Model.TOLERANCE)
                .forEach(slab -> faces.figures.add(new Figure(slab.outline())));
        block.walls().stream()
                .filter(wall -> reaches(wall.bottom(), wall.top(), z))
                .forEach(faces::add);
        block.links().stream()
                .filter(link ->
                        reaches(link.from().position().z(), link.to().position().z(), z))
                .forEach(link -> faces.add(link, z));
        return faces;
    }

    private static boolean reaches(double one, double other, double z) {
        return Math.min(one, other) <= z + Model.TOLERANCE && Math.max(one, other) >= z - Model.TOLERANCE;
    }

    private void add(Wall wall) {
        Vector3 side = Vector3.UP.cross(wall.axis()).times(wall.surface().thickness() / 2);
        figures.add(around(List.of(
                wall.from().plus(side),
                wall.from().minus(side),
                wall.to().plus(side),
                wall.to().minus(side))));
    }

    /** A beam over its length; any other member where it meets the level. A section counts as the rectangle around it. */
    private void add(Link link, double z) {
        Vector3 start = link.from().position();
        List<Vector3> centres = Math.abs(link.span().z()) <= 2 * Model.TOLERANCE
                ? List.of(start, link.to().position())
                : List.of(start.plus(
                        link.span().times((z - start.z()) / link.span().z())));
        Shape shape = link.member().section().shape();
        LocalAxes axes = link.member().axes();
        Vector3 offsetI = link.member().zones().offsetI();
        Vector3 offsetJ = link.member().zones().offsetJ();
        List<Vector3> corners = new ArrayList<>();
        for (Vector3 centre : centres) {
            double share = centre.minus(link.member().i().position()).length()
                    / link.member().length();
            Vector3 moved = centre.plus(offsetI.times(1 - share)).plus(offsetJ.times(share));
            for (int corner = 0; corner < 4; corner++) {
                corners.add(moved.plus(axes.two().times((corner / 2 == 0 ? -0.5 : 0.5) * shape.depth()))
                        .plus(axes.three().times((corner % 2 == 0 ? -0.5 : 0.5) * shape.width())));
            }
        }
        Figure figure = around(corners);
        figures.add(figure);
        if (shape.depth() == 0 || shape.width() == 0) {
            unsized.add(figure);
        }
    }

    private static Figure around(List<Vector3> corners) {
        return new Figure(new Outline(List.of(Hull.of(corners))));
    }

    boolean holds(Vector3 point) {
        Figure spot = Figure.line(point, point);
        return figures.stream().anyMatch(figure -> figure.isWithin(spot, Model.NEAR_MISS));
    }

    /** The narrowest gap in each direction in which the two face each other. Faces that touch have a gap of zero along each axis. */
    List<Gap> gapsTo(Faces other, Axes axes) {
        Map<Long, Gap> byDirection = new TreeMap<>();
        double least = Double.POSITIVE_INFINITY;
        List<Gap> all = new ArrayList<>();
        for (Figure own : figures) {
            for (Figure facing : other.figures) {
                if (own.mayBeWithin(facing, least + BEYOND_JOINT)) {
                    Vector3 way = own.gapTo(facing);
                    double width = way.length();
                    least = Math.min(least, width);
                    boolean sized = !unsized.contains(own) && !other.unsized.contains(facing);
                    if (width > Model.TOLERANCE) {
                        all.add(new Gap(width, way.unit(), sized));
                    } else {
                        for (Direction direction : Direction.values()) {
                            all.add(new Gap(0, axes.unit(direction), sized));
                        }
                    }
                }
            }
        }
        for (Gap gap : all) {
            if (gap.width <= least + BEYOND_JOINT) {
                double degrees = Math.toDegrees(
                        Math.atan2(axes.along(gap.across, Direction.Y), axes.along(gap.across, Direction.X)));
                byDirection.merge(
                        Math.floorMod(Math.round(degrees / SAME_JOINT), Math.round(180 / SAME_JOINT)),
                        gap,
                        (one, next) -> new Gap(
                                Math.min(one.width, next.width),
                                (next.width < one.width ? next : one).across,
                                one.sized && next.sized));
            }
        }
        return List.copyOf(byDirection.values());
    }
}
