package org.cimbra.plausibility;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cimbra.base.LoadType;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;
import org.cimbra.project.ModelParts;

/** Slabs that were left out of the loads. One on the ground needs none. */
final class UnloadedSlabs {
    private static final Set<LoadType> IMPOSED = Set.of(LoadType.LIVE, LoadType.ROOF);

    private UnloadedSlabs() {}

    static void check(Model model, Slips slips) {
        List<Slab> slabs = model.slabs().stream()
                .filter(slab -> slab.elevation() > model.baseElevation() + Model.TOLERANCE)
                .toList();
        if (slabs.isEmpty()
                || model.loadCases().stream().noneMatch(loads -> LoadSlips.GRAVITY.contains(loads.type()))) {
            return;
        }
        double[] any = LoadSlips.pressures(model, EnumSet.complementOf(EnumSet.of(LoadType.WIND)));
        double[] dead = LoadSlips.pressures(model, Set.of(LoadType.DEAD));
        double[] imposed = LoadSlips.pressures(model, IMPOSED);
        double[] stored = LoadSlips.pressures(model, Set.of(LoadType.OTHER));
        Set<Long> deadOnBeams = levels(LoadSlips.loadedPoints(model, Set.of(LoadType.DEAD)));
        Set<Long> imposedOnBeams = levels(LoadSlips.loadedPoints(model, IMPOSED));
        boolean someLoaded = slabs.stream().anyMatch(slab -> any[slab.index()] > 0);
        boolean someImposed = slabs.stream().anyMatch(slab -> imposed[slab.index()] > 0);
        double area = slabs.stream().mapToDouble(slab -> slab.outline().area()).sum();
        double deadArea = slabs.stream()
                .filter(slab -> dead[slab.index()] > 0)
                .mapToDouble(slab -> slab.outline().area())
                .sum();
        for (Slab slab : slabs) {
            int k = slab.index();
            long level = level(slab.elevation());
            if (any[k] == 0) {
                if (!imposedOnBeams.contains(level) && (someLoaded || !deadOnBeams.contains(level))) {
                    slips.add(subject(slab), "slab-unloaded");
                }
            } else if (imposed[k] == 0 && stored[k] == 0 && someImposed && !imposedOnBeams.contains(level)) {
                slips.add(subject(slab), "slab-no-live", caseOf(model, IMPOSED));
            } else if (dead[k] == 0 && deadArea >= area / 2 * (1 - 1e-9)) {
                slips.add(subject(slab), "slab-no-dead", caseOf(model, Set.of(LoadType.DEAD)));
            } else if (dead[k] == 0 && imposed[k] > 0 && slab.weightPerArea() == 0 && !deadOnBeams.contains(level)) {
                slips.add(subject(slab), "slab-weightless");
            }
        }
        skippedFloors(model, slabs, dead, imposed, slips);
    }

    /** A slab that lacks a case which the same slab has on the floors above and below, with no other case in its place. */
    private static void skippedFloors(Model model, List<Slab> slabs, double[] dead, double[] imposed, Slips slips) {
        Map<Integer, Set<Integer>> casesOf = new HashMap<>();
        for (int c = 0; c < model.loadCases().size(); c++) {
            LoadCase loads = model.loadCases().get(c);
            for (LoadCase.OnSlab load :
                    LoadSlips.GRAVITY.contains(loads.type()) ? loads.slabLoads() : List.<LoadCase.OnSlab>of()) {
                casesOf.computeIfAbsent(load.slab().index(), key -> new LinkedHashSet<>())
                        .add(c);
            }
        }
        Map<Set<Vector3>, List<Slab>> stacks = slabs.stream()
                .sorted(Comparator.comparingDouble(Slab::elevation))
                .collect(Collectors.groupingBy(
                        slab -> Set.copyOf(slab.outline().rim()), LinkedHashMap::new, Collectors.toList()));
        for (List<Slab> stack : stacks.values()) {
            for (int k = 1; k + 1 < stack.size(); k++) {
                Slab slab = stack.get(k);
                Set<Integer> own = casesOf.getOrDefault(slab.index(), Set.of());
                Set<Integer> below = casesOf.getOrDefault(stack.get(k - 1).index(), Set.of());
                boolean alone = stack.stream()
                                .filter(other -> casesOf.getOrDefault(other.index(), Set.of())
                                        .equals(own))
                                .limit(2)
                                .count()
                        == 1;
                if (alone
                        && dead[slab.index()] > 0
                        && imposed[slab.index()] > 0
                        && below.containsAll(own)
                        && below.equals(casesOf.get(stack.get(k + 1).index()))) {
                    below.stream()
                            .filter(c -> !own.contains(c))
                            .forEach(c -> slips.add(
                                    subject(slab),
                                    "slab-skipped",
                                    model.loadCases().get(c).id()));
                }
            }
        }
    }

    private static String caseOf(Model model, Set<LoadType> types) {
        return model.loadCases().stream()
                .filter(loads -> types.contains(loads.type()))
                .max(Comparator.comparingInt(loads -> loads.slabLoads().size()))
                .orElseThrow()
                .id();
    }

    private static Set<Long> levels(List<Vector3> points) {
        return points.stream().map(point -> level(point.z())).collect(Collectors.toSet());
    }

    private static long level(double z) {
        return Math.round(z / Model.NEAR_MISS + 0.123);
    }

    private static Slips.Subject subject(Slab slab) {
        return new Slips.Subject(ModelParts.SLABS, slab.id());
    }
}
