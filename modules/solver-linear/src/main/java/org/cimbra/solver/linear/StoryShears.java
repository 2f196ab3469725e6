package org.cimbra.solver.linear;

import org.cimbra.model.Dof;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.solver.StoryQuantity;

/** Sums the horizontal loads and reactions above the foot of each story, and their moment about that level. */
final class StoryShears {
    private final double[] feet;

    /** For each story: shear along X and Y, then overturning by forces along X and Y. */
    private final double[][] sums;

    StoryShears(Assemblage parts, Loading loading, double[] reactions) {
        feet = parts.model.stories().stream()
                .mapToDouble(story -> story.elevation() - story.height())
                .toArray();
        sums = new double[feet.length][4];
        for (int slot = 0; slot < reactions.length && feet.length > 0; slot++) {
            double force = loading.nodal[slot] + reactions[slot];
            if (force != 0 && parts.dofOf(slot).index() < 2 && parts.live.contains(parts.dofOf(slot))) {
                double z = parts.positionOf(slot).z();
                add(parts.dofOf(slot).index(), force, z, z);
            }
        }
        for (Segment segment : parts.mesh.segments) {
            for (int axis = 0; axis < 2; axis++) {
                double force = loading.on(segment).component(axis) * segment.length();
                if (force != 0 && parts.live.contains(Dof.ALL.get(axis))) {
                    double a = segment.start().position().z();
                    double b = segment.end().position().z();
                    add(axis, force, Math.min(a, b), Math.max(a, b));
                }
            }
        }
    }

    /** Adds a force spread evenly between two elevations. */
    private void add(int axis, double force, double low, double high) {
        for (int s = 0; s < feet.length && high > feet[s] + Model.TOLERANCE; s++) {
            double from = Math.max(low, feet[s]);
            double above = low >= feet[s] ? force : force * (high - from) / (high - low);
            sums[s][axis] += above;
            sums[s][2 + axis] += above * ((from + high) / 2 - feet[s]);
        }
    }

    /** Writes a story's shears and overturning moments by {@link StoryQuantity#index}. */
    void read(Story story, double[] values) {
        System.arraycopy(sums[story.index()], 0, values, StoryQuantity.SHEAR_X.index(), 4);
    }
}
