package org.cimbra.analysis.loads;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.StorySummary;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Masses;
import org.cimbra.model.Model;
import org.cimbra.model.building.PlanReading;
import org.cimbra.solver.Vectors;

/**
 * What a story's seismic weight is made of, worked out from the input.
 *
 * @param members the self-weight of members, and {@code walls} and {@code slabs} theirs
 * @param cases by id, the other loads of each case of the mass source, times its factor
 * @param masses the weight of the masses that the project gives
 * @param area of its floor; empty where the model gives it none
 */
public record WeightSources(
        StorySummary story,
        double members,
        double walls,
        double slabs,
        Map<String, Double> cases,
        double masses,
        OptionalDouble area) {
    /** From the bottom up. */
    public static List<WeightSources> of(Analysis analysis) {
        if (analysis.stories().isEmpty() || analysis.model().isEmpty()) {
            return List.of();
        }
        Model model = analysis.model().get();
        Masses given = model.masses();
        StoryShares shares = new StoryShares(model);
        double selfWeight = given.options().contains(Masses.Option.SELF_WEIGHT) ? 1 : 0;
        Map<String, double[]> byCase = new LinkedHashMap<>();
        for (LoadCase loads : model.loadCases()) {
            double factor = given.source().getOrDefault(loads.id(), 0.0);
            if (factor != 0) {
                selfWeight += factor * loads.selfWeight();
                byCase.put(loads.id(), Vectors.scale(shares.loads(loads), factor));
            }
        }
        double[] members = Vectors.scale(shares.members(), selfWeight);
        double[] walls = Vectors.scale(shares.walls(), selfWeight);
        double[] slabs = Vectors.scale(shares.slabs(), selfWeight);
        double[] masses = shares.masses();
        return analysis.stories().stream()
                .map(story -> {
                    int index = story.story().index();
                    Map<String, Double> cases = new LinkedHashMap<>();
                    byCase.forEach((id, weights) -> cases.put(id, weights[index]));
                    OptionalDouble area = analysis.building().stream()
                            .flatMap(building -> building.plan().stories().stream())
                            .filter(plan -> plan.story().index() == index && plan.area() > 0)
                            .mapToDouble(PlanReading.StoryPlan::area)
                            .findFirst();
                    return new WeightSources(
                            story, members[index], walls[index], slabs[index], cases, masses[index], area);
                })
                .toList();
    }

    /** The rest of the story's weight: what the mesh, in lumping weight that lies between levels, brings to it or takes from it. */
    public double moved() {
        double rest = story.weight()
                - members
                - walls
                - slabs
                - masses
                - cases.values().stream().mapToDouble(weight -> weight).sum();
        return Math.abs(rest) > 1e-9 * story.weight() ? rest : 0;
    }

    public OptionalDouble weightPerArea() {
        return area.stream().map(floor -> story.weight() / floor).findFirst();
    }
}
