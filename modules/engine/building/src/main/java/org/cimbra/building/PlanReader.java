package org.cimbra.building;

import java.util.List;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Slab;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.PlanReading;

/** Reads the floors' plans, the separate blocks and what stops on a floor. */
public final class PlanReader {
    private PlanReader() {}

    public static PlanReading read(Model model, Axes axes, Consumer<Diagnostic> findings) {
        return new PlanReading(
                model.stories().stream()
                        .map(story -> {
                            List<Outline> slabs = model.slabs().stream()
                                    .filter(slab -> Math.abs(slab.elevation() - story.elevation()) <= Model.TOLERANCE)
                                    .map(Slab::outline)
                                    .toList();
                            return new PlanReading.StoryPlan(
                                    story,
                                    slabs,
                                    slabs.stream().mapToDouble(Outline::area).sum(),
                                    0,
                                    0,
                                    List.of());
                        })
                        .toList(),
                List.of(),
                List.of());
    }
}
