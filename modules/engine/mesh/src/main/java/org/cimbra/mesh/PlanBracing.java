package org.cimbra.mesh;

import static org.cimbra.mesh.Texts.TEXT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Material;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Shape;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;

/**
 * Tells the bracing in the plane of a slab, which takes none of its load, from the beams and truss chords that carry it.
 * A shell is left alone, because its stiffness decides where its load goes.
 */
final class PlanBracing {
    /** The sine of the angle within which two lines are parallel. */
    private static final double PARALLEL = 0.05;

    /** No beam spans more times its depth. */
    private static final double SLENDEREST_BEAM = 35;

    /** What spans more times its depth is a rod, however its ends are joined. */
    private static final double ROD = 60;

    /** The longest span, in metres, that a one-way deck is taken to bridge past a strut. */
    private static final double DECK_SPAN = 4.5;

    private static final int MOST_NAMED = 5;

    /** Level members in one line that bend as one, however they were split. */
    private record Run(List<Member> members, Joint start, Joint end, boolean pinned) {
        Vector3 from() {
            return start.position().flat();
        }

        Vector3 to() {
            return end.position().flat();
        }

        Vector3 axis() {
            return to().minus(from()).unit();
        }

        double length() {
            return to().minus(from()).length();
        }

        Vector3 point(double share) {
            return from().plus(to().minus(from()).times(share));
        }

        boolean truss() {
            return members.get(0).truss();
        }
    }

    /** The direction in which a member or wall leaves a joint; {@code firm} if it can carry a slab. */
    private record Ray(Vector3 direction, boolean firm) {}

    private final Model model;
    private final List<SlabSupport> walls;
    private final List<Slab> slabs;
    private final Map<Integer, List<Member>> levelAt = new HashMap<>();
    private final Map<Integer, List<Member>> slopingAt = new HashMap<>();
    private final List<Run> runs = new ArrayList<>();
    private final BitSet firm = new BitSet();

    private PlanBracing(Model model, double z, List<Member> level, List<SlabSupport> walls) {
        this.model = model;
        this.walls = walls;
        slabs = model.slabs().stream()
                .filter(slab -> Math.abs(slab.elevation() - z) <= 2 * Model.TOLERANCE)
                .toList();
        level.forEach(member -> index(levelAt, member));
        model.members().stream()
                .filter(member -> Math.abs(member.span().z()) > 2 * Model.TOLERANCE
                        && Math.min(
                                        member.i().position().z(),
                                        member.j().position().z())
                                <= z + Model.TOLERANCE
                        && Math.max(
                                        member.i().position().z(),
                                        member.j().position().z())
                                >= z - Model.TOLERANCE
                        && !LocalAxes.isVertical(member.span()))
                .forEach(member -> index(slopingAt, member));
        BitSet seen = new BitSet();
        for (Member member : level) {
            if (!seen.get(member.index())) {
                Run run = runThrough(member);
                runs.add(run);
                boolean carries = !isHinged(run) || isChord(run) || (!run.truss() && hasBeamSection(run));
                for (Member part : run.members) {
                    seen.set(part.index());
                    firm.set(part.index(), carries);
                }
            }
        }
    }

    /** The indices of the bracing among the members of one level. {@code walls} are those that reach it. */
    static BitSet among(Model model, double z, List<Member> level, List<SlabSupport> walls) {
        BitSet bracing = new BitSet();
        if (level.stream()
                .anyMatch(member -> isPinned(member, member.i()) || isPinned(member, member.j()) || isRound(member))) {
            PlanBracing plan = new PlanBracing(model, z, level, walls);
            plan.runs.stream()
                    .filter(plan::isBracing)
                    .forEach(run -> run.members.forEach(member -> bracing.set(member.index())));
        }
        return bracing;
    }

    /** Says which members were taken as bracing. */
    static void report(Model model, BitSet bracing, Consumer<Diagnostic> notes) {
        if (!bracing.isEmpty()) {
            List<String> ids = bracing.stream()
                    .limit(MOST_NAMED)
                    .mapToObj(index -> model.members().get(index).id())
                    .toList();
            String more = bracing.cardinality() > MOST_NAMED ? "…" : "";
            notes.accept(Diagnostic.info("plan-bracing", TEXT.get("plan-bracing", bracing.cardinality(), ids, more))
                    .at("members", ids.get(0)));
        }
    }

    private void index(Map<Integer, List<Member>> byJoint, Member member) {
        model.framing()
                .path(member)
                .forEach(joint -> byJoint.computeIfAbsent(joint.index(), key -> new ArrayList<>())
                        .add(member));
    }

    private static List<Member> at(Map<Integer, List<Member>> byJoint, Joint joint) {
        return byJoint.getOrDefault(joint.index(), List.of());
    }

    private Run runThrough(Member member) {
        List<Member> members = new ArrayList<>(List.of(member));
        Joint start = follow(member, member.i(), members);
        boolean pinnedAtStart = isPinned(members.get(members.size() - 1), start);
        int before = members.size();
        Joint end = follow(member, member.j(), members);
        Member last = members.size() > before ? members.get(members.size() - 1) : member;
        return new Run(members, start, end, pinnedAtStart && isPinned(last, end));
    }

    /** Adds the members that go on in line past one end, and returns the joint where they stop. */
    private Joint follow(Member first, Joint through, List<Member> members) {
        Member member = first;
        Joint joint = through;
        while (!isPinned(member, joint)) {
            Joint here = joint;
            Vector3 onward =
                    here.position().minus(farEnd(member, here).position()).unit();
            Optional<Member> next = at(levelAt, here).stream()
                    .filter(other -> endsAt(other, here) && !isPinned(other, here) && !members.contains(other))
                    .filter(other -> farEnd(other, here)
                                    .position()
                                    .minus(here.position())
                                    .unit()
                                    .dot(onward)
                            > 1 - 1e-5)
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            member = next.get();
            members.add(member);
            joint = farEnd(member, here);
        }
        return joint;
    }

    private static boolean endsAt(Member member, Joint joint) {
        return member.i().index() == joint.index() || member.j().index() == joint.index();
    }

    private static Joint farEnd(Member member, Joint end) {
        return member.i().index() == end.index() ? member.j() : member.i();
    }

    private static boolean isPinned(Member member, Joint end) {
        return member.truss()
                || (member.i().index() == end.index() ? member.releaseI() : member.releaseJ()).contains(EndForce.M3);
    }

    private static boolean isRound(Member member) {
        return member.section().shape().kind() == Shape.Kind.CIRCLE;
    }

    private static boolean isHinged(Run run) {
        Member member = run.members.get(0);
        return run.pinned
                || (isRound(member)
                        && run.length() > ROD * member.section().shape().depth());
    }

    /** Whether it is shaped to bend: deeper than it is wide or flanged, and not too slender for its span. */
    private static boolean hasBeamSection(Run run) {
        return run.members.stream().anyMatch(member -> {
            Shape shape = member.section().shape();
            SectionProperties plain = shape.properties();
            double depth = shape.depth() > 0 ? shape.depth() : Math.sqrt(12 * plain.i33() / plain.area());
            boolean shaped =
                    switch (shape.kind()) {
                        case I, CHANNEL -> true;
                        case ANGLE, DOUBLE_ANGLE, CIRCLE, PIPE -> false;
                        case GENERAL, RECTANGLE, BOX, TEE ->
                            plain.i33() > 1.3 * plain.i22()
                                    || member.section().material().is(Material.Kind.CONCRETE);
                    };
            return shaped && run.length() <= SLENDEREST_BEAM * depth;
        });
    }

    private Stream<Joint> joints(Run run) {
        return run.members.stream().flatMap(member -> model.framing().path(member).stream());
    }

    /** Whether a sloping member in its own vertical plane makes a truss with it. */
    private boolean isChord(Run run) {
        return joints(run)
                .flatMap(joint -> at(slopingAt, joint).stream())
                .anyMatch(web -> isParallel(web.span().flat().unit(), run.axis()));
    }

    private boolean isBracing(Run run) {
        if (!isHinged(run) || isChord(run) || carriesBeams(run)) {
            return false;
        }
        boolean beamSection = hasBeamSection(run);
        boolean braces = isDiagonal(run)
                ? run.truss() || !beamSection || crossesAnother(run)
                : run.truss() && !beamSection && isBridged(run);
        return braces && liesWithinSlabs(run);
    }

    private boolean carriesBeams(Run run) {
        return joints(run)
                .filter(joint -> joint.index() != run.start.index() && joint.index() != run.end.index())
                .anyMatch(joint -> at(levelAt, joint).stream()
                        .anyMatch(other -> firm.get(other.index())
                                && !run.members.contains(other)
                                && endsAt(other, joint)
                                && isPinned(other, joint)));
    }

    /** Whether it is the long side of a triangle of beams, or a side of any triangle and askew to its slab. */
    private boolean isDiagonal(Run run) {
        boolean closesTriangle = false;
        List<Ray> atEnd = rays(run, run.end);
        for (Ray a : rays(run, run.start)) {
            for (Ray b : atEnd) {
                double sine = a.direction.cross(b.direction).z();
                if (Math.abs(sine) > PARALLEL) {
                    double alongA = run.axis().cross(b.direction).z() / sine;
                    double alongB = run.axis().cross(a.direction).z() / sine;
                    double longest = Math.max(alongA, alongB);
                    if (Math.min(alongA, alongB) > 0 && longest < 1 - 1e-3 && a.firm && b.firm) {
                        return true;
                    }
                    closesTriangle |= Math.min(alongA, alongB) > 0 && longest < 2;
                }
            }
        }
        return closesTriangle
                && slabAt(run.point(0.5))
                        .filter(slab -> !follows(slab, run.axis()))
                        .isPresent();
    }

    private List<Ray> rays(Run run, Joint joint) {
        List<Ray> rays = new ArrayList<>();
        Vector3 here = joint.position().flat();
        for (Member member : at(levelAt, joint)) {
            addRays(rays, here, member.i().position(), member.j().position(), firm.get(member.index()));
        }
        walls.stream()
                .filter(wall -> here.distanceTo(wall.from(), wall.to()) <= Model.TOLERANCE)
                .forEach(wall -> addRays(rays, here, wall.from(), wall.to(), true));
        rays.removeIf(ray -> isParallel(ray.direction, run.axis()));
        return rays;
    }

    private static void addRays(List<Ray> rays, Vector3 here, Vector3 from, Vector3 to, boolean firm) {
        Stream.of(from, to)
                .map(end -> end.flat().minus(here))
                .filter(reach -> reach.length() > Model.TOLERANCE)
                .forEach(reach -> rays.add(new Ray(reach.unit(), firm)));
    }

    /** Whether a line runs along an edge of a slab, or squarely across its span or its longest edge. */
    private static boolean follows(Slab slab, Vector3 axis) {
        List<Vector3> edges = new ArrayList<>();
        slab.outline().forEachEdge((a, b) -> edges.add(b.minus(a)));
        Vector3 main = slab.span().orElseGet(() -> Collections.max(edges, Comparator.comparingDouble(Vector3::length)));
        return Math.abs(main.unit().dot(axis)) <= PARALLEL
                || edges.stream().anyMatch(edge -> isParallel(edge.unit(), axis));
    }

    /** Members that pass each other with no joint cannot both be under the slab. */
    private boolean crossesAnother(Run run) {
        return runs.stream()
                .anyMatch(other -> straddles(run, other)
                        && straddles(other, run)
                        && joints(other)
                                .noneMatch(joint -> at(levelAt, joint).stream().anyMatch(run.members::contains)));
    }

    private static boolean straddles(Run line, Run other) {
        double first = line.axis().cross(other.from().minus(line.from())).z();
        double second = line.axis().cross(other.to().minus(line.from())).z();
        return first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > Model.NEAR_MISS;
    }

    /** Whether the slab reaches beams or walls without this strut: a deck's on both sides of it, or else those at its ends. */
    private boolean isBridged(Run run) {
        Vector3 middle = run.point(0.5);
        Optional<Vector3> span = slabAt(middle).flatMap(Slab::span);
        if (span.isPresent()) {
            return reach(middle, span.get()) + reach(middle, span.get().times(-1)) <= DECK_SPAN;
        }
        return Stream.of(run.start, run.end)
                .allMatch(end -> rays(run, end).stream().anyMatch(Ray::firm));
    }

    /** The distance from a point to the first beam or wall in a direction. */
    private double reach(Vector3 point, Vector3 direction) {
        return DoubleStream.concat(
                        runs.stream()
                                .filter(run -> firm.get(run.members.get(0).index()))
                                .mapToDouble(run -> reach(point, direction, run.from(), run.to())),
                        walls.stream().mapToDouble(wall -> reach(point, direction, wall.from(), wall.to())))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double reach(Vector3 point, Vector3 direction, Vector3 from, Vector3 to) {
        Vector3 line = to.minus(from);
        double distance =
                from.minus(point).cross(line).z() / direction.cross(line).z();
        return distance > 0 && point.plus(direction.times(distance)).distanceTo(from, to) <= Model.TOLERANCE
                ? distance
                : Double.POSITIVE_INFINITY;
    }

    /** False for what runs along the edge of a slab or of a hole, since nothing else holds that edge. */
    private boolean liesWithinSlabs(Run run) {
        Vector3 aside = Vector3.UP.cross(run.axis()).times(Model.NEAR_MISS);
        int within = 0;
        int onEdge = 0;
        for (double share : new double[] {0.13, 0.37, 0.63, 0.87}) {
            List<Slab> sides = Stream.of(aside, aside.times(-1))
                    .flatMap(side -> slabAt(run.point(share).plus(side)).stream())
                    .toList();
            if (sides.stream().anyMatch(slab -> slab.behaviour() == Slab.Behaviour.SHELL)) {
                return false;
            }
            within += sides.size() == 2 ? 1 : 0;
            onEdge += sides.size() == 1 ? 1 : 0;
        }
        return within > onEdge;
    }

    private Optional<Slab> slabAt(Vector3 point) {
        return slabs.stream().filter(slab -> slab.outline().covers(point)).findFirst();
    }

    private static boolean isParallel(Vector3 a, Vector3 b) {
        return Math.abs(a.cross(b).z()) <= PARALLEL;
    }
}
