package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.model.Dof;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.StorySpring;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;

/** The model's geometry as tables. */
final class InputTables {
    private InputTables() {}

    static Table stories(Model model) {
        List<Story> downward = new ArrayList<>(model.stories());
        Collections.reverse(downward);
        return Listing.of(TEXT, "stories", downward)
                .text("story", Story::id)
                .number("elevation", Dimension.LENGTH, Story::elevation)
                .number("height", Dimension.LENGTH, Story::height)
                .cell(
                        "diaphragm",
                        story -> TEXT.get(
                                story.rigid()
                                        ? "diaphragm.rigid"
                                        : story.byBlocks() ? "diaphragm.blocks" : "diaphragm.none"))
                .table();
    }

    /** Supports that are held alike take one row. */
    static Table supports(Model model) {
        Map<List<Object>, List<Joint>> alike = model.joints().stream()
                .filter(Joint::isSupport)
                .collect(Collectors.groupingBy(
                        joint -> List.of(joint.restraint(), joint.springs()), LinkedHashMap::new, Collectors.toList()));
        return Listing.of(TEXT, "supports", List.copyOf(alike.values()))
                .text("restraint", joints -> restraint(joints.get(0)))
                .cell("springs", joints -> springs(joints.get(0)))
                .number("count", Dimension.NONE, List::size)
                .text("joints", joints -> some(joints.stream().map(Joint::id).toList()))
                .table()
                .withoutBlankColumns();
    }

    static String some(List<String> ids) {
        return ids.stream().limit(4).collect(Collectors.joining(", ", "", ids.size() > 4 ? "…" : ""));
    }

    private static String restraint(Joint joint) {
        return Dof.ALL.stream()
                .filter(joint.restraint()::contains)
                .map(Dof::key)
                .collect(Collectors.joining(" "));
    }

    private static Text springs(Joint joint) {
        return Text.join(
                "; ",
                Dof.ALL.stream()
                        .filter(joint.springs()::containsKey)
                        .map(dof -> Text.join(
                                " ",
                                List.of(
                                        Text.of(dof.key()),
                                        new Quantity(
                                                joint.springs().getOrDefault(dof, 0.0),
                                                dof.isRotation()
                                                        ? Dimension.ROTATIONAL_STIFFNESS
                                                        : Dimension.FORCE_PER_LENGTH))))
                        .toList());
    }

    static Table springs(Model model) {
        return Listing.of(TEXT, "story-springs", model.storySprings())
                .text("story", spring -> spring.story().id())
                .text("direction", spring -> spring.direction().name())
                .number("position", Dimension.LENGTH, StorySpring::position)
                .number("stiffness", Dimension.FORCE_PER_LENGTH, StorySpring::stiffness)
                .table();
    }

    static Table joints(Model model) {
        return Listing.of(TEXT, "joints", model.joints())
                .text("joint", Joint::id)
                .number("x", Dimension.LENGTH, joint -> joint.position().x())
                .number("y", Dimension.LENGTH, joint -> joint.position().y())
                .number("z", Dimension.LENGTH, joint -> joint.position().z())
                .text("restraint", InputTables::restraint)
                .cell("springs", InputTables::springs)
                .table();
    }

    static Table members(Model model) {
        return Listing.of(TEXT, "members", model.members())
                .text("member", Member::id)
                .text("i", member -> member.i().id())
                .text("j", member -> member.j().id())
                .text("section", member -> member.section().id())
                .number("length", Dimension.LENGTH, Member::length)
                .number("angle", Dimension.DEGREES, Member::angle)
                .cell("ends", InputTables::ends)
                .table();
    }

    static Text ends(Member member) {
        if (member.truss()) {
            return TEXT.get("ends.truss");
        }
        return member.releaseI().isEmpty() && member.releaseJ().isEmpty()
                ? TEXT.get("ends.fixed")
                : TEXT.get("ends.released", released(member.releaseI()), released(member.releaseJ()));
    }

    private static String released(Set<EndForce> forces) {
        return forces.isEmpty()
                ? "—"
                : EndForce.ALL.stream()
                        .filter(forces::contains)
                        .map(EndForce::name)
                        .collect(Collectors.joining(" "));
    }
}
