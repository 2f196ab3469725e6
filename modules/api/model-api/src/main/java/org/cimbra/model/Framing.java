package org.cimbra.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Joints and members, and how they connect: a member also meets every joint on its span where another member ends. */
public final class Framing {
    /** A joint close to a member's span, but not one of its ends; {@code station} is measured from end i. */
    public record Encounter(Member member, Joint joint, double station, double gap) {}

    private final List<Joint> joints;
    private final List<Member> members;
    private final BitSet framed = new BitSet();
    private final List<List<Joint>> paths = new ArrayList<>();
    private final List<Encounter> encounters = new ArrayList<>();

    /** No member may be shorter than {@link Model#TOLERANCE}. {@code onSpans} are joints that connect to spans although no member ends there. */
    public Framing(List<Joint> joints, List<Member> members, BitSet onSpans) {
        this.joints = List.copyOf(joints);
        this.members = List.copyOf(members);
        for (Member member : members) {
            framed.set(member.i().index());
            framed.set(member.j().index());
        }
        JointIndex index = new JointIndex(joints);
        for (Member member : members) {
            List<Joint> path = new ArrayList<>(List.of(member.i()));
            double reached = 0;
            for (Encounter encounter : encountersOf(member, index)) {
                encounters.add(encounter);
                boolean connects = encounter.gap <= Model.TOLERANCE
                        && (framed.get(encounter.joint.index()) || onSpans.get(encounter.joint.index()));
                if (connects && encounter.station - reached > Model.TOLERANCE) {
                    path.add(encounter.joint);
                    framed.set(encounter.joint.index());
                    reached = encounter.station;
                }
            }
            path.add(member.j());
            paths.add(List.copyOf(path));
        }
    }

    public List<Joint> joints() {
        return joints;
    }

    public List<Member> members() {
        return members;
    }

    /** Whether a member meets the joint. */
    public boolean isFramed(Joint joint) {
        return framed.get(joint.index());
    }

    /** The joints that a member connects, from end i to end j. */
    public List<Joint> path(Member member) {
        return paths.get(member.index());
    }

    /** Every joint within {@link Model#NEAR_MISS} of the inside of a span. */
    public List<Encounter> encounters() {
        return Collections.unmodifiableList(encounters);
    }

    private static List<Encounter> encountersOf(Member member, JointIndex index) {
        List<Encounter> found = new ArrayList<>(0);
        double length = member.length();
        Vector3 axis = member.span().unit();
        index.forEachNear(member.i().position(), member.j().position(), Model.NEAR_MISS, joint -> {
            Vector3 offset = joint.position().minus(member.i().position());
            double station = offset.dot(axis);
            double gap = offset.minus(axis.times(station)).length();
            if (gap <= Model.NEAR_MISS && station > Model.TOLERANCE && station < length - Model.TOLERANCE) {
                found.add(new Encounter(member, joint, station, gap));
            }
        });
        found.sort(Comparator.comparingDouble(Encounter::station));
        return found;
    }
}
