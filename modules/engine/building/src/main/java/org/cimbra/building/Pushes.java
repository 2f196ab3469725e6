package org.cimbra.building;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.model.Dof;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Axes;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.PreparedStructure;

/** The structure under trial forces along each of its axes, by weight times height, which show how it carries them. */
final class Pushes {
    private final PreparedStructure structure;
    private final Axes axes;
    private final Map<List<Object>, CaseResult> solved = new HashMap<>();

    Pushes(PreparedStructure structure, Axes axes) {
        this.structure = structure;
        this.axes = axes;
    }

    List<Direction> directions() {
        return Stream.of(Direction.values())
                .filter(direction -> structure.moves(Dof.along(direction)))
                .toList();
    }

    /** With forces on the floors above an elevation; empty if the structure cannot take them. */
    Optional<CaseResult> along(Direction direction, double above) {
        Vector3 unit = axes.unit(direction);
        boolean weighed =
                structure.floors().stream().anyMatch(floor -> floor.story().elevation() > above && floor.mass() > 0);
        List<LoadCase.OnStory> loads = structure.floors().stream()
                .filter(floor -> floor.story().elevation() > above)
                .map(floor -> {
                    double force = (weighed ? floor.mass() : 1) * (floor.story().elevation() - above);
                    return new LoadCase.OnStory(floor.story(), force * unit.x(), force * unit.y(), 0);
                })
                .toList();
        try {
            return Optional.of(solved.computeIfAbsent(
                    List.of(direction, above),
                    key -> structure.solve(LoadCase.onStories("E" + direction, loads), note -> {})));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
