package org.cimbra.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.model.WallForce;
import org.cimbra.solver.CaseResult;

/** The walls of one story that share a label, taken as one section along the longest of them. */
public record Pier(String label, Story story, List<Wall> walls) {
    public static List<Pier> of(Model model) {
        return model.walls().stream()
                .filter(wall -> !wall.pier().isEmpty())
                .collect(Collectors.groupingBy(
                        wall -> List.of(wall.pier(), wall.story()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(walls -> {
                    double lowest =
                            walls.stream().mapToDouble(Wall::bottom).min().orElseThrow();
                    return new Pier(
                            walls.get(0).pier(),
                            walls.get(0).story(),
                            walls.stream()
                                    .filter(wall -> wall.bottom() <= lowest + Model.TOLERANCE)
                                    .toList());
                })
                .toList();
    }

    public String id() {
        return label + "@" + story.id();
    }

    /** By {@link WallForce#index}, about the centroid of the walls' sections. */
    public double[] forces(CaseResult result) {
        ToDoubleFunction<Wall> area = wall -> wall.length() * wall.surface().thickness();
        Vector3 centroid = walls.stream()
                .map(wall -> wall.footCentre().times(area.applyAsDouble(wall)))
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1 / walls.stream().mapToDouble(area).sum());
        Vector3 axis =
                Collections.max(walls, Comparator.comparingDouble(Wall::length)).axis();
        return result.forces(signed -> {
            Vector3 force = Vector3.ZERO;
            Vector3 moment = Vector3.ZERO;
            for (Wall wall : walls) {
                double[] values = signed.wall(wall);
                force = force.plus(WallForce.force(wall, values));
                moment = moment.plus(WallForce.moment(wall, values, centroid));
            }
            return WallForce.local(axis, force, moment);
        });
    }
}
