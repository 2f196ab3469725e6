package org.cimbra.pipeline;

import java.util.List;
import java.util.Optional;
import org.cimbra.base.Direction;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Building;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.StoryQuantity;

/**
 * The horizontal forces that act above the seismic base.
 *
 * @param first the story above the base; empty where the base is the foot of the model
 * @param uphill the supports from that story's floor up, which take forces that never pass through it
 */
record BaseShear(Optional<Story> first, List<Joint> uphill) {
    static BaseShear of(Model model, Building building) {
        Optional<Story> first =
                building.base().story().map(base -> building.aboveBase().get(0));
        double floor = first.map(Story::elevation).orElse(Double.POSITIVE_INFINITY) - Model.TOLERANCE;
        return new BaseShear(
                first,
                model.joints().stream()
                        .filter(joint -> joint.isSupport() && joint.position().z() > floor)
                        .toList());
    }

    /** Of one static case or one mode, in the model's axes. */
    Vector3 of(CaseResult result) {
        if (first.isEmpty()) {
            return new Vector3(result.baseShear(Direction.X), result.baseShear(Direction.Y), 0);
        }
        Vector3 shear = Vector3.of(result.story(first.get()), StoryQuantity.SHEAR_X.index());
        for (Joint support : uphill) {
            shear = shear.minus(Vector3.of(result.reaction(support), 0));
        }
        return shear.flat();
    }
}
