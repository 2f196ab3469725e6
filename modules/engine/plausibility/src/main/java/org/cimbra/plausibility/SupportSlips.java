package org.cimbra.plausibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.project.ModelParts;

/** Columns that stand on nothing, or that a rigid story ties although its floor does not reach them. */
final class SupportSlips {
    /** The cosine of the greatest lean of a column. */
    private static final double UPRIGHT = 0.94;

    /** A shorter member that hangs free is a stub or a hanger, in metres. */
    private static final double SHORTEST_COLUMN = 2;

    /** How far a column's axis may be from the edge of a slab that it holds, in metres. */
    private static final double HALF_COLUMN = 0.6;

    private final Model model;
    private final Slips slips;
    private final List<List<Member>> membersAt = new ArrayList<>();

    private SupportSlips(Model model, Slips slips) {
        this.model = model;
        this.slips = slips;
        model.joints().forEach(joint -> membersAt.add(new ArrayList<>()));
        model.members()
                .forEach(member -> model.framing()
                        .path(member)
                        .forEach(joint -> membersAt.get(joint.index()).add(member)));
    }

    static void check(Model model, Slips slips) {
        if (slips.building || !model.stories().isEmpty()) {
            SupportSlips check = new SupportSlips(model, slips);
            check.feet();
            check.ties();
        }
    }

    private static boolean isColumn(Member member) {
        return Math.abs(member.span().z()) > UPRIGHT * member.length();
    }

    private static boolean isLevel(Member member) {
        return Math.abs(member.span().z()) <= Model.NEAR_MISS;
    }

    private static double bottom(Member member) {
        return Math.min(member.i().position().z(), member.j().position().z());
    }

    private void feet() {
        double ground = model.joints().stream()
                .filter(Joint::isSupport)
                .mapToDouble(joint -> joint.position().z())
                .min()
                .orElse(model.baseElevation());
        Set<Integer> loaded = new HashSet<>();
        model.loadCases()
                .forEach(loads -> loads.jointLoads()
                        .forEach(load -> loaded.add(load.joint().index())));
        model.masses().onJoints().forEach(mass -> loaded.add(mass.joint().index()));
        for (Member column : model.members()) {
            Joint foot = column.span().z() > 0 ? column.i() : column.j();
            double z = foot.position().z();
            List<Member> met = membersAt.get(foot.index());
            if (!isColumn(column)
                    || column.truss()
                    || isHeld(foot)
                    || met.stream().anyMatch(other -> bottom(other) < z - Model.NEAR_MISS)) {
                continue;
            }
            boolean onGround =
                    Math.abs(z - ground) <= Model.NEAR_MISS || Math.abs(z - model.baseElevation()) <= Model.NEAR_MISS;
            boolean hangs =
                    met.size() == 1 && !loaded.contains(foot.index()) && freeLength(column, foot) >= SHORTEST_COLUMN;
            if (((onGround && !model.stories().isEmpty()) || hangs)
                    && !model.surfaces().hold(foot.position())) {
                slips.add(
                        new Slips.Subject(ModelParts.JOINTS, foot.id()),
                        "no-support",
                        column.id(),
                        new Quantity(z, Dimension.LENGTH));
            }
        }
    }

    private boolean isHeld(Joint foot) {
        return model.activeDofs().contains(Dof.UZ)
                ? foot.restraint().contains(Dof.UZ) || foot.springs().containsKey(Dof.UZ)
                : foot.isSupport();
    }

    /** From a foot up to the first joint where something else meets the column, however it was split. */
    private double freeLength(Member column, Joint foot) {
        Member piece = column;
        while (true) {
            Joint top = piece.span().z() > 0 ? piece.j() : piece.i();
            List<Member> met = membersAt.get(top.index());
            Optional<Member> above = met.stream()
                    .filter(other ->
                            isColumn(other) && bottom(other) >= top.position().z())
                    .findFirst();
            if (met.size() > 2 || above.isEmpty()) {
                return top.position().z() - foot.position().z();
            }
            piece = above.get();
        }
    }

    /** A story with neither beams nor slabs is an idealized floor, which reaches all of its columns. */
    private void ties() {
        Map<Story, List<Slab>> slabsOf = new HashMap<>();
        model.slabs()
                .forEach(slab -> model.storyAt(slab.elevation())
                        .ifPresent(story -> slabsOf.computeIfAbsent(story, key -> new ArrayList<>())
                                .add(slab)));
        Set<Story> floored = new HashSet<>(slabsOf.keySet());
        Map<Joint, Story> bare = new LinkedHashMap<>();
        for (Joint joint : model.joints()) {
            List<Member> met = membersAt.get(joint.index());
            model.storyAt(joint.position().z()).filter(Story::rigid).ifPresent(story -> {
                if (met.stream().anyMatch(SupportSlips::isLevel)) {
                    floored.add(story);
                } else if (!joint.detached() && !met.isEmpty() && met.stream().allMatch(SupportSlips::isColumn)) {
                    bare.put(joint, story);
                }
            });
        }
        Map<Story, PlanHull> framed = new HashMap<>();
        bare.forEach((joint, story) -> {
            Vector3 at = joint.position();
            List<Slab> slabs = slabsOf.getOrDefault(story, List.of());
            if (floored.contains(story)) {
                boolean reached = slabs.isEmpty()
                        ? framed.computeIfAbsent(story, this::beamsOf).distanceTo(at) <= HALF_COLUMN
                        : slabs.stream()
                                .anyMatch(slab ->
                                        SlabSlips.distance(slab.outline(), at.flat(), at.flat()) <= HALF_COLUMN);
                if (!reached && model.walls().stream().noneMatch(wall -> wall.distance(at) <= Model.TOLERANCE)) {
                    slips.add(
                            new Slips.Subject(ModelParts.JOINTS, joint.id()),
                            "tied-column",
                            membersAt.get(joint.index()).get(0).id(),
                            story.id());
                }
            }
        });
    }

    private PlanHull beamsOf(Story story) {
        return PlanHull.of(model.joints().stream()
                .filter(joint -> Math.abs(joint.position().z() - story.elevation()) <= Model.TOLERANCE
                        && membersAt.get(joint.index()).stream().anyMatch(SupportSlips::isLevel))
                .map(Joint::position)
                .toList());
    }
}
