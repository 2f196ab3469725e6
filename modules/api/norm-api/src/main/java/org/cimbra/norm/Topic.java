package org.cimbra.norm;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A stage of a seismic calculation. The report has a part for each, in this order. */
public enum Topic {
    SITE,
    WEIGHT,
    SYSTEM,
    REGULARITY,
    METHOD,
    STATIC_FORCES,
    MODAL_FORCES,
    DRIFTS,
    STABILITY,
    COMBINATIONS;

    /** The spelling in messages and in the report's settings, such as {@code static-forces}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Turns each topic's value names, written with spaces between them, into the topic of each name. */
    public static Map<String, Topic> byName(Map<Topic, String> names) {
        Map<String, Topic> topics = new HashMap<>();
        names.forEach((topic, list) -> Stream.of(list.split(" +", -1)).forEach(name -> topics.put(name, topic)));
        return Map.copyOf(topics);
    }
}
