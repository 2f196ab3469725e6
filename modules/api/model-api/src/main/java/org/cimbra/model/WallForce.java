package org.cimbra.model;

import java.util.List;
import java.util.Locale;
import org.cimbra.base.Dimension;

/** A force on the section at a wall's foot, about its middle, as the part above exerts it. */
public enum WallForce {
    /** Positive in tension. */
    P(0),
    /** Along the wall, from its start toward its end. */
    V(1),
    /** In its plane; positive where it compresses the wall's end. */
    M(4),
    /** Across the wall, to the left of it. */
    V3(2),
    T(3),
    /** About the wall's own direction. */
    M2(5);

    public static final List<WallForce> ALL = List.of(values());

    private final int index;

    WallForce(int index) {
        this.index = index;
    }

    public int index() {
        return index;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Dimension dimension() {
        return index > 2 ? Dimension.MOMENT : Dimension.FORCE;
    }

    /** A force and a moment in global axes as a section along a direction in plan takes them. */
    public static double[] local(Vector3 axis, Vector3 force, Vector3 moment) {
        Vector3 left = Vector3.UP.cross(axis);
        return new double[] {force.z(), force.dot(axis), force.dot(left), moment.z(), moment.dot(left), moment.dot(axis)
        };
    }

    public static Vector3 force(Wall wall, double[] values) {
        return new LocalAxes(Vector3.UP, wall.axis(), Vector3.UP.cross(wall.axis())).toGlobal(Vector3.of(values, 0));
    }

    /** About a point, in global axes. */
    public static Vector3 moment(Wall wall, double[] values, Vector3 about) {
        return new LocalAxes(Vector3.UP, Vector3.UP.cross(wall.axis()), wall.axis())
                .toGlobal(Vector3.of(values, 3))
                .plus(wall.footCentre().minus(about).cross(force(wall, values)));
    }
}
