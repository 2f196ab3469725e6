package org.cimbra.base;

import java.util.Locale;

/** A unit of length that a project may be written in. */
public enum LengthUnit {
    MM(0.001),
    CM(0.01),
    M(1),
    IN(0.0254),
    FT(0.3048);

    private final double metres;

    LengthUnit(double metres) {
        this.metres = metres;
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double metres() {
        return metres;
    }
}
