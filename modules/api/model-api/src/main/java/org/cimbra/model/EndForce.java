package org.cimbra.model;

import java.util.List;
import java.util.Locale;
import org.cimbra.base.Dimension;

/** A force or moment at the end of a member, in its local axes. */
public enum EndForce {
    P(0),
    V2(1),
    V3(2),
    T(3),
    M2(4),
    M3(5);

    public static final List<EndForce> ALL = List.of(values());

    private final int index;

    EndForce(int index) {
        this.index = index;
    }

    /** The position among the six forces of one end. */
    public int index() {
        return index;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Dimension dimension() {
        return index > 2 ? Dimension.MOMENT : Dimension.FORCE;
    }
}
