package org.cimbra.project;

import static org.cimbra.project.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.model.Model;

/** Edits that keep the project's references whole: an id changes everywhere, and what depends on a deleted object goes with it. */
public final class References {
    /**
     * Objects of one list name those of another by a key.
     *
     * @param from a path in which {@code *} stands for every index
     * @param key empty where the ids are the keys of the object at the path
     * @param dependent whether such an object means nothing without the one that it names
     * @param hasId whether it is an object in its own right, and not a load or a setting
     */
    private record Link(List<String> from, String key, boolean dependent, boolean hasId) {}

    private References() {}

    /** Sets one key of the object at a path from what was typed; a blank removes it. Throws {@link InputException}. */
    public static Json.Obj set(Json.Obj project, List<String> object, Field field, String typed, Display display) {
        List<String> path =
                Stream.concat(object.stream(), Json.path(field.key()).stream()).toList();
        if (!field.key().equals("id") || object.isEmpty()) {
            Json.Obj changed = typed.isBlank()
                    ? project.without(path)
                    : project.with(
                            path,
                            TypedValue.parse(
                                    field,
                                    typed,
                                    display,
                                    ProjectHeader.read(project).units()));
            boolean level = path.equals(List.of("baseElevation"))
                    || (path.get(0).equals("stories") && field.key().equals("elevation"));
            return level ? withJointsMoved(changed, project.at(path), changed.at(path)) : changed;
        }
        List<String> list = object.subList(0, object.size() - 1);
        Optional<String> old = project.textAt(path.toArray(String[]::new));
        if (typed.isBlank()
                || (!old.equals(Optional.of(typed))
                        && project.itemsAt(list.toArray(String[]::new)).stream()
                                .anyMatch(other -> other.textAt("id").equals(Optional.of(typed))))) {
            throw new InputException(TEXT.get("bad-id", typed));
        }
        Json.Obj renamed = project.with(path, new Json.Str(typed));
        return old.isEmpty() ? renamed : redirect(renamed, list, Map.of(old.get(), typed));
    }

    /** The joints on a level go with it. */
    private static Json.Obj withJointsMoved(Json.Obj project, Optional<Json> from, Optional<Json> to) {
        double slack = ProjectHeader.read(project).units().fromSi(Model.TOLERANCE, Dimension.LENGTH);
        if (!(from.orElse(Json.Num.of(0)) instanceof Json.Num old)
                || !(to.orElse(Json.Num.of(0)) instanceof Json.Num now)) {
            return project;
        }
        return (Json.Obj) change(
                project,
                List.of("joints", "*", "z"),
                z -> z instanceof Json.Num number && Math.abs(number.value() - old.value()) <= slack ? now : z);
    }

    /** Makes whatever names some objects of a list name others instead. */
    public static Json.Obj redirect(Json.Obj project, List<String> list, Map<String, String> ids) {
        Json changed = project;
        for (Link link : linksTo(list)) {
            changed = change(
                    changed,
                    link.from,
                    found -> link.key.isEmpty()
                            ? rekeyed(found, key -> Optional.of(ids.getOrDefault(key, key)))
                            : new Json.Arr(found.itemsAt().stream()
                                    .map(user -> user.textAt(link.key)
                                            .map(ids::get)
                                            .<Json>map(id ->
                                                    user.objectAt(List.of()).with(link.key, id))
                                            .orElse(user))
                                    .toList()));
        }
        return (Json.Obj) changed;
    }

    /** Replaces each load or setting that names an object of a list by what a rule makes of it and that object's id. */
    public static Json.Obj rewriteUsers(Json.Obj project, String list, Rewriting rule) {
        Json changed = project;
        for (Link link : linksTo(List.of(list))) {
            if (link.dependent && !link.hasId && !link.key.isEmpty()) {
                changed = change(
                        changed,
                        link.from,
                        found -> new Json.Arr(found.itemsAt().stream()
                                .<Json>flatMap(user -> user.textAt(link.key)
                                        .map(id -> rule.of(user.objectAt(List.of()), link.key, id).stream())
                                        .orElse(Stream.of(user.objectAt(List.of()))))
                                .toList()));
            }
        }
        return (Json.Obj) changed;
    }

    /** What stands for an object that names another under a key. */
    public interface Rewriting {
        List<Json.Obj> of(Json.Obj user, String key, String id);
    }

    /** Removes objects of a list by their indexes. Throws {@link InputException} if one is in use and its users must stay. */
    public static Json.Obj remove(Json.Obj project, List<String> list, Set<Integer> indexes) {
        List<Json> objects = project.itemsAt(list.toArray(String[]::new));
        if (indexes.isEmpty()) {
            return project;
        }
        Set<String> ids = indexes.stream()
                .flatMap(index -> objects.get(index).textAt("id").stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<Json> kept = IntStream.range(0, objects.size())
                .filter(index -> !indexes.contains(index))
                .mapToObj(objects::get)
                .toList();
        kept.forEach(twin -> twin.textAt("id").ifPresent(ids::remove));
        Json.Obj left = kept.isEmpty() ? project.without(list) : project.with(list, new Json.Arr(kept));
        for (Link link : linksTo(list)) {
            Predicate<Json> uses =
                    user -> user.textAt(link.key).filter(ids::contains).isPresent();
            if (link.key.isEmpty()) {
                left = (Json.Obj) change(
                        left,
                        link.from,
                        found -> rekeyed(found, key -> Optional.of(key).filter(id -> !ids.contains(id))));
            } else if (link.from.contains("*")) {
                left = (Json.Obj) change(
                        left,
                        link.from,
                        found -> new Json.Arr(
                                found.itemsAt().stream().filter(uses.negate()).toList()));
            } else {
                List<Json> users = left.itemsAt(link.from.toArray(String[]::new));
                Set<Integer> using = IntStream.range(0, users.size())
                        .filter(index -> uses.test(users.get(index)))
                        .boxed()
                        .collect(Collectors.toSet());
                if (!using.isEmpty() && !link.dependent) {
                    Json first = users.get(Collections.min(using));
                    throw new InputException(TEXT.get(
                            "in-use",
                            first.textAt(link.key).orElseThrow(),
                            first.textAt("id").orElse(String.join(".", link.from)),
                            using.size()));
                }
                left = remove(left, link.from, using);
            }
        }
        return left;
    }

    /** Removes objects of a top-level list by their ids. */
    public static Json.Obj removeIds(Json.Obj project, String list, Set<String> ids) {
        List<Json> objects = project.itemsAt(Json.path(list).toArray(String[]::new));
        return remove(
                project,
                Json.path(list),
                IntStream.range(0, objects.size())
                        .filter(index ->
                                ids.contains(objects.get(index).textAt("id").orElse("#" + (index + 1))))
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private static List<Link> linksTo(List<String> list) {
        String name = String.join(".", list);
        List<Link> links = new ArrayList<>();
        for (ProjectFormat.Occurrence use : ProjectFormat.installed().occurrences()) {
            if (use.field().target() instanceof Target.Ids ids && ids.lists().contains(name)) {
                links.add(
                        use.field().kind() == Field.Kind.FACTORS
                                ? new Link(use.path(), "", true, false)
                                : new Link(
                                        use.owner(),
                                        use.field().key(),
                                        ids.dependent(),
                                        use.part().keys().contains("id")));
            }
        }
        return links;
    }

    private static Json rekeyed(Json found, Function<String, Optional<String>> newKey) {
        Map<String, Json> members = new LinkedHashMap<>();
        found.objectAt(List.of())
                .members()
                .forEach((key, value) -> newKey.apply(key).ifPresent(kept -> members.put(kept, value)));
        return found instanceof Json.Obj ? new Json.Obj(members) : found;
    }

    /** Changes whatever the path leads to. */
    static Json change(Json json, List<String> path, UnaryOperator<Json> how) {
        if (path.isEmpty()) {
            return how.apply(json);
        }
        List<String> rest = path.subList(1, path.size());
        if (path.get(0).equals("*")) {
            return json instanceof Json.Arr array
                    ? new Json.Arr(array.items().stream()
                            .map(item -> change(item, rest, how))
                            .toList())
                    : json;
        }
        return json instanceof Json.Obj object
                ? json.at(path.get(0))
                        .<Json>map(child -> object.with(List.of(path.get(0)), change(child, rest, how)))
                        .orElse(json)
                : json;
    }
}
