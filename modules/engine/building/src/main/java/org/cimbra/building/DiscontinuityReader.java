package org.cimbra.building;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.Building;
import org.cimbra.model.building.MemberGraph;
import org.cimbra.model.building.PlanReading;
import org.cimbra.solver.PreparedStructure;

/** Finds the walls, braced bays and columns that carry a floor, and stop on a lower one with nothing under them. */
final class DiscontinuityReader {
    /** What rises less than this, in metres, is a parapet, a spandrel or part of a truss. */
    static final double LOWEST_STORY = 2 - Model.TOLERANCE;

    private DiscontinuityReader() {}

    /** What stands on the roof is left out. */
    static List<PlanReading.Discontinuity> read(
            Model model,
            MemberGraph graph,
            PreparedStructure structure,
            Axes axes,
            Building.Roof roof,
            List<PlanReading.StoryPlan> plans) {
        DiscontinuousPanels panels = new DiscontinuousPanels(model, graph, plans);
        DiscontinuousColumns columns = new DiscontinuousColumns(model, graph, axes);
        List<PlanReading.Discontinuity> found = new ArrayList<>();
        List<List<Joint>> joints = model.stories().stream()
                .<List<Joint>>map(story -> new ArrayList<>())
                .toList();
        model.joints()
                .forEach(joint -> model.storyAt(joint.position().z())
                        .ifPresent(story -> joints.get(story.index()).add(joint)));
        for (Story story :
                model.stories().subList(0, roof.story().map(Story::index).orElse(0))) {
            found.addAll(panels.on(story, joints.get(story.index())));
            columns.look(story, joints.get(story.index()));
        }
        found.addAll(columns.standing(structure));
        return List.copyOf(found);
    }
}
