package org.cimbra.model;

import org.cimbra.base.Direction;

/** A point or vector in global axes; Z is up. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    public static final Vector3 UNIT_X = new Vector3(1, 0, 0);
    public static final Vector3 UP = new Vector3(0, 0, 1);

    /** Three consecutive components of an array. */
    /** The unit vector along a direction in plan. */
    public static Vector3 unit(Direction direction) {
        return direction == Direction.X ? UNIT_X : new Vector3(0, 1, 0);
    }

    public static Vector3 of(double[] values, int from) {
        return new Vector3(values[from], values[from + 1], values[from + 2]);
    }

    public double component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public double along(Direction direction) {
        return direction == Direction.X ? x : y;
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector3 unit() {
        return times(1 / length());
    }

    /** The same point at zero elevation. */
    public Vector3 flat() {
        return new Vector3(x + 0.0, y + 0.0, 0);
    }

    /** To the nearest point of a straight stretch. */
    public double distanceTo(Vector3 from, Vector3 to) {
        Vector3 span = to.minus(from);
        double squared = span.dot(span);
        return minus(from)
                .minus(span.times(
                        squared == 0 ? 0 : Math.max(0, Math.min(1, minus(from).dot(span) / squared))))
                .length();
    }
}
