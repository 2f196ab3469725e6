package org.cimbra.model.building;

import org.cimbra.base.Direction;
import org.cimbra.model.Vector3;

/**
 * The building's own directions in plan, along which the earthquake is applied.
 *
 * @param degrees of its X from the model's, anticlockwise
 */
public record Axes(double degrees, boolean given) {
    public static final Axes GLOBAL = new Axes(0, false);

    /** In the model's coordinates. */
    public Vector3 unit(Direction direction) {
        if (!isTurned()) {
            return Vector3.unit(direction);
        }
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return direction == Direction.X ? new Vector3(cos, sin, 0) : new Vector3(-sin, cos, 0);
    }

    public boolean isTurned() {
        return degrees != 0;
    }

    /** The component of a point or a vector along one of them. */
    public double along(Vector3 vector, Direction direction) {
        return vector.dot(unit(direction));
    }

    /** The angle in degrees, from -45 to 45, from the nearest of them to a line. */
    public double skew(Vector3 line) {
        return Math.IEEEremainder(Math.toDegrees(Math.atan2(line.y(), line.x())) - degrees, 90);
    }

    /** The one that a line mostly follows. */
    public Direction nearest(Vector3 line) {
        return Math.abs(along(line, Direction.X)) >= Math.abs(along(line, Direction.Y)) ? Direction.X : Direction.Y;
    }
}
