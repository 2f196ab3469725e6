package org.cimbra.framing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.Building;

/** How the members meet, and from that their roles and unbraced lengths where the engineer does not give them. */
public final class FrameLayout {
    private static final double IN_LINE = 0.9998;

    private final Model model;
    private final Axes axes;

    /** The stories, without one that is drawn at a ridge. */
    private final List<Story> floors;

    private final List<MemberSettings> details;
    private final Map<Direction, LateralParts> systems;
    private final Map<Integer, List<Member>> atJoint = new HashMap<>();
    private final MemberRole[] roles;

    /** {@code details} go by the member's index. Without any system, every member is a gravity member unless its role is given. */
    public FrameLayout(
            Model model,
            Optional<Building> building,
            List<MemberSettings> details,
            Map<Direction, LateralParts> systems) {
        this.model = model;
        axes = building.map(Building::axes).orElse(Axes.GLOBAL);
        floors = model.stories().stream()
                .filter(story -> building.filter(
                                read -> read.levels().get(story.index()).use() == Building.Use.RIDGE)
                        .isEmpty())
                .toList();
        this.details = details;
        this.systems = systems;
        model.members()
                .forEach(member -> path(member)
                        .forEach(joint -> atJoint.computeIfAbsent(joint.index(), index -> new ArrayList<>())
                                .add(member)));
        roles = new MemberRole[model.members().size()];
        Arrays.fill(roles, MemberRole.GRAVITY);
        assign(MemberRole.BRACE, this::looksLikeABrace);
        assign(
                MemberRole.LINK,
                member -> system(member).links()
                        && isBeamLike(member)
                        && !bracesOn(member).isEmpty()
                        && member.length() < 0.4 * length(run(member))
                        && ends(member)
                                .allMatch(joint -> column(joint).isPresent()
                                        || at(joint, MemberRole.BRACE).findAny().isPresent())
                        && isShortestOf(member, run(member)));
        assign(MemberRole.BEAM, member -> isBeamLike(member) && (takesMoment(member) || isInBracedBay(member)));
        assign(MemberRole.COLUMN, member -> isUpright(member) && !served(member).isEmpty());
    }

    private static boolean isShortestOf(Member member, List<Member> run) {
        return run.stream().allMatch(other -> other.length() > member.length() - Model.TOLERANCE);
    }

    private void assign(MemberRole role, Predicate<Member> fits) {
        for (Member member : model.members()) {
            Optional<String> given = details.get(member.index()).choice("role");
            if (given.isPresent()) {
                roles[member.index()] = MemberRole.valueOf(given.get().toUpperCase(Locale.ROOT));
            } else if (!systems.isEmpty() && roles[member.index()] == MemberRole.GRAVITY && fits.test(member)) {
                roles[member.index()] = role;
            }
        }
    }

    public Model model() {
        return model;
    }

    public MemberSettings settings(Member member) {
        return details.get(member.index());
    }

    public MemberRole role(Member member) {
        return roles[member.index()];
    }

    public List<Joint> path(Member member) {
        return model.framing().path(member);
    }

    public static Stream<Joint> ends(Member member) {
        return Stream.of(member.i(), member.j());
    }

    public List<Member> at(Joint joint) {
        return atJoint.getOrDefault(joint.index(), List.of());
    }

    public Stream<Member> at(Joint joint, MemberRole role) {
        return at(joint).stream().filter(member -> role(member) == role);
    }

    public static boolean isUpright(Member member) {
        return Math.abs(member.span().z()) > 0.97 * member.length();
    }

    public boolean isBeamLike(Member member) {
        return !isUpright(member) && role(member) != MemberRole.BRACE && !looksLikeABrace(member);
    }

    /** It climbs much of a story, and is pinned or reaches a level at both ends. */
    private boolean looksLikeABrace(Member member) {
        double height = floors.stream()
                .filter(story -> story.elevation()
                        > Math.max(
                                        member.i().position().z(),
                                        member.j().position().z())
                                - Model.TOLERANCE)
                .mapToDouble(Story::height)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        return !isUpright(member) && Math.abs(member.span().z()) > 0.4 * height;
    }

    /** The axis of the building along which it mostly lies. */
    public Direction direction(Member member) {
        return axes.nearest(member.span());
    }

    public Axes axes() {
        return axes;
    }

    private LateralParts system(Member member) {
        return systems.getOrDefault(direction(member), LateralParts.NONE);
    }

    /** The one below, if there are two. */
    public Optional<Member> column(Joint joint) {
        return at(joint).stream()
                .filter(FrameLayout::isUpright)
                .min(Comparator.comparingDouble(member ->
                        member.i().position().z() + member.j().position().z()));
    }

    public static boolean isFixedAt(Member member, Joint joint) {
        return !member.truss()
                && !(joint.index() == member.i().index() && member.releaseI().contains(EndForce.M3))
                && !(joint.index() == member.j().index() && member.releaseJ().contains(EndForce.M3));
    }

    /** The ends of a beam's run that are fixed to a column. */
    public List<Joint> momentEnds(Member beam) {
        return run(beam).stream()
                .flatMap(segment -> ends(segment)
                        .filter(joint -> isFixedAt(segment, joint)
                                && column(joint)
                                        .filter(column -> !column.truss())
                                        .isPresent()))
                .toList();
    }

    public boolean takesMoment(Member beam) {
        return system(beam).momentFrames() && !momentEnds(beam).isEmpty();
    }

    private static boolean inOnePlane(Member a, Member b) {
        return Math.abs(a.span().flat().unit().dot(b.span().flat().unit())) > IN_LINE;
    }

    private List<Member> bracesOn(Member beam) {
        return path(beam).stream()
                .flatMap(joint -> at(joint, MemberRole.BRACE))
                .filter(brace -> inOnePlane(brace, beam))
                .toList();
    }

    /** The braces that meet a beam's run and lie under or over it. */
    public List<Member> bayBraces(Member beam) {
        List<Member> run = run(beam);
        Vector3 axis = beam.span().flat().unit();
        DoubleSummaryStatistics extent = run.stream()
                .flatMap(FrameLayout::ends)
                .mapToDouble(joint -> joint.position().dot(axis))
                .summaryStatistics();
        return run.stream()
                .flatMap(segment -> bracesOn(segment).stream())
                .filter(brace -> {
                    double middle =
                            brace.i().position().plus(brace.j().position()).dot(axis) / 2;
                    return middle > extent.getMin() && middle < extent.getMax();
                })
                .distinct()
                .toList();
    }

    public boolean isInBracedBay(Member beam) {
        return system(beam).braces() && !bayBraces(beam).isEmpty();
    }

    /** The beams, links and braces of the lateral system that frame into a column. */
    public List<Member> served(Member column) {
        return path(column).stream()
                .flatMap(joint -> at(joint).stream()
                        .filter(other -> role(other) == MemberRole.BRACE
                                || role(other) == MemberRole.LINK
                                || (role(other) == MemberRole.BEAM
                                        && (isFixedAt(other, joint) || isInBracedBay(other)))))
                .distinct()
                .toList();
    }

    /** The member with those that continue it in line, up to columns and supports. */
    public List<Member> run(Member member) {
        return chain(member, joint -> !joint.isSupport() && column(joint).isEmpty());
    }

    private List<Member> chain(Member member, Predicate<Joint> passes) {
        List<Member> chain = new ArrayList<>(List.of(member));
        for (int i = 0; i < chain.size(); i++) {
            ends(chain.get(i))
                    .filter(passes)
                    .flatMap(joint -> at(joint).stream())
                    .filter(other ->
                            Math.abs(other.span().unit().dot(member.span().unit())) > IN_LINE
                                    && chain.stream().noneMatch(known -> known.index() == other.index()))
                    .toList()
                    .forEach(chain::add);
        }
        return chain;
    }

    /** The member with those that continue it in line, up to the joints where something else holds it. */
    public List<Member> span(Member member) {
        return chain(
                member,
                joint -> !joint.isSupport()
                        && at(joint).size() == 2
                        && !model.surfaces().hold(joint.position())
                        && !(isUpright(member)
                                && model.storyAt(joint.position().z())
                                        .filter(Story::rigid)
                                        .isPresent()));
    }

    public static double length(List<Member> segments) {
        return segments.stream().mapToDouble(Member::length).sum();
    }

    public boolean isFree(Joint joint) {
        return !joint.isSupport() && at(joint).size() == 1 && !model.surfaces().hold(joint.position());
    }

    /** Whether its run has a free end. */
    public boolean isCantilever(Member member) {
        return run(member).stream().flatMap(FrameLayout::ends).anyMatch(this::isFree);
    }

    public UnbracedLengths unbracedLengths(Member member) {
        MemberSettings own = details.get(member.index());
        double length = length(span(member));
        return new UnbracedLengths(
                own.number("Lb").orElse(length),
                own.number("Lc3").orElse(length),
                own.number("Lc2").orElse(length),
                own.number("Lcz").orElse(length),
                isUpright(member) ? length : length(run(member)));
    }
}
