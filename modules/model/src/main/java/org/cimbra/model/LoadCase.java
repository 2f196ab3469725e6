package org.cimbra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cimbra.base.LoadType;

/** Static loads that act together; {@code selfWeight} is a factor on the members' own weight. */
public record LoadCase(
        String id,
        LoadType type,
        double selfWeight,
        boolean secondOrder,
        List<OnStory> storyLoads,
        List<OnJoint> jointLoads,
        List<OnMember> memberLoads) {
    /** Forces and a torque at a story's centre of mass. */
    public record OnStory(Story story, double fx, double fy, double mz) {}

    /** A force and a moment at a joint. */
    public record OnJoint(Joint joint, Vector3 force, Vector3 moment) {
        public double component(Dof dof) {
            return (dof.isRotation() ? moment : force).component(dof.index() % 3);
        }
    }

    /** A uniform load in global axes, per length of member. */
    public record OnMember(Member member, Vector3 intensity) {}

    public LoadCase {
        storyLoads = List.copyOf(storyLoads);
        jointLoads = List.copyOf(jointLoads);
        memberLoads = List.copyOf(memberLoads);
    }

    /** The downward load lumped at each joint, by its index: half of each span's goes to each of its ends. */
    public double[] weightsAtJoints(Framing framing, Function<Joint, Vector3> position) {
        double[] weights = new double[framing.joints().size()];
        List<Vector3> intensities = intensities(framing.members());
        for (Member member : framing.members()) {
            List<Joint> path = framing.path(member);
            for (int k = 1; k < path.size(); k++) {
                Vector3 span = position.apply(path.get(k)).minus(position.apply(path.get(k - 1)));
                double half = -intensities.get(member.index()).z() * span.length() / 2;
                weights[path.get(k - 1).index()] += half;
                weights[path.get(k).index()] += half;
            }
        }
        jointLoads.forEach(load -> weights[load.joint().index()] -= load.force().z());
        return weights;
    }

    /** The uniform load on each of the model's members, self-weight included. */
    public List<Vector3> intensities(List<Member> members) {
        List<Vector3> total = new ArrayList<>(members.size());
        for (Member member : members) {
            total.add(new Vector3(0, 0, -selfWeight * member.section().weightPerLength()));
        }
        for (OnMember load : memberLoads) {
            int index = load.member().index();
            total.set(index, total.get(index).plus(load.intensity()));
        }
        return total;
    }
}
