package org.cimbra.base;

import java.util.Locale;

/** What a load case stands for; norms weigh and combine cases by it. */
public enum LoadType {
    DEAD,
    LIVE,
    ROOF,
    RAIN,
    ASH,
    WIND,
    OTHER;

    /** The spelling in project files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
