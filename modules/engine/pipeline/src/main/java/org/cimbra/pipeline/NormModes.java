package org.cimbra.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Building;
import org.cimbra.solver.Floor;
import org.cimbra.solver.Mode;

/** The modes as a norm needs them: along the building's own axes, and with the mass above its seismic base alone. */
record NormModes(Building building, List<Floor> floors, BaseShear baseShear) implements UnaryOperator<List<Mode>> {
    @Override
    public List<Mode> apply(List<Mode> modes) {
        if (modes.isEmpty()
                || (!building.axes().isTurned() && building.base().story().isEmpty())) {
            return modes;
        }
        double mass = building.base().story().isPresent()
                ? building.aboveBase().stream()
                        .mapToDouble(story -> floors.get(story.index()).mass())
                        .sum()
                : movingMass(modes);
        return modes.stream()
                .map(mode -> new Mode(
                        mode.period(),
                        mode.shape(),
                        along(mode, Direction.X, mass),
                        along(mode, Direction.Y, mass),
                        mode.rz()))
                .toList();
    }

    private static double movingMass(List<Mode> modes) {
        return modes.stream()
                .flatMap(mode -> Stream.of(mode.x(), mode.y()))
                .max(Comparator.comparingDouble(Mode.Participation::massRatio))
                .filter(most -> most.massRatio() > 0)
                .map(most -> most.factor() * most.factor() / most.massRatio())
                .orElse(0.0);
    }

    /** A mode's effective mass above the base is its factor times the shear there, over ω². */
    private Mode.Participation along(Mode mode, Direction direction, double mass) {
        double factor =
                building.axes().along(new Vector3(mode.x().factor(), mode.y().factor(), 0), direction);
        double excited = factor;
        if (building.base().story().isPresent()) {
            Vector3 shear = baseShear.of(mode.shape());
            excited = building.axes().along(shear, direction) * Math.pow(mode.period() / (2 * Math.PI), 2);
        }
        return new Mode.Participation(factor, mass > 0 ? factor * excited / mass : 0);
    }
}
