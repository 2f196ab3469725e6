package org.cimbra.model;

import java.util.List;
import java.util.Locale;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;

/** A direction in which a joint moves or turns, in global axes. */
public enum Dof {
    UX(0, "fx"),
    UY(1, "fy"),
    UZ(2, "fz"),
    RX(3, "mx"),
    RY(4, "my"),
    RZ(5, "mz");

    public static final List<Dof> ALL = List.of(values());

    private final int index;
    private final String forceKey;

    Dof(int index, String forceKey) {
        this.index = index;
        this.forceKey = forceKey;
    }

    public static Dof along(Direction direction) {
        return direction == Direction.X ? UX : UY;
    }

    /** The position in a vector of six components. */
    public int index() {
        return index;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of the force or moment in this direction. */
    public String forceKey() {
        return forceKey;
    }

    public boolean isRotation() {
        return index > 2;
    }

    /** Whether a rigid floor ties this direction. */
    public boolean isInPlan() {
        return this == UX || this == UY || this == RZ;
    }

    public Dimension motion() {
        return isRotation() ? Dimension.RADIANS : Dimension.LENGTH;
    }

    public Dimension force() {
        return isRotation() ? Dimension.MOMENT : Dimension.FORCE;
    }
}
