package org.cimbra.analysis;

import java.util.Optional;
import org.cimbra.base.Units;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Floor;

/**
 * The mass and plan of a story, and its centre of rigidity.
 *
 * @param centreOfRigidity where a force on this floor alone does not twist it; empty if it cannot twist
 */
public record StorySummary(Floor floor, Optional<Vector3> centreOfRigidity) {
    public Story story() {
        return floor.story();
    }

    public double weight() {
        return floor.mass() * Units.GRAVITY;
    }
}
