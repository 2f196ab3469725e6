package org.cimbra.box;

import static org.cimbra.box.Texts.TEXT;

import org.cimbra.project.Field;
import org.cimbra.project.Part;

/** The keys under {@code box}. */
public final class BoxParts {
    public static final Part SETTINGS = new Part(TEXT, "box", Field.flag("apply"), Field.flag("fixedTops"));

    private BoxParts() {}
}
