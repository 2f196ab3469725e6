package org.cimbra.mesh;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cimbra.base.Direction;
import org.cimbra.model.Dof;
import org.cimbra.model.Model;
import org.cimbra.model.StorySpring;

/** The directions in which a model can move. */
public final class ActiveDirections {
    private ActiveDirections() {}

    /** The active ones, less those that a model of story springs alone has no spring for. */
    public static Set<Dof> directions(Model model) {
        Set<Dof> live = EnumSet.copyOf(model.activeDofs());
        if (model.joints().isEmpty() && model.walls().isEmpty()) {
            Map<Direction, Set<Double>> lines = model.storySprings().stream()
                    .collect(Collectors.groupingBy(
                            StorySpring::direction, Collectors.mapping(StorySpring::position, Collectors.toSet())));
            live.removeIf(dof -> dof == Dof.RZ
                    ? lines.values().stream().allMatch(positions -> positions.size() < 2)
                    : lines.keySet().stream().noneMatch(direction -> Dof.along(direction) == dof));
        }
        return live;
    }
}
