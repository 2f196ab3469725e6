package org.cimbra.plausibility;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.mesh.SlabSupport;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Slab;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.project.ModelParts;

/** Slabs that are drawn in the wrong place: over nothing, or under the rafters that should carry them. */
final class SlabSlips {
    /** How far, in metres, a slab may stop short of the axis of its beam or wall. */
    private static final double HALF_BEAM = 0.3;

    /** The longest overhang of a slab with no beam under it, in metres. */
    private static final double LONGEST_OVERHANG = 4.5;

    /** The sines of the least and the greatest slope of a rafter. */
    private static final double FLATTEST = 0.02;

    private static final double STEEPEST = 0.87;

    private SlabSlips() {}

    static void check(Model model, Slips slips) {
        if (model.joints().isEmpty() && model.walls().isEmpty()) {
            return;
        }
        Map<Double, List<Slab>> levels = model.slabs().stream()
                .collect(Collectors.groupingBy(
                        slab -> model.storyAt(slab.elevation())
                                .map(Story::elevation)
                                .orElse(slab.elevation()),
                        TreeMap::new,
                        Collectors.toList()));
        List<Member> sloping = model.members().stream()
                .filter(member -> Math.abs(member.span().z()) > FLATTEST * member.length()
                        && Math.abs(member.span().z()) < STEEPEST * member.length())
                .toList();
        double[] pressures = LoadSlips.pressures(model, LoadSlips.GRAVITY);
        List<Vector3> loaded = sloping.isEmpty() ? List.of() : LoadSlips.loadedPoints(model, LoadSlips.GRAVITY);
        levels.forEach((z, slabs) -> {
            List<SlabSupport> supports = SlabSupport.at(model, z);
            afloat(slabs, supports, slips);
            List<Member> rising = sloping.stream()
                    .filter(member -> Math.abs(low(member).z() - z) <= Model.NEAR_MISS)
                    .toList();
            if (!rising.isEmpty()) {
                slabs.stream()
                        .filter(slab -> pressures[slab.index()] > 0)
                        .forEach(slab -> underRafters(model, slab, rising, supports, loaded, slips));
            }
        });
    }

    private static void afloat(List<Slab> slabs, List<SlabSupport> supports, Slips slips) {
        PlanHull held = PlanHull.of(supports.stream()
                .flatMap(support -> Stream.of(support.from(), support.to()))
                .toList());
        for (Slab slab : slabs) {
            Slips.Subject subject = new Slips.Subject(ModelParts.SLABS, slab.id());
            Vector3 centre = slab.outline().centroid();
            double radius = HALF_BEAM
                    + slab.outline().rim().stream()
                            .mapToDouble(corner -> corner.minus(centre).length())
                            .max()
                            .orElse(0);
            boolean touched = supports.stream()
                    .anyMatch(support -> centre.distanceTo(support.from(), support.to()) <= radius
                            && distance(slab.outline(), support.from(), support.to()) <= HALF_BEAM);
            double overhang = slab.outline().rim().stream()
                    .mapToDouble(held::distanceTo)
                    .max()
                    .orElse(0);
            if (!touched && (supports.isEmpty() || !adjoinsAnother(slab, slabs))) {
                slips.add(subject, "slab-afloat", new Quantity(slab.elevation(), Dimension.LENGTH));
            } else if (overhang > LONGEST_OVERHANG) {
                slips.add(
                        subject,
                        "slab-far-out",
                        new Quantity(overhang, Dimension.LENGTH),
                        new Quantity(LONGEST_OVERHANG, Dimension.LENGTH));
            }
        }
    }

    /** A piece of a floor that was split may touch no support itself. */
    private static boolean adjoinsAnother(Slab slab, List<Slab> slabs) {
        return slabs.stream()
                .anyMatch(other -> other.index() != slab.index()
                        && (slab.outline().rim().stream().anyMatch(other.outline()::covers)
                                || other.outline().rim().stream().anyMatch(slab.outline()::covers)));
    }

    private static void underRafters(
            Model model,
            Slab slab,
            List<Member> rising,
            List<SlabSupport> supports,
            List<Vector3> loaded,
            Slips slips) {
        double above = slab.elevation() + Model.NEAR_MISS;
        rising.stream()
                .filter(member -> {
                    Vector3 middle = LoadSlips.middle(member);
                    return slab.outline().covers(middle)
                            && model.slabs().stream()
                                    .noneMatch(other -> other.elevation() > above
                                            && (other.outline().covers(middle)
                                                    || other.outline().covers(high(member))))
                            && !isTrussOrBrace(model, member, rising, supports);
                })
                .findFirst()
                .filter(rafter -> loaded.stream()
                        .noneMatch(point -> point.z() > above && slab.outline().covers(point)))
                .ifPresent(rafter ->
                        slips.add(new Slips.Subject(ModelParts.SLABS, slab.id()), "bare-rafters", rafter.id()));
    }

    /** With a beam under it that takes the slab, it is loaded as part of a truss, or it braces a column. */
    private static boolean isTrussOrBrace(Model model, Member member, List<Member> rising, List<SlabSupport> supports) {
        Vector3 middle = LoadSlips.middle(member).flat();
        Vector3 foot = low(member);
        Vector3 axis = member.span().flat().unit();
        Predicate<Vector3> inLine =
                point -> Math.abs(axis.cross(point.minus(foot)).z()) <= Model.NEAR_MISS;
        if (supports.stream()
                .noneMatch(support -> middle.distanceTo(support.from(), support.to()) <= Model.NEAR_MISS
                        && inLine.test(support.from())
                        && inLine.test(support.to()))) {
            return false;
        }
        return member.truss()
                || rising.stream().map(SlabSlips::low).filter(inLine).distinct().count() > 2
                || model.members().stream()
                        .anyMatch(post -> Math.abs(post.span().z()) >= STEEPEST * post.length()
                                && Math.abs(low(post).z() - foot.z()) <= Model.NEAR_MISS
                                && inLine.test(low(post)));
    }

    private static Vector3 low(Member member) {
        return (member.span().z() > 0 ? member.i() : member.j()).position();
    }

    private static Vector3 high(Member member) {
        return (member.span().z() > 0 ? member.j() : member.i()).position();
    }

    /** From an outline to a line in plan; zero where they meet. */
    static double distance(Outline outline, Vector3 from, Vector3 to) {
        double[] least = {outline.covers(from) ? 0 : Double.POSITIVE_INFINITY};
        outline.forEachEdge((a, b) -> {
            boolean crosses = PlanHull.turn(a, b, from) * PlanHull.turn(a, b, to) < 0
                    && PlanHull.turn(from, to, a) * PlanHull.turn(from, to, b) < 0;
            double gap = Math.min(Math.min(from.distanceTo(a, b), to.distanceTo(a, b)), a.distanceTo(from, to));
            least[0] = Math.min(least[0], crosses ? 0 : gap);
        });
        return least[0];
    }
}
