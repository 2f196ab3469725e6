package org.cimbra.norm;

import org.cimbra.base.Direction;

/**
 * A vertical plane that resists lateral load: a moment frame, a braced frame or a line of story springs.
 *
 * @param degrees its direction in plan from X, at least 0 and below 180
 * @param bays zero where the model does not say, as for story springs
 */
public record StructuralAxis(double degrees, int bays, boolean braced) {
    /** The angle in degrees, from 0 to 90, between this axis and a direction. */
    public double skew(Direction direction) {
        double fromY = Math.abs(degrees - 90);
        return direction == Direction.Y ? fromY : 90 - fromY;
    }

    /** The angle to the nearer of X and Y. */
    public double skew() {
        return Math.min(skew(Direction.X), skew(Direction.Y));
    }
}
