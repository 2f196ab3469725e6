package org.cimbra.editing;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.document.Json;
import org.cimbra.project.Part;
import org.cimbra.project.Place;
import org.cimbra.project.References;

/** What is selected in a project, and the edits that act on it. */
public record Selection(Set<Place> places) {
    public Set<String> ids(String list) {
        return places.stream()
                .flatMap(place ->
                        place instanceof Place.Entry entry && entry.list().equals(list)
                                ? Stream.of(entry.id())
                                : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** Whether anything of these lists is selected. */
    public boolean hasAny(Part... lists) {
        return places.stream()
                .anyMatch(place -> place instanceof Place.Entry entry
                        && Stream.of(lists).map(Part::key).anyMatch(entry.list()::equals));
    }

    /** The selected joints, and the ends of the selected members. */
    Set<String> joints(Layout layout) {
        Set<String> members = ids("members");
        return Stream.concat(
                        ids("joints").stream(),
                        layout.members().stream()
                                .filter(bar -> members.contains(bar.id()))
                                .flatMap(bar -> Stream.of(bar.i().id(), bar.j().id())))
                .collect(Collectors.toSet());
    }

    /** The project with each selected object of a list changed. */
    public Json.Obj change(Json.Obj project, String list, UnaryOperator<Json.Obj> how) {
        return change(project, list, ids(list), how);
    }

    static Json.Obj change(Json.Obj project, String list, Set<String> ids, UnaryOperator<Json.Obj> how) {
        return ids.isEmpty()
                ? project
                : project.with(
                        list,
                        new Json.Arr(project.itemsAt(list).stream()
                                .map(object -> ids.contains(Layout.id(object))
                                        ? how.apply(object.objectAt(List.of()))
                                        : object)
                                .toList()));
    }

    /** Gives the selected objects of a list some keys, and takes others away. */
    public Json.Obj assign(Json.Obj project, Part list, Collection<String> keys, Json.Obj values) {
        return change(project, list.key(), object -> {
            Json.Obj changed = object;
            for (String key : keys) {
                Optional<Json> value = values.at(Json.path(key));
                changed =
                        value.isPresent() ? changed.with(Json.path(key), value.get()) : changed.without(Json.path(key));
            }
            return changed;
        });
    }

    /** Puts a load on each selected object, in place of those that it has in that case if so asked. */
    public Json.Obj load(Json.Obj project, String loadCase, Part loads, Json.Obj values, boolean replace) {
        String key = loads.fields().iterator().next().key();
        Set<String> ids = ids(key + "s");
        return change(project, "loadCases", Set.of(loadCase), found -> {
            Stream<Json> kept = found.itemsAt(loads.key()).stream()
                    .filter(load ->
                            !replace || load.textAt(key).filter(ids::contains).isEmpty());
            Stream<Json> added = project.itemsAt(key + "s").stream()
                    .map(Layout::id)
                    .filter(id -> ids.contains(id) && !values.members().isEmpty())
                    .map(id -> Json.Obj.EMPTY.with(key, id).with(values));
            return found.with(
                    loads.key(), new Json.Arr(Stream.concat(kept, added).toList()));
        });
    }

    /** With their loads, and with the joints that only they used and that carry nothing. */
    public Json.Obj delete(Json.Obj project) {
        Layout before = Layout.of(project);
        Json.Obj left = project;
        for (String list : List.of("members", "walls", "slabs", "joints")) {
            left = References.removeIds(left, list, ids(list));
        }
        Function<Layout, Set<String>> framed = layout -> layout.members().stream()
                .flatMap(bar -> Stream.of(bar.i().id(), bar.j().id()))
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> orphans = framed.apply(before);
        orphans.removeAll(framed.apply(Layout.of(left)));
        References.rewriteUsers(left, "joints", (user, key, id) -> {
            orphans.remove(id);
            return List.of(user);
        });
        return References.removeIds(left, "joints", orphans);
    }
}
