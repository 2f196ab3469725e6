package org.cimbra.editing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.GridLine;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.project.ProjectHeader;

/** A project's geometry in metres, as far as it can be read. A project with mistakes still has one, so that it can be mended. */
public record Layout(
        Units units,
        List<Level> levels,
        List<GridLine> grids,
        Map<String, Node> joints,
        List<Bar> members,
        List<Panel> walls,
        List<Floor> slabs) {
    /** A story or, with no id, the base, which comes first. */
    public record Level(String id, double z) {}

    /** A joint. */
    public record Node(String id, Vector3 at, boolean support) {}

    /** A member. */
    public record Bar(String id, Node i, Node j, Json.Obj json) {
        public Vector3 span() {
            return j.at.minus(i.at);
        }

        public boolean isColumn() {
            return LocalAxes.isVertical(span());
        }

        public boolean isBeam() {
            return Math.abs(span().z()) <= Model.TOLERANCE;
        }
    }

    /** A wall, by the ends of its foot. */
    public record Panel(
            String id,
            Vector3 from,
            Vector3 to,
            double top,
            double thickness,
            List<Wall.Opening> openings,
            Json.Obj json) {
        public Vector3 point(double along, double up) {
            return from.plus(to.minus(from).unit().times(along)).plus(Vector3.UP.times(up));
        }

        public double length() {
            return to.minus(from).length();
        }
    }

    /** A slab. */
    public record Floor(String id, double z, Outline outline, Json.Obj json) {}

    public static Layout of(Json.Obj project) {
        Units units = ProjectHeader.read(project).units();
        double metre = units.length().metres();
        List<Level> levels = new ArrayList<>(List.of(new Level("", number(project, "baseElevation", 0) * metre)));
        objects(project, "stories")
                .forEach(story -> levels.add(new Level(id(story), number(story, "elevation", 0) * metre)));
        Map<String, Node> joints = new LinkedHashMap<>();
        objects(project, "joints")
                .forEach(joint -> joints.putIfAbsent(
                        id(joint),
                        new Node(
                                id(joint),
                                new Vector3(number(joint, "x", 0), number(joint, "y", 0), number(joint, "z", 0))
                                        .times(metre),
                                !joint.itemsAt("restraint").isEmpty()
                                        || joint.at("springs").isPresent())));
        List<Bar> members = new ArrayList<>();
        objects(project, "members")
                .forEach(member -> member.textAt("i")
                        .map(joints::get)
                        .ifPresent(i -> member.textAt("j")
                                .map(joints::get)
                                .ifPresent(j -> members.add(new Bar(id(member), i, j, member)))));
        Function<Json, Integer> story = object -> IntStream.range(1, levels.size())
                .filter(index -> object.textAt("story").equals(Optional.of(levels.get(index).id)))
                .findFirst()
                .orElse(0);
        Function<Json, Vector3> point = pair -> new Vector3(number(pair, "0", 0), number(pair, "1", 0), 0).times(metre);
        List<Panel> walls = objects(project, "walls")
                .filter(wall -> story.apply(wall) > 0
                        && wall.at("from").isPresent()
                        && wall.at("to").isPresent()
                        && !wall.at("from").equals(wall.at("to")))
                .map(wall -> {
                    Vector3 foot = Vector3.UP.times(number(wall, "bottom", levels.get(story.apply(wall) - 1).z / metre)
                            * metre);
                    return new Panel(
                            id(wall),
                            point.apply(wall.at("from").orElseThrow()).plus(foot),
                            point.apply(wall.at("to").orElseThrow()).plus(foot),
                            number(wall, "top", levels.get(story.apply(wall)).z / metre) * metre,
                            number(wall, "thickness", 0) * metre,
                            wall.itemsAt("openings").stream()
                                    .map(hole -> new Wall.Opening(
                                            number(hole, "at", 0) * metre,
                                            number(hole, "width", 0) * metre,
                                            number(hole, "sill", 0) * metre,
                                            number(hole, "height", 0) * metre))
                                    .toList(),
                            wall);
                })
                .toList();
        List<Floor> slabs = objects(project, "slabs")
                .filter(slab -> slab.itemsAt("outline").size() >= 3)
                .map(slab -> new Floor(
                        id(slab),
                        story.apply(slab) > 0 ? levels.get(story.apply(slab)).z : number(slab, "elevation", 0) * metre,
                        Outline.of(
                                slab.itemsAt("outline").stream().map(point).toList(),
                                slab.itemsAt("holes").stream()
                                        .map(hole -> hole.itemsAt().stream()
                                                .map(point)
                                                .toList())
                                        .filter(hole -> hole.size() >= 3)
                                        .toList()),
                        slab))
                .toList();
        List<GridLine> grids = objects(project, "grids")
                .map(line -> new GridLine(
                        id(line),
                        line.textAt("direction").orElse("").equalsIgnoreCase("y") ? Direction.Y : Direction.X,
                        number(line, "at", 0) * metre))
                .toList();
        return new Layout(units, levels, grids, joints, members, walls, slabs);
    }

    static Stream<Json.Obj> objects(Json.Obj project, String list) {
        return project.itemsAt(list).stream().map(item -> item.objectAt(List.of()));
    }

    static String id(Json object) {
        return object.textAt("id").orElse("");
    }

    public static double number(Json object, String key, double absent) {
        return object.at(key).orElse(null) instanceof Json.Num number && Double.isFinite(number.value())
                ? number.value()
                : absent;
    }

    /** A length as the project writes it, without round-off. */
    public Json written(double metres) {
        return Json.Num.of(Math.rint(metres / units.length().metres() * 1e7) / 1e7 + 0.0);
    }

    public Json written(Vector3 inPlan) {
        return new Json.Arr(List.of(written(inPlan.x()), written(inPlan.y())));
    }

    public Json written(List<Vector3> ring) {
        return new Json.Arr(ring.stream().map(this::written).toList());
    }

    /** The index of the lowest level that is not below an elevation; that of the top one above them all. */
    public int levelOver(double z) {
        return IntStream.range(0, levels.size())
                .filter(index -> levels.get(index).z >= z - Model.TOLERANCE)
                .findFirst()
                .orElse(levels.size() - 1);
    }

    /** The project's grid, with a line wherever a column or wall stands off it. */
    public List<GridLine> lines() {
        List<GridLine> lines = new ArrayList<>(grids);
        for (Direction direction : Direction.values()) {
            DoubleStream.concat(
                            members.stream().filter(Bar::isColumn).mapToDouble(bar -> bar.i.at.along(direction)),
                            walls.stream()
                                    .filter(wall ->
                                            Math.abs(wall.to.minus(wall.from).along(direction)) <= Model.TOLERANCE)
                                    .mapToDouble(wall -> wall.from.along(direction)))
                    .distinct()
                    .sorted()
                    .forEachOrdered(at -> {
                        if (lines.stream()
                                .noneMatch(line ->
                                        line.direction() == direction && Math.abs(line.at() - at) <= Model.TOLERANCE)) {
                            lines.add(new GridLine("", direction, at));
                        }
                    });
        }
        return lines;
    }
}
