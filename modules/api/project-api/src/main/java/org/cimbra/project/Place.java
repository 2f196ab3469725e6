package org.cimbra.project;

import java.util.List;
import java.util.stream.Stream;

/** What a problem, a row of a table or a selection is about. */
public sealed interface Place {
    /** The project as a whole. */
    record Project() implements Place {}

    /** All that stands under one of the project's keys, such as {@code wind}. */
    record Key(String key) implements Place {}

    /**
     * One object of a list, or one setting under a key.
     *
     * @param list its key, with dots
     * @param id for an object that has none, {@code #} and its number
     */
    record Entry(String list, String id) implements Place {}

    /**
     * A value of the trace.
     *
     * @param comparison the id of the seismic parameters that it was worked out under; empty for the project's own
     */
    record Traced(String id, String comparison) implements Place {}

    /** The list of assumed and overridden values. */
    record AssumedValues() implements Place {}

    /** From the words in which a diagnostic, and the JSON results, give a place. */
    static Place of(List<String> words) {
        if (words.isEmpty()) {
            return new Project();
        }
        if (words.size() == 1) {
            return words.get(0).equals("assumed") ? new AssumedValues() : new Key(words.get(0));
        }
        return new Entry(words.get(0), words.get(1));
    }

    /** Whether it is one of some keys, or an entry under one. */
    default boolean isUnder(String... keys) {
        String own = this instanceof Entry entry ? entry.list : this instanceof Key whole ? whole.key : "";
        return Stream.of(keys).anyMatch(key -> own.equals(key) || own.startsWith(key + "."));
    }
}
