package org.cimbra.editing;

import static org.cimbra.editing.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.project.Ids;
import org.cimbra.project.Place;
import org.cimbra.project.References;

/** Moves and copies a selection. Distances are in metres. */
public final class Moves {
    /** An edited project, and what else had to change. */
    public record Outcome(Json.Obj project, List<Diagnostic> notes) {}

    private Moves() {}

    /** What is attached stretches. Joints that meet are merged, and members that cross are connected. */
    public static Outcome move(Json.Obj project, Selection selection, Vector3 by) {
        if (by.z() != 0
                && !(selection.ids("walls").isEmpty() && selection.ids("slabs").isEmpty())) {
            throw new InputException(TEXT.get("tied-to-stories"));
        }
        Drafting drafting = new Drafting(project);
        Layout layout = drafting.layout;
        Set<String> joints = selection.joints(layout);
        Json.Obj moved = Selection.change(
                project,
                "joints",
                joints,
                joint -> drafting.placed(
                        joint,
                        Objects.requireNonNull(layout.joints().get(Layout.id(joint)))
                                .at()
                                .plus(by)));
        for (String list : List.of("walls", "slabs")) {
            moved = selection.change(moved, list, object -> shifted(object, by, layout));
        }
        Outcome merged = merge(moved, joints);
        return new Outcome(
                Crossings.connect(
                        merged.project,
                        layout.members().stream()
                                .filter(bar -> joints.contains(bar.i().id())
                                        || joints.contains(bar.j().id()))
                                .map(Layout.Bar::id)
                                .collect(Collectors.toSet())),
                merged.notes);
    }

    private static Json.Obj shifted(Json.Obj object, Vector3 by, Layout layout) {
        Json.Obj moved = object;
        for (String key : List.of("from", "to", "outline", "holes")) {
            moved = object.at(key).isPresent()
                    ? moved.with(key, shiftedPoints(object.at(key).orElseThrow(), by, layout))
                    : moved;
        }
        return moved;
    }

    private static Json shiftedPoints(Json points, Vector3 by, Layout layout) {
        return points.at("0").orElse(null) instanceof Json.Num
                ? layout.written(new Vector3(Layout.number(points, "0", 0), Layout.number(points, "1", 0), 0)
                        .times(layout.units().length().metres())
                        .plus(by))
                : new Json.Arr(points.itemsAt().stream()
                        .map(item -> shiftedPoints(item, by, layout))
                        .toList());
    }

    /** Merges each of some joints with any other at its place. Supports, masses and loads go to the one that stays. */
    public static Outcome merge(Json.Obj project, Set<String> ids) {
        List<Json> others = project.itemsAt("joints").stream()
                .filter(joint -> !ids.contains(Layout.id(joint)))
                .toList();
        Drafting staying = new Drafting(project.with("joints", new Json.Arr(others)));
        Map<String, Json.Obj> written = Layout.objects(project, "joints")
                .collect(Collectors.toMap(Layout::id, joint -> joint, (first, twin) -> first, LinkedHashMap::new));
        Map<String, String> kept = new LinkedHashMap<>();
        List<Diagnostic> notes = new ArrayList<>();
        for (Layout.Node node : Layout.of(project).joints().values()) {
            Optional<String> twin = ids.contains(node.id()) ? staying.jointAt(node.at()) : Optional.empty();
            if (twin.isPresent()) {
                kept.put(node.id(), twin.get());
                Json.Obj gone = Objects.requireNonNull(written.remove(node.id()));
                written.computeIfPresent(twin.get(), (id, stays) -> {
                    if (gone.at("springs").isPresent()
                            && stays.at("springs").isPresent()
                            && !gone.at("springs").equals(stays.at("springs"))) {
                        notes.add(Diagnostic.warning("merged", TEXT.get("two-springs", id, node.id())));
                    }
                    List<Json> held = Stream.concat(
                                    stays.itemsAt("restraint").stream(), gone.itemsAt("restraint").stream())
                            .distinct()
                            .toList();
                    return held.isEmpty() ? gone.with(stays) : gone.with(stays).with("restraint", new Json.Arr(held));
                });
            }
        }
        if (kept.isEmpty()) {
            return new Outcome(project, List.of());
        }
        Json.Obj merged = References.redirect(
                project.with("joints", new Json.Arr(List.copyOf(written.values()))), List.of("joints"), kept);
        Set<String> collapsed = Layout.objects(merged, "members")
                .filter(member -> member.at("i").equals(member.at("j")))
                .map(Layout::id)
                .collect(Collectors.toCollection(TreeSet::new));
        notes.add(
                0,
                Diagnostic.info(
                        "merged",
                        TEXT.get(
                                "merged",
                                kept.size(),
                                kept.entrySet().stream()
                                        .limit(12)
                                        .map(pair -> pair.getKey() + " → " + pair.getValue())
                                        .toList())));
        if (!collapsed.isEmpty()) {
            notes.add(Diagnostic.warning("merged", TEXT.get("collapsed", collapsed)));
        }
        return new Outcome(References.removeIds(merged, "members", collapsed), notes);
    }

    /** So many copies, each a step further, with their loads. */
    public static Json.Obj copy(Json.Obj project, Selection selection, Vector3 step, int count) {
        if (step.z() != 0
                && !(selection.ids("walls").isEmpty() && selection.ids("slabs").isEmpty())) {
            throw new InputException(TEXT.get("tied-to-stories"));
        }
        if (count < 1 || (long) count * selection.places().size() > 50_000) {
            throw new InputException(TEXT.get("many-copies", 50_000));
        }
        Copies copies = new Copies(project, selection);
        IntStream.rangeClosed(1, count)
                .forEach(k -> copies.add(point -> point.plus(step.times(k)), step.times(k), Optional.empty()));
        return copies.finish();
    }

    /** Copies a selection of one story to others, by their indexes among the levels, fitting it to their heights. */
    public static Json.Obj replicate(Json.Obj project, Selection selection, Collection<Integer> targets) {
        Copies copies = new Copies(project, selection);
        Layout layout = copies.drafting.layout;
        Set<Integer> sources = Stream.of(
                        copies.members.stream()
                                .map(bar ->
                                        Math.max(bar.i().at().z(), bar.j().at().z())),
                        copies.walls.stream().map(Layout.Panel::top),
                        copies.slabs.stream().map(Layout.Floor::z))
                .flatMap(tops -> tops)
                .map(layout::levelOver)
                .collect(Collectors.toSet());
        if (sources.size() != 1 || sources.contains(0)) {
            throw new InputException(TEXT.get("one-story"));
        }
        int source = Collections.min(sources);
        IntToDoubleFunction z = index -> layout.levels().get(index).z();
        targets.stream()
                .filter(target -> target != source)
                .sorted()
                .forEach(target -> copies.add(
                        point -> {
                            double share = (point.z() - z.applyAsDouble(source - 1))
                                    / (z.applyAsDouble(source) - z.applyAsDouble(source - 1));
                            return new Vector3(
                                    point.x(),
                                    point.y(),
                                    z.applyAsDouble(target - 1) * (1 - share) + z.applyAsDouble(target) * share);
                        },
                        Vector3.ZERO,
                        Optional.of(layout.levels().get(target).id())));
        return copies.finish();
    }

    /** A story on top, with a copy of the one below if so asked. */
    public static Json.Obj addStory(Json.Obj project, double height, boolean alike) {
        Layout layout = Layout.of(project);
        int top = layout.levels().size() - 1;
        Json.Obj taller = project.adding(
                List.of("stories"),
                List.of(Json.Obj.EMPTY
                        .with("id", Ids.unused("N", project.itemsAt("stories")).get())
                        .with(
                                "elevation",
                                layout.written(layout.levels().get(top).z() + height))));
        Set<Place> below = Stream.of(
                        layout.members().stream()
                                .filter(bar -> layout.levelOver(Math.max(
                                                bar.i().at().z(), bar.j().at().z()))
                                        == top)
                                .map(bar -> new Place.Entry("members", bar.id())),
                        layout.walls().stream()
                                .filter(wall -> layout.levelOver(wall.top()) == top)
                                .map(wall -> new Place.Entry("walls", wall.id())),
                        layout.slabs().stream()
                                .filter(slab -> layout.levelOver(slab.z()) == top)
                                .map(slab -> new Place.Entry("slabs", slab.id())))
                .flatMap(places -> places)
                .collect(Collectors.toSet());
        return alike && top > 0 && !below.isEmpty()
                ? replicate(taller, new Selection(below), List.of(top + 1))
                : taller;
    }

    /** Copies of one selection. */
    private static final class Copies {
        final Drafting drafting;
        final List<Layout.Bar> members;
        final List<Layout.Panel> walls;
        final List<Layout.Floor> slabs;
        private final List<Json.Obj> joints;
        private final Set<String> jointsAlone;
        private final Map<List<String>, List<String>> made = new HashMap<>();

        Copies(Json.Obj project, Selection selection) {
            drafting = new Drafting(project);
            Layout layout = drafting.layout;
            members = layout.members().stream()
                    .filter(bar -> selection.places().contains(new Place.Entry("members", bar.id())))
                    .toList();
            walls = layout.walls().stream()
                    .filter(wall -> selection.places().contains(new Place.Entry("walls", wall.id())))
                    .toList();
            slabs = layout.slabs().stream()
                    .filter(slab -> selection.places().contains(new Place.Entry("slabs", slab.id())))
                    .toList();
            Set<String> ends = selection.joints(layout);
            jointsAlone = selection.ids("joints");
            joints = Layout.objects(project, "joints")
                    .filter(joint -> ends.contains(Layout.id(joint)))
                    .toList();
        }

        /** A support is copied only along its own level, and a joint's loads only where the joint itself is selected. */
        void add(UnaryOperator<Vector3> place, Vector3 shift, Optional<String> story) {
            Layout layout = drafting.layout;
            for (Json.Obj joint : joints) {
                Vector3 from = Objects.requireNonNull(layout.joints().get(Layout.id(joint)))
                        .at();
                Vector3 to = place.apply(from);
                boolean along = Math.abs(to.z() - from.z()) <= Model.TOLERANCE;
                if (along || jointsAlone.contains(Layout.id(joint))) {
                    String id = drafting.joint(to, along ? joint : Json.Obj.EMPTY);
                    note(
                            "joints",
                            Layout.id(joint),
                            Optional.of(id)
                                    .filter(copy ->
                                            jointsAlone.contains(Layout.id(joint)) && !copy.equals(Layout.id(joint))));
                }
            }
            UnaryOperator<Json.Obj> moved = object -> story.map(id ->
                            object.with("story", id).without(List.of("bottom")).without(List.of("top")))
                    .orElseGet(() -> shifted(object, shift, layout));
            members.forEach(bar -> note(
                    "members",
                    bar.id(),
                    drafting.member(
                            place.apply(bar.i().at()), place.apply(bar.j().at()), bar.json())));
            walls.forEach(wall -> note(
                    "walls",
                    wall.id(),
                    drafting.wall(wall.from().plus(shift), wall.to().plus(shift), moved.apply(wall.json()))));
            slabs.forEach(slab -> note(
                    "slabs",
                    slab.id(),
                    drafting.slab(slab.outline().rim().stream().map(shift::plus).toList(), moved.apply(slab.json()))));
        }

        private void note(String list, String id, Optional<String> copy) {
            copy.ifPresent(other -> made.computeIfAbsent(List.of(list, id), key -> new ArrayList<>())
                    .add(other));
        }

        Json.Obj finish() {
            Json.Obj project = drafting.unconnected();
            for (String list : List.of("joints", "members", "slabs")) {
                project = References.rewriteUsers(
                        project,
                        list,
                        (user, key, id) -> Stream.concat(
                                        Stream.of(user),
                                        made.getOrDefault(List.of(list, id), List.of()).stream()
                                                .map(copy -> user.with(key, copy)))
                                .toList());
            }
            return Crossings.connect(withWallLoads(project), drafting.newMembers());
        }

        /** Of all that names a wall, only its loads go with a copy. */
        private Json.Obj withWallLoads(Json.Obj project) {
            Json.Obj loaded = project;
            List<Json> cases = project.itemsAt("loadCases");
            for (int index = 0; index < cases.size(); index++) {
                List<Json> more = new ArrayList<>();
                for (Json load : cases.get(index).itemsAt("wallLoads")) {
                    if (load instanceof Json.Obj keys) {
                        made.getOrDefault(List.of("walls", keys.textAt("wall").orElse("")), List.of())
                                .forEach(copy -> more.add(keys.with("wall", copy)));
                    }
                }
                loaded = more.isEmpty()
                        ? loaded
                        : loaded.adding(List.of("loadCases", String.valueOf(index), "wallLoads"), more);
            }
            return loaded;
        }
    }
}
