package org.cimbra.analysis.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.Direction;

/**
 * The part of a worksheet that a value belongs to.
 *
 * @param module empty for the project's norm
 * @param item an object that a module designs
 */
public record Scope(
        Optional<String> module,
        Optional<String> item,
        Optional<Direction> direction,
        Optional<String> group,
        Optional<String> story) {
    public static final Scope GENERAL =
            new Scope(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    static Scope ofModule(String module) {
        return new Scope(Optional.of(module), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    Scope ofItem(String id) {
        return new Scope(module, Optional.of(id), direction, group, story);
    }

    public Scope in(Direction along) {
        return new Scope(module, item, Optional.of(along), group, story);
    }

    public Scope under(String name) {
        return new Scope(module, item, direction, Optional.of(name), story);
    }

    public Scope at(String storyId) {
        return new Scope(module, item, direction, group, Optional.of(storyId));
    }

    public Scope withoutStory() {
        return new Scope(module, item, direction, group, Optional.empty());
    }

    /** The same group for every item, direction and story. */
    public Scope groupAlone() {
        return new Scope(module, Optional.empty(), Optional.empty(), group, Optional.empty());
    }

    /** Where a value of this scope stands in the results; a norm's, under {@code seismic}. */
    public List<String> path(String name) {
        List<String> path = new ArrayList<>();
        module.ifPresent(path::add);
        item.ifPresent(id -> path.addAll(List.of("items", id)));
        direction.ifPresent(along -> path.add(along.key()));
        group.ifPresent(path::add);
        story.ifPresent(id -> path.addAll(List.of("stories", id)));
        path.add(name);
        return path;
    }

    public String id(String name) {
        return String.join(".", path(name));
    }

    /** The ids that override a value, the most exact first: its own, then for all stories, then for all directions and items. */
    List<String> overridingIds(String name) {
        return List.of(id(name), withoutStory().id(name), groupAlone().id(name));
    }
}
