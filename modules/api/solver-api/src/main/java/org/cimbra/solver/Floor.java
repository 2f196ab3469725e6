package org.cimbra.solver;

import org.cimbra.base.Direction;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;

/**
 * The mass and plan of a story.
 *
 * @param mass all that moves with it, {@code offLevelMass} included
 * @param offLevelMass at joints that are off every level and nearest to this one
 * @param inertia about the vertical through the centre
 * @param low the corner of its plan with the least x and y, and {@code high} the opposite one
 */
public record Floor(
        Story story, double mass, double offLevelMass, Vector3 centre, double inertia, Vector3 low, Vector3 high) {
    public double extent(Direction direction) {
        return high.along(direction) - low.along(direction);
    }
}
