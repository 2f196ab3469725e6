package org.cimbra.solver.history;

import java.util.Map;
import org.cimbra.base.Direction;
import org.cimbra.base.Units;
import org.cimbra.motion.Accelerogram;

/**
 * A ground motion, and how the structure is damped under it.
 *
 * @param ratio of every mode; {@code onMass} and {@code onStiffness} are Rayleigh's coefficients, and add to it
 * @param collapseDrift the story drift beyond which the structure counts as fallen; infinite where it cannot fall
 */
public record GroundExcitation(
        Map<Direction, Accelerogram> ground, double ratio, double onMass, double onStiffness, double collapseDrift) {
    public double duration() {
        return ground.values().stream()
                .mapToDouble(Accelerogram::duration)
                .max()
                .orElseThrow();
    }

    public double step() {
        return ground.values().stream().mapToDouble(Accelerogram::step).min().orElseThrow();
    }

    /** In m/s². */
    double acceleration(Direction direction, double time) {
        Accelerogram record = ground.get(direction);
        return record == null ? 0 : Units.GRAVITY * record.at(time);
    }

    double damping(double omega) {
        return ratio + onMass / (2 * omega) + onStiffness * omega / 2;
    }
}
