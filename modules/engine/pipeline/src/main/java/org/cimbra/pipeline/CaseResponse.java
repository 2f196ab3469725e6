package org.cimbra.pipeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Building;
import org.cimbra.norm.Level;
import org.cimbra.norm.Response;
import org.cimbra.norm.method.Regularity;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.DerivedResult;
import org.cimbra.solver.Floor;
import org.cimbra.solver.StoryQuantity;

/**
 * A solver's result as a norm sees it, along the building's own axes.
 *
 * @param skew whether some of the structure lies across those axes, so that a drift is the length of its vector
 */
record CaseResponse(CaseResult result, Building building, BaseShear shear, boolean skew) implements Response {
    /** Stations this near to the edge of the plan, as a share of its width, are on it. */
    private static final double EDGE = 1e-3;

    private static Floor floor(Level level) {
        return ((StoryLevel) level).summary().floor();
    }

    private double along(double[] values, int x, Direction direction) {
        Vector3 unit = building.axes().unit(direction);
        return values[x] * unit.x() + values[x + 1] * unit.y();
    }

    private double force(Story story, StoryQuantity x, Direction direction) {
        return result.forces(own -> new double[] {along(own.story(story), x.index(), direction)})[0];
    }

    private double motion(Level level, StoryQuantity x, Direction direction) {
        return result.motions(own -> new double[] {along(own.story(floor(level).story()), x.index(), direction)})[0];
    }

    @Override
    public double baseShear(Direction direction) {
        return result.forces(own -> new double[] {building.axes().along(shear.of(own), direction)})[0];
    }

    @Override
    public double shear(Level level, Direction direction) {
        return force(floor(level).story(), StoryQuantity.SHEAR_X, direction);
    }

    @Override
    public double overturning(Level level, Direction direction) {
        return force(floor(level).story(), StoryQuantity.OVERTURNING_X, direction);
    }

    @Override
    public double displacement(Level level, Direction direction) {
        return motion(level, StoryQuantity.UX, direction);
    }

    @Override
    public double drift(Level level, Direction direction) {
        return motion(level, StoryQuantity.DRIFT_X, direction);
    }

    @Override
    public double maxDrift(Level level, Direction direction) {
        double[] along = drifts(level, direction);
        double[] across = skew ? drifts(level, direction.other()) : new double[along.length];
        return IntStream.range(0, along.length)
                .mapToDouble(i -> Math.hypot(along[i], across[i]))
                .max()
                .orElse(0);
    }

    private double[] drifts(Level level, Direction direction) {
        return result.motions(own -> {
            double[] sway = own.sway(floor(level).story());
            double[] drifts = new double[sway.length / 4];
            Arrays.setAll(drifts, i -> along(sway, 4 * i, direction));
            return drifts;
        });
    }

    /** Over the story's height, so that a short column at one edge is not taken for a twist. */
    @Override
    public List<Double> edgeDrifts(Level level, Direction direction) {
        return edges(floor(level), direction, 0, station -> station.height() / level.storyHeight());
    }

    @Override
    public List<Double> edgeDisplacements(Level level, Direction direction) {
        return edges(floor(level), direction, 2, station -> 1);
    }

    /** Blocks with diaphragms of their own twist each by itself: the edges are in the worst one's ratio, and as large as the largest. */
    private List<Double> edges(Floor floor, Direction direction, int offset, ToDoubleFunction<Floor.Station> factor) {
        List<Double> whole = edges(floor, direction, offset, factor, point -> true);
        List<List<Double>> byBlock = floor.blocks().stream()
                .map(block -> edges(floor, direction, offset, factor, block::covers))
                .filter(own -> largest(own) > 0)
                .toList();
        double most = byBlock.stream().mapToDouble(CaseResponse::largest).reduce(largest(whole), Math::max);
        return byBlock.stream()
                .max(Comparator.comparingDouble(Regularity::edgeRatio))
                .map(worst ->
                        worst.stream().map(edge -> edge * most / largest(worst)).toList())
                .orElse(whole);
    }

    private static double largest(List<Double> edges) {
        return Math.max(Math.abs(edges.get(0)), Math.abs(edges.get(1)));
    }

    /** The mean over the stations on each edge of a part of the floor. */
    private List<Double> edges(
            Floor floor,
            Direction direction,
            int offset,
            ToDoubleFunction<Floor.Station> factor,
            Predicate<Vector3> part) {
        List<Floor.Station> stations = floor.stations();
        IntToDoubleFunction across = i -> building.axes().along(stations.get(i).point(), direction.other());
        int[] typical = IntStream.range(0, stations.size())
                .filter(i ->
                        stations.get(i).typical() && part.test(stations.get(i).point()))
                .toArray();
        DoubleSummaryStatistics reach =
                IntStream.of(typical).mapToDouble(across).summaryStatistics();
        double margin = EDGE * (reach.getMax() - reach.getMin());
        double[] edges = result.motions(own -> {
            double[] sway = own.sway(floor.story());
            return DoubleStream.of(reach.getMin(), reach.getMax())
                    .map(edge -> IntStream.of(typical)
                            .filter(i -> Math.abs(across.applyAsDouble(i) - edge) <= margin)
                            .mapToDouble(
                                    i -> along(sway, 4 * i + offset, direction) * factor.applyAsDouble(stations.get(i)))
                            .average()
                            .orElse(0))
                    .toArray();
        });
        return List.of(edges[0], edges[1]);
    }

    @Override
    public Response scaled(double onForces, double onDisplacements) {
        return new CaseResponse(DerivedResult.scaled(result, onForces, onDisplacements), building, shear, skew);
    }

    @Override
    public Response plusMagnitudeOf(Response other) {
        return new CaseResponse(
                DerivedResult.magnitudeSum(result, ((CaseResponse) other).result), building, shear, skew);
    }
}
