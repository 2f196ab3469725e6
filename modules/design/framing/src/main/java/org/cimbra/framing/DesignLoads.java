package org.cimbra.framing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.design.DesignChoices;
import org.cimbra.design.DesignContext;
import org.cimbra.model.Combination;
import org.cimbra.model.Dof;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.model.WallForce;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.PreparedStructure;

/**
 * The cases and combinations that members are checked under, and what the direct analysis method needs of them: the response of
 * each gravity case to a unit lean of the building.
 */
final class DesignLoads {
    /** A combination by the index of each case. Further forces have no sign. */
    static final class Mix {
        final String id;
        final double[] factors;
        /** Six for each station, or none. */
        double[] further = {};

        double compression;
        double tension;

        Mix(String id, double[] factors) {
            this.id = id;
            this.factors = factors;
        }
    }

    /** {@code LATERAL} is wind or earthquake; {@code MIXED} is another case that pushes sideways. */
    enum Kind {
        GRAVITY,
        MIXED,
        LATERAL
    }

    final List<CaseResult> results = new ArrayList<>();
    final List<Kind> kinds = new ArrayList<>();
    final List<Optional<LoadType>> types = new ArrayList<>();
    /** For each case, its responses along X and Y to a unit lean; none for wind and earthquake. */
    final List<List<CaseResult>> leanings = new ArrayList<>();

    final List<Mix> usual = new ArrayList<>();
    final List<Mix> overstrength = new ArrayList<>();
    final boolean allowable;
    private final List<String> ids;
    private final Map<String, List<Mix>> withoutEarthquake = new HashMap<>();

    DesignLoads(DesignContext context) {
        Analysis analysis = context.analysis();
        allowable = DesignChoices.asksAllowableStress(analysis.project());
        List<Combination> plain = analysis.combinations().stream()
                .filter(each -> !each.overstrength())
                .toList();
        List<Combination> amplified =
                analysis.assessment().map(norm -> norm.trace().combinations()).orElse(List.of()).stream()
                        .filter(Combination::overstrength)
                        .toList();
        ids = Stream.concat(plain.stream(), amplified.stream())
                .flatMap(each -> each.factors().keySet().stream())
                .distinct()
                .toList();
        for (String id : ids) {
            CaseResult result = analysis.findCase(id).orElseThrow().result();
            Optional<LoadCase> own = context.model().loadCases().stream()
                    .filter(loads -> loads.id().equals(id))
                    .findFirst();
            results.add(result);
            types.add(own.map(LoadCase::type));
            boolean lateral = own.filter(loads -> loads.type() != LoadType.WIND).isEmpty();
            kinds.add(lateral ? Kind.LATERAL : pushes(own.get(), context.model()) ? Kind.MIXED : Kind.GRAVITY);
            leanings.add(
                    lateral
                            ? List.of()
                            : lean(result, context.model(), context.structure().orElseThrow()));
        }
        plain.forEach(each -> add(each, usual));
        amplified.forEach(each -> add(each, overstrength));
    }

    /** A norm's combination is also tried without its live load (NSE 7.5 §4.4). */
    private void add(Combination combination, List<Mix> mixes) {
        double[] factors = ids.stream()
                .mapToDouble(id -> combination.factors().getOrDefault(id, 0.0))
                .toArray();
        mixes.add(new Mix(combination.id(), factors));
        double[] without = IntStream.range(0, factors.length)
                .mapToDouble(i -> is(i, LoadType.LIVE) ? 0 : factors[i])
                .toArray();
        if (!combination.clause().isEmpty() && !Arrays.equals(factors, without)) {
            mixes.add(new Mix(combination.id() + " − V", without));
        }
    }

    boolean is(int index, LoadType type) {
        return types.get(index).equals(Optional.of(type));
    }

    boolean isEarthquake(int index) {
        return types.get(index).isEmpty();
    }

    /** The seismic combinations with their earthquake times a factor, each once. */
    List<Mix> seismic(List<Mix> mixes, double factor, String label) {
        Map<List<Double>, Mix> distinct = new LinkedHashMap<>();
        for (Mix mix : mixes) {
            if (IntStream.range(0, ids.size()).anyMatch(i -> isEarthquake(i) && mix.factors[i] != 0)) {
                double[] factors = IntStream.range(0, ids.size())
                        .mapToDouble(i -> mix.factors[i] * (isEarthquake(i) ? factor : 1) + 0.0)
                        .toArray();
                distinct.putIfAbsent(
                        Arrays.stream(factors).boxed().toList(),
                        new Mix((factor == 0 ? mix.id.replaceAll("/\\d+", "") : mix.id) + label, factors));
            }
        }
        return List.copyOf(distinct.values());
    }

    /** The seismic combinations without their earthquake. They are the caller's own, to add forces to. */
    List<Mix> gravity(String label) {
        return withoutEarthquake.computeIfAbsent(label, first -> seismic(usual, 0, label)).stream()
                .map(mix -> new Mix(mix.id, mix.factors))
                .toList();
    }

    private static boolean pushes(LoadCase loads, Model model) {
        boolean[] sideways = {false};
        loads.forEachFrameForce(
                model, (at, force) -> sideways[0] |= force.flat().length() > 0);
        return sideways[0] || !loads.storyLoads().isEmpty();
    }

    /** A leaning column or wall pushes its top and foot sideways with all of its load. */
    private static List<CaseResult> lean(CaseResult gravity, Model model, PreparedStructure structure) {
        List<CaseResult> responses = new ArrayList<>();
        for (Direction direction : Stream.of(Direction.values())
                .filter(each -> structure.moves(Dof.along(each)))
                .toList()) {
            Vector3 along = Vector3.unit(direction);
            List<LoadCase.OnJoint> onJoints = new ArrayList<>();
            for (Member member : model.members()) {
                if (Math.abs(member.span().z()) > 0.5 * member.length()
                        && (FrameLayout.isUpright(member) || FrameLayout.direction(member) == direction)) {
                    double[] ends = gravity.member(member);
                    Vector3 push =
                            along.times(-(ends[0] + ends[6]) / 2 * member.span().z() / member.length());
                    onJoints.add(new LoadCase.OnJoint(member.j(), push, Vector3.ZERO));
                    onJoints.add(new LoadCase.OnJoint(member.i(), push.times(-1), Vector3.ZERO));
                }
            }
            List<LoadCase.OnStory> onStories = new ArrayList<>();
            for (Wall wall : model.walls()) {
                Vector3 push = along.times(-gravity.wall(wall)[WallForce.P.index()]);
                model.storyAt(wall.top())
                        .ifPresent(story -> onStories.add(new LoadCase.OnStory(story, push.x(), push.y(), 0)));
                model.storyAt(wall.bottom())
                        .ifPresent(story -> onStories.add(new LoadCase.OnStory(story, -push.x(), -push.y(), 0)));
            }
            if (!onJoints.isEmpty() || !onStories.isEmpty()) {
                responses.add(structure.solve(
                        new LoadCase(
                                "N" + direction, LoadType.OTHER, 0, false, onStories, onJoints, List.of(), List.of()),
                        note -> {}));
            }
        }
        return responses;
    }
}
