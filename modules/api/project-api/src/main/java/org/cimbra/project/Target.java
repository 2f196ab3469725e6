package org.cimbra.project;

import java.util.List;
import java.util.function.Supplier;

/** What a {@link Field}'s value holds or names. */
public sealed interface Target {
    /** A plain value. */
    record None() implements Target {}

    /** One object, or a list of them, with the keys of a part. */
    record Objects(Supplier<Part> part, boolean many) implements Target {}

    /**
     * Objects of other lists, by id.
     *
     * @param lists their keys, with dots
     * @param dependent whether the object that names one means nothing without it
     */
    record Ids(List<String> lists, boolean dependent) implements Target {}

    /** Another file. */
    record File() implements Target {}
}
