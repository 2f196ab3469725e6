package org.cimbra.norm;

import java.util.Locale;

/** How far a value can be trusted to be the norm's. */
public enum Standing {
    /** Read in the norm's own text. */
    NORM,
    /** From a public source that reproduces the norm. */
    SECONDARY,
    /** A reading of a gap or misprint, or recalled without a source. */
    ASSUMED,
    /** Entered or overridden by the engineer, or taken from the engineer's model. */
    USER;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
