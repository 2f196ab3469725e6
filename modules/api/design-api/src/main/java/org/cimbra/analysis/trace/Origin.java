package org.cimbra.analysis.trace;

import java.util.Locale;

/** Who decided a value. */
public enum Origin {
    RULE,
    MODEL,
    PARAMETER,
    PROJECT_OVERRIDE,
    OFFICE_OVERRIDE;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isOverride() {
        return this == PROJECT_OVERRIDE || this == OFFICE_OVERRIDE;
    }
}
