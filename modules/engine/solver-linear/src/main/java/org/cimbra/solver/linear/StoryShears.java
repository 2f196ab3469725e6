package org.cimbra.solver.linear;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.mesh.Segment;
import org.cimbra.model.Dof;
import org.cimbra.model.Model;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.Story;
import org.cimbra.solver.StoryQuantity;

/**
 * Sums the horizontal loads and reactions above the foot of each story, and their moment about that level. A support
 * between a story's foot and its floor, as on a slope, is under that story: what it takes is part of the story's shear.
 */
final class StoryShears {
    private final double[] feet;
    private final double[] floors;

    /** For each story: shear along X and Y, then overturning by forces along X and Y. */
    private final double[][] sums;

    StoryShears(Assemblage parts, Loading loading, double[] reactions) {
        feet = parts.model.stories().stream()
                .mapToDouble(story -> story.elevation() - story.height())
                .toArray();
        floors = parts.model.stories().stream().mapToDouble(Story::elevation).toArray();
        sums = new double[feet.length][4];
        for (int slot = 0; slot < reactions.length && feet.length > 0; slot++) {
            if ((loading.nodal[slot] != 0 || reactions[slot] != 0)
                    && parts.dofOf(slot).index() < 2
                    && parts.live.contains(parts.dofOf(slot))) {
                double z = parts.positionOf(slot).z();
                boolean support = slot < Slots.ofNodes(parts.mesh)
                        && parts.mesh.nodes.get(slot / 6).isSupport();
                add(parts.dofOf(slot).index(), loading.nodal[slot] + reactions[slot], z, support);
            }
        }
        loading.spans.ifPresent(loads -> loads.forEachPressureShift((at, force) -> Stream.of(Dof.UX, Dof.UY)
                .filter(parts.live::contains)
                .forEach(dof -> add(dof.index(), force.component(dof.index()), at.z(), false))));
        loading.spans.ifPresent(loads ->
                parts.mesh.segments.forEach(segment -> loads.on(segment).forEach(load -> {
                    for (int axis = 0; axis < 2; axis++) {
                        if ((load.first().component(axis) != 0 || load.last().component(axis) != 0)
                                && parts.live.contains(Dof.ALL.get(axis))) {
                            add(axis, segment, load);
                        }
                    }
                })));
    }

    /** A load that crosses a level counts, for the story above, with only its part there. */
    private void add(int axis, Segment segment, SpanLoad load) {
        double z = segment.start().position().z();
        double slope = (segment.end().position().z() - z) / (segment.to() - segment.from());
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(-1, Double.MAX_VALUE),
                        Arrays.stream(feet)
                                .map(foot -> (foot - z) / slope)
                                .filter(at -> at > load.from() && at < load.to()))
                .sorted()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            load.within(cuts[i - 1], cuts[i], 0)
                    .ifPresent(part ->
                            part.asPoints((at, force) -> add(axis, force.component(axis), z + slope * at, false)));
        }
    }

    private void add(int axis, double force, double z, boolean atSupport) {
        for (int s = 0;
                s < feet.length && z > (atSupport ? floors[s] - Model.TOLERANCE : feet[s] + Model.TOLERANCE);
                s++) {
            sums[s][axis] += force;
            sums[s][2 + axis] += force * (z - feet[s]);
        }
    }

    /** Writes a story's shears and overturning moments by {@link StoryQuantity#index}. */
    void read(Story story, double[] values) {
        System.arraycopy(sums[story.index()], 0, values, StoryQuantity.SHEAR_X.index(), 4);
    }
}
