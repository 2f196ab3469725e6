package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.norm.Level;
import org.cimbra.norm.Response;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;

/**
 * The responses to static story forces along one direction.
 *
 * @param centred with the forces at the centres of mass
 * @param eccentric with the forces moved toward the positive and toward the negative side; only {@code centred} if
 *     nothing twists
 * @param torsion to the accidental torques alone; empty if nothing twists
 */
public record StaticCases(Direction direction, Response centred, List<Response> eccentric, Optional<Response> torsion) {
    public static StaticCases solve(
            Structure structure, Direction direction, List<Value> forces, List<Value> eccentricities) {
        return push(
                structure,
                direction,
                forces.stream().map(Value::number).toList(),
                eccentricities.stream().map(Value::number).toList());
    }

    /**
     * The responses to forces in proportion to weight times height, moved by a share of the plan. They serve to judge
     * regularity where the design forces depend on it.
     */
    public static StaticCases probe(Structure structure, Direction direction, double eccentricityShare) {
        List<Level> levels = structure.levels();
        double top = levels.get(levels.size() - 1).height();
        return push(
                structure,
                direction,
                levels.stream()
                        .map(level -> level.weight() * level.height() / top)
                        .toList(),
                levels.stream()
                        .map(level -> eccentricityShare * level.extent(direction.other()))
                        .toList());
    }

    private static StaticCases push(
            Structure structure, Direction direction, List<Double> lateral, List<Double> eccentricities) {
        List<Double> none = Collections.nCopies(lateral.size(), 0.0);
        Response centred = structure.push(direction, lateral, none);
        if (!structure.twists()) {
            return new StaticCases(direction, centred, List.of(centred), Optional.empty());
        }
        double toward = direction == Direction.X ? -1 : 1;
        List<Double> torques = IntStream.range(0, lateral.size())
                .mapToObj(i -> toward * lateral.get(i) * eccentricities.get(i))
                .toList();
        List<Response> eccentric = List.of(
                structure.push(direction, lateral, torques),
                structure.push(
                        direction,
                        lateral,
                        torques.stream().map(torque -> -torque).toList()));
        return new StaticCases(direction, centred, eccentric, Optional.of(structure.push(direction, none, torques)));
    }

    /** Publishes, for the prefix {@code E} along X, the cases {@code EX}, {@code EX+e} and {@code EX-e}. */
    public DesignCases publish(Structure structure, String prefix) {
        String id = prefix + direction;
        structure.publish(id, TEXT.get("case.static", direction), centred);
        if (torsion.isEmpty()) {
            return new DesignCases(direction, id, List.of(id), eccentric, false);
        }
        structure.publish(id + "+e", TEXT.get("case.static.eccentric", direction, "+"), eccentric.get(0));
        structure.publish(id + "-e", TEXT.get("case.static.eccentric", direction, "-"), eccentric.get(1));
        return new DesignCases(direction, id, List.of(id + "+e", id + "-e"), eccentric, false);
    }
}
