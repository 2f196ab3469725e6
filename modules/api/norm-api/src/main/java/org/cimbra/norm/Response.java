package org.cimbra.norm;

import java.util.List;
import org.cimbra.base.Direction;

/** The elastic response to one loading, in SI units. Drifts are ratios of the story height. */
public interface Response {
    double baseShear(Direction direction);

    double shear(Level level, Direction direction);

    /** About the foot of the story, by the forces along a direction. */
    double overturning(Level level, Direction direction);

    /** At the centre of mass. */
    double displacement(Level level, Direction direction);

    /** On the vertical through the centre of mass. */
    double drift(Level level, Direction direction);

    /** The magnitude of the worst drift in plan. */
    double maxDrift(Level level, Direction direction);

    /** At the two edges of the plan. */
    List<Double> edgeDrifts(Level level, Direction direction);

    List<Double> edgeDisplacements(Level level, Direction direction);

    Response scaled(double onForces, double onDisplacements);

    /** The sum of the magnitudes of this response and another. */
    Response plusMagnitudeOf(Response other);
}
