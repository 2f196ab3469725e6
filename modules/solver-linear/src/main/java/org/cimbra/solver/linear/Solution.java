package org.cimbra.solver.linear;

import java.util.Arrays;
import java.util.List;
import org.cimbra.base.Direction;
import org.cimbra.model.Dof;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Story;
import org.cimbra.model.StorySpring;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.StoryQuantity;

/** A set of motions that is in equilibrium with its loads: a static case, or one mode with its inertia forces. */
final class Solution implements CaseResult {
    private final Assemblage parts;
    private final List<StoryGauge> gauges;
    private final List<FrameElement> elements;
    private final Loading loading;
    private final double[] motions;
    private final double[] reactions;
    private final StoryShears shears;

    Solution(LinearStructure structure, List<FrameElement> elements, Loading loading, double[] motions) {
        parts = structure.parts;
        gauges = structure.gauges;
        this.elements = elements;
        this.loading = loading;
        this.motions = motions;
        reactions = Equilibrium.reactions(parts, structure.stiffness.freedoms, elements, loading, motions);
        shears = new StoryShears(parts, loading, reactions);
    }

    @Override
    public boolean isPeak() {
        return false;
    }

    @Override
    public double[] baseShear() {
        double[] shear = new double[2];
        for (int slot = 0; slot < parts.mesh.jointSlots(); slot += 6) {
            shear[0] -= reactions[slot];
            shear[1] -= reactions[slot + 1];
        }
        for (int i = 0; i < parts.storySprings.size(); i++) {
            StorySpring spring = parts.model.storySprings().get(i);
            Dof dof = Dof.along(spring.direction());
            if (spring.story().index() == 0 && parts.live.contains(dof)) {
                shear[dof.index()] += parts.storySprings.get(i).force(motions);
            }
        }
        return shear;
    }

    @Override
    public double[] story(Story story) {
        double[] values = new double[StoryQuantity.ALL.size()];
        gauges.get(story.index()).readCentre(motions, values);
        shears.read(story, values);
        return values;
    }

    @Override
    public double[] planDrifts(Story story, Direction direction) {
        return gauges.get(story.index()).drifts(motions, direction);
    }

    @Override
    public double[] edgeDisplacements(Story story, Direction direction) {
        return gauges.get(story.index()).edgeDisplacements(motions, direction);
    }

    @Override
    public double[] joint(Joint joint) {
        return Arrays.copyOfRange(motions, Mesh.slot(joint, 0), Mesh.slot(joint, 6));
    }

    @Override
    public double[] reaction(Joint joint) {
        return Arrays.copyOfRange(reactions, Mesh.slot(joint, 0), Mesh.slot(joint, 6));
    }

    /** Signs follow ETABS: a positive m3 compresses the +2 face, and a positive m2 the +3 face. */
    @Override
    public double[] member(Member member) {
        int first = parts.mesh.firstSegment(member);
        int last = parts.mesh.lastSegment(member);
        double[] forces = endForces(first);
        if (last != first) {
            System.arraycopy(endForces(last), 6, forces, 6, 6);
        }
        for (int i = 0; i < 12; i++) {
            boolean flip = (i < 6) != (i % 6 == EndForce.M2.index());
            forces[i] = member.truss() && i % 6 != 0 ? 0 : flip ? -forces[i] : forces[i];
        }
        return forces;
    }

    private double[] endForces(int index) {
        FrameElement element = elements.get(index);
        return element.endForces(motions, loading.on(element.segment));
    }
}
