package org.cimbra.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The masses that a project gives.
 *
 * @param source factors on the load cases, by id, whose gravity loads count as mass too
 */
public record Masses(List<OnStory> onStories, List<OnJoint> onJoints, Map<String, Double> source, Set<Option> options) {
    /** Other ways to lump mass, as ETABS has them. */
    public enum Option {
        LATERAL_ONLY,
        AT_STORIES,
        SLABS_AT_JOINTS,
        SELF_WEIGHT
    }
    /** A horizontal mass on a rigid story, with its rotary inertia about its own centre. */
    public record OnStory(Story story, double mass, double x, double y, double inertia) {
        /** Some masses of one story as one. */
        public static OnStory sum(List<OnStory> parts) {
            double mass = parts.stream().mapToDouble(OnStory::mass).sum();
            double x = parts.stream().mapToDouble(part -> part.mass * part.x).sum() / mass;
            double y = parts.stream().mapToDouble(part -> part.mass * part.y).sum() / mass;
            return new OnStory(
                    parts.get(0).story,
                    mass,
                    x,
                    y,
                    parts.stream()
                            .mapToDouble(part ->
                                    part.inertia + part.mass * (Math.pow(part.x - x, 2) + Math.pow(part.y - y, 2)))
                            .sum());
        }
    }

    /** A mass in all three translations. */
    public record OnJoint(Joint joint, double mass) {}

    public Masses {
        onStories = List.copyOf(onStories);
        onJoints = List.copyOf(onJoints);
        source = Collections.unmodifiableMap(new LinkedHashMap<>(source));
    }

    public boolean isUnstated() {
        return onStories.isEmpty() && onJoints.isEmpty() && source.isEmpty() && !options.contains(Option.SELF_WEIGHT);
    }
}
