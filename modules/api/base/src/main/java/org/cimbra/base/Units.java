package org.cimbra.base;

/** The units of a project file and of its results. */
public record Units(ForceUnit force, LengthUnit length) {
    /** Standard gravity, m/s². */
    public static final double GRAVITY = 9.80665;

    public static final Units SI = new Units(ForceUnit.N, LengthUnit.M);

    public double toSi(double value, Dimension dimension) {
        return value * size(dimension);
    }

    public double fromSi(double value, Dimension dimension) {
        return value / size(dimension);
    }

    /** The unit as engineers write it, such as {@code kN·m}; empty for a pure number. */
    public String label(Dimension dimension) {
        return dimension.pattern.replace("L", length.symbol()).replace("F", force.symbol());
    }

    private double size(Dimension dimension) {
        return Math.pow(force.newtons(), dimension.force) * Math.pow(length.metres(), dimension.length);
    }
}
