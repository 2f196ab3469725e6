package org.cimbra.base;

import java.util.Locale;

/** A horizontal direction of analysis. */
public enum Direction {
    X,
    Y;

    /** The spelling in project files and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The direction at right angles to this one. */
    public Direction other() {
        return this == X ? Y : X;
    }
}
