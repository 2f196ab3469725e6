package org.cimbra.building;

import java.util.List;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.model.Model;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.Building;
import org.cimbra.model.building.MemberGraph;
import org.cimbra.model.building.PlanReading;
import org.cimbra.solver.PreparedStructure;

/** Reads the floors' plans, the separate blocks and what stops on a floor. */
final class PlanReader {
    private PlanReader() {}

    static PlanReading read(
            Model model,
            MemberGraph graph,
            PreparedStructure structure,
            Axes axes,
            Building.Roof roof,
            Consumer<Diagnostic> findings) {
        List<PlanReading.StoryPlan> plans = PlanOutlines.read(model, graph, axes);
        return new PlanReading(
                plans,
                BlockReader.read(model, graph, axes, findings),
                DiscontinuityReader.read(model, graph, structure, axes, roof, plans));
    }
}
