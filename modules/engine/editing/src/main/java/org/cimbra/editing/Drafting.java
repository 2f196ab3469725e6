package org.cimbra.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.document.Json;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Vector3;
import org.cimbra.project.Ids;

/** Adds objects to a project. Points are in metres. A joint is reused where there is one, and nothing is drawn twice. */
public final class Drafting {
    public static final Json FIXED = words("ux uy uz rx ry rz");

    public final Layout layout;
    private final Json.Obj project;
    private final Map<String, List<Json>> added = new LinkedHashMap<>();
    private final Map<List<String>, Supplier<String>> ids = new HashMap<>();
    private final Map<Long, List<Layout.Node>> byHeight = new HashMap<>();
    private final Set<Object> drawn = new HashSet<>();

    public Drafting(Json.Obj project) {
        this.project = project;
        layout = Layout.of(project);
        layout.joints().values().forEach(this::remember);
        layout.members()
                .forEach(bar ->
                        drawn.add(new HashSet<>(List.of(bar.i().id(), bar.j().id()))));
        layout.walls()
                .forEach(wall -> drawn.add(
                        key(wall.json(), List.of(wall.from().flat(), wall.to().flat()))));
        layout.slabs().forEach(slab -> drawn.add(key(slab.json(), slab.outline().rim())));
    }

    public static Json words(String words) {
        return Json.Arr.ofTexts(List.of(words.split(" ", -1)));
    }

    private void remember(Layout.Node node) {
        DoubleStream.of(-Model.TOLERANCE, Model.TOLERANCE)
                .mapToLong(slack -> (long) Math.floor(node.at().z() + slack))
                .distinct()
                .forEach(metre -> byHeight.computeIfAbsent(metre, key -> new ArrayList<>())
                        .add(node));
    }

    private Object key(Json.Obj object, List<Vector3> points) {
        return List.of(
                Stream.of("story", "elevation", "bottom", "top").map(object::at).toList(),
                points.stream().map(layout::written).collect(Collectors.toSet()));
    }

    private String add(String list, String prefix, Json.Obj keys) {
        String id = ids.computeIfAbsent(List.of(list, prefix), key -> Ids.unused(prefix, project.itemsAt(list)))
                .get();
        added.computeIfAbsent(list, key -> new ArrayList<>())
                .add(Json.Obj.EMPTY.with("id", id).with(keys.without(List.of("id"))));
        return id;
    }

    Optional<String> jointAt(Vector3 at) {
        return byHeight.getOrDefault((long) Math.floor(at.z()), List.of()).stream()
                .filter(node -> node.at().minus(at).length() <= Model.TOLERANCE)
                .map(Layout.Node::id)
                .findFirst();
    }

    /** The joint at a point. A new one takes the other keys. */
    public String joint(Vector3 at, Json.Obj keys) {
        return jointAt(at).orElseGet(() -> {
            String id = add("joints", "J", placed(keys, at));
            remember(new Layout.Node(id, at, false));
            return id;
        });
    }

    Json.Obj placed(Json.Obj joint, Vector3 at) {
        return joint.with("x", layout.written(at.x()))
                .with("y", layout.written(at.y()))
                .with("z", layout.written(at.z()));
    }

    /** A column or brace gets a fixed support where it starts a joint on the base. Empty if there is such a member. */
    public Optional<String> member(Vector3 from, Vector3 to, Json.Obj keys) {
        if (to.minus(from).length() <= Model.NEAR_MISS) {
            return Optional.empty();
        }
        boolean level = Math.abs(to.z() - from.z()) <= Model.TOLERANCE;
        Function<Vector3, String> end = at -> joint(
                at,
                !level && Math.abs(at.z() - layout.levels().get(0).z()) <= Model.TOLERANCE
                        ? Json.Obj.EMPTY.with("restraint", FIXED)
                        : Json.Obj.EMPTY);
        String i = end.apply(from);
        String j = end.apply(to);
        return drawn.add(Set.of(i, j))
                ? Optional.of(add(
                        "members",
                        level ? "V" : LocalAxes.isVertical(to.minus(from)) ? "C" : "R",
                        Json.Obj.EMPTY
                                .with("i", i)
                                .with("j", j)
                                .with(keys.without(List.of("i")).without(List.of("j")))))
                : Optional.empty();
    }

    /** {@code keys} name its story. */
    public Optional<String> wall(Vector3 from, Vector3 to, Json.Obj keys) {
        return to.minus(from).flat().length() > Model.NEAR_MISS && drawn.add(key(keys, List.of(from.flat(), to.flat())))
                ? Optional.of(add(
                        "walls", "M", keys.with("from", layout.written(from)).with("to", layout.written(to))))
                : Optional.empty();
    }

    public Optional<String> slab(List<Vector3> corners, Json.Obj keys) {
        return corners.size() >= 3
                        && Outline.of(corners, List.of()).area() > Model.TOLERANCE
                        && drawn.add(key(keys, corners))
                ? Optional.of(add("slabs", "L", keys.with("outline", layout.written(corners))))
                : Optional.empty();
    }

    /** The project with what was added, and the new members connected where they cross others. */
    public Json.Obj finish() {
        return Crossings.connect(unconnected(), newMembers());
    }

    Set<String> newMembers() {
        return added.getOrDefault("members", List.of()).stream().map(Layout::id).collect(Collectors.toSet());
    }

    Json.Obj unconnected() {
        Json.Obj result = project;
        for (Map.Entry<String, List<Json>> list : added.entrySet()) {
            result = result.adding(List.of(list.getKey()), list.getValue());
        }
        return result;
    }
}
