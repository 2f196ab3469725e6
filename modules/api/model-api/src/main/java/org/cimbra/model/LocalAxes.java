package org.cimbra.model;

/** A member's axes, by the convention of ETABS and SAP2000. The solver and the view share this one rule. */
public record LocalAxes(Vector3 one, Vector3 two, Vector3 three) {
    private static final double PLUMB_SINE = 1e-3;

    /** Axis 1 runs along the span; 2 points up, or along +X for a vertical member; the angle turns 2 toward 3. */
    public static LocalAxes of(Vector3 span, double degrees) {
        LocalAxes plain = facing(span, isVertical(span) ? Vector3.UNIT_X : Vector3.UP);
        double angle = Math.toRadians(degrees);
        Vector3 two = plain.two.times(Math.cos(angle)).plus(plain.three.times(Math.sin(angle)));
        return new LocalAxes(plain.one, two, plain.one.cross(two));
    }

    /** The axes along a span whose axis 2 is as near as can be to a reference. */
    public static LocalAxes facing(Vector3 span, Vector3 reference) {
        Vector3 one = span.unit();
        Vector3 two = reference.minus(one.times(reference.dot(one))).unit();
        return new LocalAxes(one, two, one.cross(two));
    }

    public static boolean isVertical(Vector3 span) {
        return Math.hypot(span.x(), span.y()) < PLUMB_SINE * span.length();
    }

    public Vector3 toLocal(Vector3 global) {
        return new Vector3(one.dot(global), two.dot(global), three.dot(global));
    }

    public Vector3 toGlobal(Vector3 local) {
        return one.times(local.x()).plus(two.times(local.y())).plus(three.times(local.z()));
    }
}
