package org.cimbra.solver;

import org.cimbra.base.Direction;

/**
 * A mode of free vibration.
 *
 * @param shape scaled to unit modal mass, with the forces that go with it
 * @param x how it takes part in a ground motion along X; likewise {@code y}, and {@code rz} about the vertical
 */
public record Mode(double period, CaseResult shape, Participation x, Participation y, Participation rz) {
    /** The participation factor, and the effective mass as a fraction of all the mass that can move. */
    public record Participation(double factor, double massRatio) {}

    public Participation along(Direction direction) {
        return direction == Direction.X ? x : y;
    }
}
