package org.cimbra.editor.ui;

import org.cimbra.project.Field;
import org.cimbra.project.Part;

/** Something that a tool asks for above the plane. The answer comes in {@link Sketch#options} under its key. */
public sealed interface ToolOption {
    /** A value that is typed, and starts as {@code usual}. */
    record Typed(Field field, String usual) implements ToolOption {}

    /** The id of one object of a list of the project. It starts at the one with the index {@code usual}, or else at the first. */
    record Listed(String key, Part list, int usual) implements ToolOption {}
}
