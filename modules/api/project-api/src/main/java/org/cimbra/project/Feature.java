package org.cimbra.project;

import java.util.List;

/**
 * A service that owns some keys of the project. What it declares is all that the check for unknown keys, the JSON Schema, the
 * renaming and deleting of objects and the moving of a project to another folder know of them.
 */
public interface Feature {
    /** Its keys, from the top of the project. */
    List<Field> keys();

    /** Whether a change to them needs the structure to be solved again. */
    default boolean changesStructure() {
        return false;
    }
}
