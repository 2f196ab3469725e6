package org.cimbra.analysis.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.Direction;

/** The part of a worksheet that a value belongs to. */
public record Scope(Optional<Direction> direction, Optional<String> group, Optional<String> story) {
    public static final Scope GENERAL = new Scope(Optional.empty(), Optional.empty(), Optional.empty());

    public Scope in(Direction along) {
        return new Scope(Optional.of(along), group, story);
    }

    public Scope under(String name) {
        return new Scope(direction, Optional.of(name), story);
    }

    public Scope at(String storyId) {
        return new Scope(direction, group, Optional.of(storyId));
    }

    public Scope withoutStory() {
        return new Scope(direction, group, Optional.empty());
    }

    /** Where a value of this scope stands in the results, under {@code seismic}. */
    public List<String> path(String name) {
        List<String> path = new ArrayList<>();
        direction.ifPresent(along -> path.add(along.key()));
        group.ifPresent(path::add);
        story.ifPresent(id -> path.addAll(List.of("stories", id)));
        path.add(name);
        return path;
    }

    public String id(String name) {
        return String.join(".", path(name));
    }

    /** The ids that override a value, the most exact first: its own, then for all stories, then for both directions. */
    List<String> overridingIds(String name) {
        return List.of(
                id(name), withoutStory().id(name), new Scope(Optional.empty(), group, Optional.empty()).id(name));
    }
}
