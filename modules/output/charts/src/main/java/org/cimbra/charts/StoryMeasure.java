package org.cimbra.charts;

import java.util.Locale;
import org.cimbra.base.Dimension;

/** What a story chart shows. */
public enum StoryMeasure {
    DRIFT("drift", Dimension.NONE),
    DISPLACEMENT("displacement", Dimension.LENGTH),
    SHEAR("storyShear", Dimension.FORCE);

    /** The name of the norm's story value. */
    final String value;

    final Dimension dimension;

    StoryMeasure(String value, Dimension dimension) {
        this.value = value;
        this.dimension = dimension;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
