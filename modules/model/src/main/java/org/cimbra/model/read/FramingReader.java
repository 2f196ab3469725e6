package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cimbra.model.Dof;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Section;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Vector3;

/** Reads joints and members. */
final class FramingReader {
    private static final double FARTHEST = 1e8;

    final Registry<Joint> joints = new Registry<>(Part.JOINTS);
    final Registry<Member> members = new Registry<>(Part.MEMBERS);

    void read(Item project) {
        Registry<Section> sections = SectionReader.read(project);
        joints.readFrom(project, this::joint);
        members.readFrom(project, item -> member(item, sections));
    }

    private Joint joint(Item item) {
        Set<Dof> restraint = item.choices("restraint", Dof.class);
        Map<Dof, Double> springs = new EnumMap<>(Dof.class);
        if (item.has("springs")) {
            for (Dof dof : Dof.ALL) {
                double stiffness = item.number("springs." + dof.key(), 0);
                if (stiffness > 0 && restraint.contains(dof)) {
                    item.warn("unused-key", TEXT.get("spring-on-restraint", dof.key()));
                } else if (stiffness > 0) {
                    springs.put(dof, stiffness);
                }
            }
        }
        Vector3 position = new Vector3(item.number("x"), item.number("y"), item.number("z"));
        if (position.length() > FARTHEST) {
            throw item.invalid(TEXT.get("too-far"));
        }
        return new Joint(joints.size(), item.text("id"), position, restraint, springs);
    }

    private Member member(Item item, Registry<Section> sections) {
        Member member = new Member(
                members.size(),
                item.text("id"),
                joints.namedBy(item, "i"),
                joints.namedBy(item, "j"),
                sections.namedBy(item, "section"),
                item.number("angle", 0),
                item.chooses("type", "truss"),
                item.choices("releaseI", EndForce.class),
                item.choices("releaseJ", EndForce.class));
        if (member.length() <= Model.TOLERANCE) {
            throw item.error(
                    "zero-length",
                    TEXT.get("zero-length", member.i().id(), member.j().id()));
        }
        List<EndForce> freeing = freeingReleases(member);
        if (!freeing.isEmpty()) {
            throw item.error(
                    "mechanism",
                    TEXT.get("frees-itself", freeing.stream().map(EndForce::key).toList()));
        }
        SectionProperties properties = member.section().properties();
        if (!member.truss() && (properties.i33() == 0 || properties.i22() == 0)) {
            throw item.invalid(TEXT.get("no-inertia", member.section().id()));
        }
        return member;
    }

    /** The releases that would let the member itself slide, spin or swing. */
    private static List<EndForce> freeingReleases(Member member) {
        Predicate<EndForce> atBoth =
                force -> member.releaseI().contains(force) && member.releaseJ().contains(force);
        Predicate<EndForce> atEither =
                force -> member.releaseI().contains(force) || member.releaseJ().contains(force);
        if (member.truss()) {
            return atEither.test(EndForce.P) ? List.of(EndForce.P) : List.of();
        }
        if (atBoth.test(EndForce.M3) && atEither.test(EndForce.V2)) {
            return List.of(EndForce.M3, EndForce.V2);
        }
        if (atBoth.test(EndForce.M2) && atEither.test(EndForce.V3)) {
            return List.of(EndForce.M2, EndForce.V3);
        }
        return Stream.of(EndForce.P, EndForce.V2, EndForce.V3, EndForce.T)
                .filter(atBoth)
                .toList();
    }
}
