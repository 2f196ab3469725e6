package org.cimbra.solver;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;

/** A result of a story. Shear and overturning are those of the horizontal forces above the story's foot. */
public enum StoryQuantity {
    UX(0, "ux", Dimension.LENGTH),
    UY(1, "uy", Dimension.LENGTH),
    RZ(2, "rz", Dimension.RADIANS),
    DRIFT_X(3, "driftX", Dimension.NONE),
    DRIFT_Y(4, "driftY", Dimension.NONE),
    SHEAR_X(5, "shearX", Dimension.FORCE),
    SHEAR_Y(6, "shearY", Dimension.FORCE),
    OVERTURNING_X(7, "overturningX", Dimension.MOMENT),
    OVERTURNING_Y(8, "overturningY", Dimension.MOMENT);

    public static final List<StoryQuantity> ALL = List.of(values());

    private final int index;
    private final String key;
    private final Dimension dimension;

    StoryQuantity(int index, String key, Dimension dimension) {
        this.index = index;
        this.key = key;
        this.dimension = dimension;
    }

    public static StoryQuantity displacement(Direction direction) {
        return direction == Direction.X ? UX : UY;
    }

    public static StoryQuantity drift(Direction direction) {
        return direction == Direction.X ? DRIFT_X : DRIFT_Y;
    }

    public static StoryQuantity shear(Direction direction) {
        return direction == Direction.X ? SHEAR_X : SHEAR_Y;
    }

    public static StoryQuantity overturning(Direction direction) {
        return direction == Direction.X ? OVERTURNING_X : OVERTURNING_Y;
    }

    /** The position in {@link CaseResult#story}. */
    public int index() {
        return index;
    }

    public String key() {
        return key;
    }

    public Dimension dimension() {
        return dimension;
    }
}
