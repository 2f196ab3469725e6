package org.cimbra.box;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.LoadType;
import org.cimbra.mesh.SlabSupport;
import org.cimbra.mesh.Tributary;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;

/** Carries gravity loads and overturning down through stacked walls. Arrays are by wall. */
final class LoadTakedown {
    final double[] areas;
    private final Model model;
    private final Map<Story, List<Wall>> byStory;
    private final List<Tributary.Share> shares = new ArrayList<>();

    LoadTakedown(Model model, Map<Story, List<Wall>> byStory) {
        this.model = model;
        this.byStory = byStory;
        areas = new double[model.walls().size()];
        byStory.forEach((story, walls) -> shares.addAll(Tributary.of(
                model.slabs().stream()
                        .filter(slab -> Math.abs(slab.elevation() - story.elevation()) <= Model.TOLERANCE)
                        .toList(),
                walls.stream().map(SlabSupport::of).toList(),
                note -> {})));
        shares.forEach(
                share -> areas[share.bearer().index()] += share.area().total().z());
    }

    /** The load at each wall's foot. What is not on a slab goes to the nearest wall of its story. */
    double[] axial(Set<LoadType> types) {
        LoadCase loads = LoadCase.sum(
                "",
                model.loadCases(),
                model.loadCases().stream()
                        .filter(each -> types.contains(each.type()))
                        .collect(Collectors.toMap(LoadCase::id, each -> 1.0)));
        double[] own = model.walls().stream()
                .mapToDouble(wall -> loads.selfWeight() * wall.weight())
                .toArray();
        double[] pressures = loads.pressures(model.slabs());
        shares.forEach(share -> own[share.bearer().index()] +=
                pressures[share.slab().index()] * share.area().total().z());
        loads.forEachFrameForce(
                model,
                (at, force) -> model.nearestStory(at.z())
                        .filter(story -> at.z() > model.baseElevation() + Model.TOLERANCE)
                        .ifPresent(story -> own[nearest(story, at).index()] -= force.z()));
        return accumulated(own);
    }

    private Wall nearest(Story story, Vector3 point) {
        return Collections.min(
                byStory.getOrDefault(story, List.of()),
                Comparator.comparingDouble(wall -> point.flat().distanceTo(wall.from(), wall.to())));
    }

    /** Each wall hands its sum to those under it, by the length that they share, or else to the nearest. */
    double[] accumulated(double[] own) {
        double[] sums = own.clone();
        for (int index = model.stories().size() - 1; index > 0; index--) {
            Story below = model.stories().get(index - 1);
            List<Wall> lower = byStory.getOrDefault(below, List.of());
            for (Wall wall : byStory.getOrDefault(model.stories().get(index), List.of())) {
                double carried = lower.stream()
                        .mapToDouble(other -> overlap(wall, other))
                        .sum();
                if (carried > 0) {
                    lower.forEach(other -> sums[other.index()] += sums[wall.index()] * overlap(wall, other) / carried);
                } else {
                    sums[nearest(below, wall.footCentre()).index()] += sums[wall.index()];
                }
            }
        }
        return sums;
    }

    /** The walls above the first story that stand on no other. */
    List<String> interrupted() {
        return model.walls().stream()
                .filter(wall -> wall.story().index() > 0
                        && byStory.getOrDefault(model.stories().get(wall.story().index() - 1), List.of()).stream()
                                .allMatch(other -> overlap(wall, other) == 0))
                .map(Wall::id)
                .toList();
    }

    private static double overlap(Wall wall, Wall other) {
        boolean inLine = Stream.of(other.from(), other.to())
                .allMatch(end ->
                        Math.abs(wall.axis().cross(end.minus(wall.from())).z()) <= Model.NEAR_MISS);
        double a = wall.along(other.from());
        double b = wall.along(other.to());
        double length = Math.min(wall.length(), Math.max(a, b)) - Math.max(0, Math.min(a, b));
        return inLine && length > Model.TOLERANCE ? length : 0;
    }
}
