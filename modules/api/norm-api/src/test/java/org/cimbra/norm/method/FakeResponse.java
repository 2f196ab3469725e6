package org.cimbra.norm.method;

import java.util.List;
import org.cimbra.base.Direction;
import org.cimbra.norm.Level;
import org.cimbra.norm.Response;

/** A shear building under story forces and torques. A story's torque moves its edges as a shear of ± torque / 5 m would. */
record FakeResponse(List<FakeLevel> levels, List<Double> forces, List<Double> torques) implements Response {
    private double above(Level level, List<Double> loads) {
        return loads.stream()
                .skip(levels.indexOf(level))
                .mapToDouble(load -> load)
                .sum();
    }

    private double driftAt(Level level, double side) {
        return (above(level, forces) + side * above(level, torques) / 5)
                / levels.get(levels.indexOf(level)).stiffness()
                / 3;
    }

    private double displacementAt(Level level, double side) {
        return levels.stream()
                .limit(levels.indexOf(level) + 1L)
                .mapToDouble(below -> 3 * driftAt(below, side))
                .sum();
    }

    @Override
    public double baseShear(Direction direction) {
        return above(levels.get(0), forces);
    }

    @Override
    public double shear(Level level, Direction direction) {
        return above(level, forces);
    }

    @Override
    public double overturning(Level level, Direction direction) {
        return levels.stream()
                .skip(levels.indexOf(level))
                .mapToDouble(story -> 3 * above(story, forces))
                .sum();
    }

    @Override
    public double displacement(Level level, Direction direction) {
        return displacementAt(level, 0);
    }

    @Override
    public double drift(Level level, Direction direction) {
        return driftAt(level, 0);
    }

    @Override
    public double maxDrift(Level level, Direction direction) {
        return Math.max(Math.abs(driftAt(level, -1)), Math.abs(driftAt(level, 1)));
    }

    @Override
    public List<Double> edgeDrifts(Level level, Direction direction) {
        return List.of(driftAt(level, -1), driftAt(level, 1));
    }

    @Override
    public List<Double> edgeDisplacements(Level level, Direction direction) {
        return List.of(displacementAt(level, -1), displacementAt(level, 1));
    }

    @Override
    public Response plusMagnitudeOf(Response other) {
        return new FakeResponse(levels, forces, ((FakeResponse) other).torques);
    }

    @Override
    public Response scaled(double onForces, double onDisplacements) {
        throw new UnsupportedOperationException();
    }
}
