package org.cimbra.norm;

import java.util.Locale;

/** The outcome of a check. */
public enum Verdict {
    PASSES,
    FAILS,
    /** A doubtful limit is exceeded: the engineer must confirm it before it can fail the building. */
    WARNING,
    NOT_CHECKED;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
