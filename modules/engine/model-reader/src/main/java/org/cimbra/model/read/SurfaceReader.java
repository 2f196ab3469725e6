package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.model.Material;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Slab;
import org.cimbra.model.Story;
import org.cimbra.model.Surface;
import org.cimbra.model.Surfaces;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Registry;

/** Reads walls and slabs. */
final class SurfaceReader {
    private static final double WALL_MESH = 0.75;
    private static final double SLAB_MESH = 1;
    private static final int MOST_CORNERS = 2000;
    private static final int MOST_OPENINGS = 200;
    private static final int MOST_ELEMENTS = 200_000;

    final Registry<Wall> walls = new Registry<>(ModelParts.WALLS);
    final Registry<Slab> slabs = new Registry<>(ModelParts.SLABS);
    private final Item project;
    private final Registry<Story> stories;
    private final Registry<Material> materials;

    SurfaceReader(Item project, Registry<Story> stories, Registry<Material> materials) {
        this.project = project;
        this.stories = stories;
        this.materials = materials;
    }

    Surfaces read() {
        walls.readFrom(project, this::wall);
        slabs.readFrom(project, this::slab);
        double size = project.number("mesh.wall", WALL_MESH);
        double elements = walls.values().stream()
                        .mapToDouble(wall -> Math.ceil(wall.length() / size) * Math.ceil(wall.height() / size))
                        .sum()
                + slabs.values().stream()
                        .filter(slab -> slab.behaviour() != Slab.Behaviour.LOADS)
                        .mapToDouble(slab -> slab.outline().area() / Math.pow(slab.meshSize(), 2))
                        .sum();
        if (elements > MOST_ELEMENTS) {
            throw project.error("too-large", TEXT.get("fine-mesh", elements, MOST_ELEMENTS));
        }
        return new Surfaces(walls.values(), slabs.values(), size);
    }

    private Surface surface(Item item) {
        Material material = materials.namedBy(item, "material");
        double thickness = item.number("thickness");
        return new Surface(
                thickness,
                material,
                item.number("modifiers.inPlane", 1),
                item.number("modifiers.outOfPlane", 1),
                thickness * material.unitWeight() * item.number("modifiers.weight", 1));
    }

    private Wall wall(Item item) {
        Story story = stories.namedBy(item, "story");
        Vector3 from = item.point("from");
        Vector3 to = item.point("to");
        double below = story.index() == 0
                ? project.number("baseElevation", 0)
                : stories.values().get(story.index() - 1).elevation();
        double bottom = item.number("bottom", below);
        double top = item.number("top", story.elevation());
        double length = to.minus(from).length();
        if (Math.min(length, top - bottom) <= Model.NEAR_MISS) {
            throw item.error("zero-length", TEXT.get("flat-wall"));
        }
        if (Math.max(from.length(), to.length()) > FramingReader.FARTHEST
                || item.list("openings").size() > MOST_OPENINGS) {
            throw item.invalid(
                    item.list("openings").size() > MOST_OPENINGS
                            ? TEXT.get(
                                    "too-many",
                                    "openings",
                                    item.list("openings").size(),
                                    MOST_OPENINGS)
                            : TEXT.get("too-far"));
        }
        List<Wall.Opening> openings = new ArrayList<>();
        item.each(ModelParts.OPENINGS, written -> {
            Wall.Opening hole = new Wall.Opening(
                    written.number("at"), written.number("width"), written.number("sill", 0), written.number("height"));
            double slack = Model.TOLERANCE;
            boolean overlaps = openings.stream()
                    .anyMatch(other -> other.at() + slack < hole.at() + hole.width()
                            && hole.at() + slack < other.at() + other.width()
                            && other.sill() + slack < hole.sill() + hole.height()
                            && hole.sill() + slack < other.sill() + other.height());
            if (overlaps
                    || hole.at() + hole.width() > length + slack
                    || hole.sill() + hole.height() > top - bottom + slack
                    || hole.width() > length - slack) {
                throw written.invalid(TEXT.get(
                        "bad-opening",
                        new Quantity(length, Dimension.LENGTH),
                        new Quantity(top - bottom, Dimension.LENGTH)));
            }
            openings.add(hole);
        });
        boolean onBase = Math.abs(bottom - project.number("baseElevation", 0)) <= Model.TOLERANCE;
        Wall.Foot foot = item.has("foot") ? item.choice("foot", Wall.Foot.class) : Wall.Foot.FIXED;
        return new Wall(
                walls.size(),
                item.text("id"),
                story,
                from,
                to,
                bottom,
                top,
                surface(item),
                List.copyOf(openings),
                item.remark("pier"),
                onBase ? foot : Wall.Foot.JOINTS);
    }

    private Slab slab(Item item) {
        double elevation = item.has("elevation") && !item.has("story")
                ? item.number("elevation")
                : stories.namedBy(item, "story").elevation();
        if (item.has("elevation") && item.has("story")) {
            item.warn("unused-key", TEXT.get("story-or-elevation"));
        }
        item.require("outline");
        Outline outline = Outline.of(
                ring(item.points("outline")),
                item.list("holes").stream()
                        .map(hole -> ring(item.points("holes", hole)))
                        .toList());
        int corners = outline.rings().stream().mapToInt(List::size).sum();
        if (corners > MOST_CORNERS) {
            throw item.error("too-large", TEXT.get("too-many", "outline", corners, MOST_CORNERS));
        }
        if (!isSimple(outline)) {
            throw item.invalid(TEXT.get("bad-outline"));
        }
        Slab.Behaviour behaviour =
                item.has("behaviour") ? item.choice("behaviour", Slab.Behaviour.class) : Slab.Behaviour.LOADS;
        boolean solid = behaviour != Slab.Behaviour.LOADS || (item.has("thickness") && item.has("material"));
        if (!solid && (item.has("thickness") || item.has("material"))) {
            item.warn("weightless", TEXT.get("weightless-slab"));
        }
        if (behaviour == Slab.Behaviour.SHELL && item.has("span")) {
            item.warn("unused-key", TEXT.get("shell-span"));
        }
        double angle = Math.toRadians(item.number("span", 0));
        return new Slab(
                slabs.size(),
                item.text("id"),
                elevation,
                outline,
                solid ? Optional.of(surface(item)) : Optional.empty(),
                behaviour,
                item.has("span") ? Optional.of(new Vector3(Math.cos(angle), Math.sin(angle), 0)) : Optional.empty(),
                item.number("meshSize", project.number("mesh.slab", SLAB_MESH)),
                steps(item));
    }

    /** Along the first side and the second, for a slab of four corners that counts its elements. */
    private static List<Vector3> steps(Item item) {
        List<Vector3> corners = ring(item.points("outline"));
        if (!item.has("divisions")) {
            return List.of();
        }
        if (corners.size() != 4) {
            throw item.invalid(TEXT.get("divisions"));
        }
        return IntStream.range(0, 2)
                .mapToObj(side -> Collections.max(
                                List.of(
                                        corners.get(side + 1).minus(corners.get(side)),
                                        corners.get((side + 3) % 4).minus(corners.get(side + 2))),
                                Comparator.comparingDouble(Vector3::length))
                        .times(1.0 / item.count(side == 0 ? "divisions.first" : "divisions.second", 1, 100)))
                .toList();
    }

    /** Without a point that repeats the one before it, as the last does in a closed list. */
    private static List<Vector3> ring(List<Vector3> points) {
        return IntStream.range(0, points.size())
                .filter(i ->
                        points.get(i).minus(points.get((i + 1) % points.size())).length() > Model.TOLERANCE)
                .mapToObj(points::get)
                .toList();
    }

    /** No edges cross, and each hole lies within what the others leave. */
    private static boolean isSimple(Outline outline) {
        List<List<Vector3>> edges = new ArrayList<>();
        outline.forEachEdge((a, b) -> edges.add(List.of(a, b)));
        BiPredicate<List<Vector3>, List<Vector3>> straddles = (line, edge) -> {
            Vector3 along = line.get(1).minus(line.get(0)).unit();
            double first = along.cross(edge.get(0).minus(line.get(0))).z();
            double second = along.cross(edge.get(1).minus(line.get(0))).z();
            return first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > Model.TOLERANCE;
        };
        List<List<Vector3>> rings = outline.rings();
        return rings.stream()
                        .allMatch(ring -> ring.size() >= 3
                                && ring.stream().allMatch(point -> point.length() < FramingReader.FARTHEST))
                && outline.area() > Model.TOLERANCE
                && edges.stream()
                        .noneMatch(a -> edges.stream().anyMatch(b -> straddles.test(a, b) && straddles.test(b, a)))
                && IntStream.range(1, rings.size())
                        .allMatch(hole -> rings.get(hole).stream()
                                .allMatch(new Outline(IntStream.range(0, rings.size())
                                        .filter(other -> other != hole)
                                        .mapToObj(rings::get)
                                        .toList())::covers));
    }
}
