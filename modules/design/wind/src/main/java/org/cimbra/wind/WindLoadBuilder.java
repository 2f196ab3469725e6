package org.cimbra.wind;

import static org.cimbra.wind.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.base.LoadType;
import org.cimbra.model.Joint;
import org.cimbra.model.LoadCase;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Floor;

/** Gathers one case's pressures on the building as loads on its floors, columns and roof. A pressure is positive inward. */
final class WindLoadBuilder {
    private static final int SEGMENTS = 8;
    private static final double ON_FACE = 0.05;

    private final Model model;
    private final List<StorySummary> stories;
    private final WindParameters parameters;
    private final Roof roof;
    private final List<LoadCase.OnStory> onStories = new ArrayList<>();
    private final List<LoadCase.OnJoint> onJoints = new ArrayList<>();
    private final List<LoadCase.OnMember> onMembers = new ArrayList<>();
    private final List<LoadCase.OnSlab> onSlabs = new ArrayList<>();

    /** The pressure on a part of the roof, between two corners in plan, that faces along a normal. */
    interface RoofPressure {
        double at(Vector3 from, Vector3 to, Vector3 normal);
    }

    WindLoadBuilder(Model model, List<StorySummary> stories, WindParameters parameters, Roof roof) {
        this.model = model;
        this.stories = stories;
        this.parameters = parameters;
        this.roof = roof;
    }

    /** Whether rigid floors take the walls' loads; otherwise the columns on each face do. */
    static boolean hasDiaphragms(Model model) {
        return !model.stories().isEmpty() && model.stories().stream().allMatch(Story::rigid);
    }

    LoadCase as(String id) {
        return new LoadCase(id, LoadType.WIND, 0, false, onStories, onJoints, onMembers, onSlabs);
    }

    /** Only the torques of the story forces, moved by a share of their width. */
    LoadCase torques(String id, Direction direction, double share) {
        return new LoadCase(
                id,
                LoadType.WIND,
                0,
                false,
                onStories.stream()
                        .map(load -> new LoadCase.OnStory(
                                load.story(),
                                0,
                                0,
                                (load.fx() + load.fy())
                                        * share
                                        * stories.get(load.story().index())
                                                .floor()
                                                .extent(direction.other())))
                        .toList(),
                List.of(),
                List.of(),
                List.of());
    }

    /** On the wall whose inward normal is along a direction with a sign; {@code parapet} is a force per length at its top. */
    void wall(Direction direction, int inward, DoubleUnaryOperator pressure, double parapet) {
        if (hasDiaphragms(model)) {
            stories.forEach(story -> floor(story.floor(), direction, inward, pressure, parapet));
            return;
        }
        double face = (inward > 0 ? parameters.low : parameters.high).along(direction);
        List<Member> verticals = model.members().stream()
                .filter(member -> LocalAxes.isVertical(member.span())
                        && !member.truss()
                        && Roof.middle(member).z() > model.baseElevation())
                .toList();
        double nearest = verticals.stream()
                .mapToDouble(member -> Math.abs(member.i().position().along(direction) - face))
                .min()
                .orElse(0);
        List<Member> columns = verticals.stream()
                .filter(member -> Math.abs(member.i().position().along(direction) - face) < nearest + ON_FACE)
                .toList();
        double[] lines = columns.stream()
                .mapToDouble(member -> member.i().position().along(direction.other()))
                .toArray();
        if (Arrays.stream(lines).max().orElse(0) - Arrays.stream(lines).min().orElse(0)
                < 0.7 * parameters.size(direction.other())) {
            throw new InputException(Diagnostic.error("invalid-input", TEXT.get("no-face", direction))
                    .at("wind"));
        }
        Vector3 inwardNormal = Vector3.unit(direction).times(inward);
        for (Member column : columns) {
            double at = column.i().position().along(direction.other());
            double[] strip = Roof.strip(at, lines);
            strip[0] = strip[0] == at ? parameters.low.along(direction.other()) : strip[0];
            strip[1] = strip[1] == at ? parameters.high.along(direction.other()) : strip[1];
            double width = strip[1] - strip[0];
            loadBySegments(
                    column, (from, to) -> inwardNormal.times(width * pressure.applyAsDouble((from.z() + to.z()) / 2)));
            Joint top = column.span().z() > 0 ? column.j() : column.i();
            if (columns.stream()
                    .noneMatch(other -> Math.abs(other.i().position().along(direction.other()) - at) < ON_FACE
                            && Roof.middle(other).z() > top.position().z())) {
                // The gable over the column's top, or the part that a taller column's strip lacks.
                double gable = IntStream.range(0, SEGMENTS)
                                .mapToDouble(i -> roof.over(top.position()
                                                .plus(Vector3.unit(direction.other())
                                                        .times(strip[0] + width * (i + 0.5) / SEGMENTS - at)))
                                        - top.position().z())
                                .filter(Double::isFinite)
                                .sum()
                        / SEGMENTS;
                onJoints.add(new LoadCase.OnJoint(
                        top,
                        inwardNormal.times(width
                                * (gable * pressure.applyAsDouble(top.position().z() + gable) + parapet)),
                        Vector3.ZERO));
            }
        }
    }

    private void floor(Floor floor, Direction direction, int inward, DoubleUnaryOperator pressure, double parapet) {
        Story story = floor.story();
        boolean top = story.index() == stories.size() - 1;
        Floor above = top ? floor : stories.get(story.index() + 1).floor();
        double rise = !top
                ? above.story().height() / 2
                : direction == roof.span && roof.slope > 0
                        ? 0
                        : (parameters.high.z() - story.elevation()) / (roof.slope > 0 ? 2 : 1);
        BiConsumer<Floor, Double> add = (plan, perWidth) -> {
            Vector3 force = Vector3.unit(direction).times(inward * perWidth * plan.extent(direction.other()));
            onStories.add(new LoadCase.OnStory(
                    story,
                    force.x(),
                    force.y(),
                    plan.low()
                            .plus(plan.high())
                            .times(0.5)
                            .minus(floor.centre())
                            .cross(force)
                            .z()));
        };
        add.accept(floor, story.height() / 2 * pressure.applyAsDouble(story.elevation() - story.height() / 4));
        add.accept(above, rise * pressure.applyAsDouble(story.elevation() + rise / 2) + (top ? parapet : 0));
    }

    private void loadBySegments(Member member, BinaryOperator<Vector3> perLength) {
        for (int i = 0; i < SEGMENTS; i++) {
            Vector3 load = perLength.apply(
                    member.i().position().plus(member.span().times((double) i / SEGMENTS)),
                    member.i().position().plus(member.span().times((i + 1.0) / SEGMENTS)));
            onMembers.add(new LoadCase.OnMember(
                    member,
                    new SpanLoad(member.length() * i / SEGMENTS, member.length() * (i + 1) / SEGMENTS, load, load)));
        }
    }

    /** {@code kept} picks the part of each force that acts. */
    void roof(RoofPressure pressure, UnaryOperator<Vector3> kept) {
        Vector3 ridge = Vector3.unit(roof.span.other());
        for (Roof.Rafter rafter : roof.rafters) {
            Vector3 normal = LocalAxes.of(rafter.member().span(), 0).two();
            double line = rafter.member().i().position().dot(ridge);
            loadBySegments(
                    rafter.member(),
                    (from, to) -> kept.apply(normal.times((rafter.low() - rafter.high())
                            * pressure.at(
                                    from.plus(ridge.times(rafter.low() - line)),
                                    to.plus(ridge.times(rafter.high() - line)),
                                    normal))));
        }
        for (Roof.Deck deck : roof.decks) {
            BiFunction<DoubleBinaryOperator, List<Vector3>, Vector3> corner = (pick, rim) -> rim.stream()
                    .reduce((a, b) ->
                            new Vector3(pick.applyAsDouble(a.x(), b.x()), pick.applyAsDouble(a.y(), b.y()), 0))
                    .orElseThrow();
            List<Vector3> rim = deck.slab().outline().rim();
            onSlabs.add(new LoadCase.OnSlab(
                    deck.slab(),
                    kept.apply(Vector3.UP).z()
                            * deck.share()
                            * pressure.at(corner.apply(Math::min, rim), corner.apply(Math::max, rim), Vector3.UP)));
        }
    }
}
