package org.cimbra.solver.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.model.Story;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.Oscillator;
import org.cimbra.solver.Cancellation;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.DerivedResult;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Mode;
import org.cimbra.solver.StoryQuantity;
import org.cimbra.solver.Vectors;

/**
 * Modal superposition with exact integration. The mass that the modes miss moves with the ground, as one more static
 * shape for each direction. A peak is worked out from the modal coordinates when it is asked for.
 */
public final class ModalHistory {
    private static final int SNAPSHOTS = 400;

    private final Dynamics dynamics;
    private final GroundExcitation excitation;
    private final double step;
    private final int count;
    private final List<Supplier<double[]>> vectors = new ArrayList<>();
    private final List<CaseResult> shapes = new ArrayList<>();
    private final List<double[]> coordinates = new ArrayList<>();
    private final List<double[]> accelerations = new ArrayList<>();
    private final double[] underGravity;
    private final CaseResult atRest;

    private ModalHistory(Dynamics dynamics, List<Mode> modes, GroundExcitation excitation) {
        this.dynamics = dynamics;
        this.excitation = excitation;
        step = excitation.step()
                / Math.min(8, Math.ceil(24 * excitation.step() / shortestThatMatters(modes, excitation) - 1e-9));
        count = (int) Math.round(excitation.duration() / step) + 1;
        Map<Direction, double[]> ground = new EnumMap<>(Direction.class);
        excitation
                .ground()
                .keySet()
                .forEach(direction -> ground.put(
                        direction,
                        IntStream.range(0, count)
                                .mapToDouble(i -> excitation.acceleration(direction, i * step))
                                .toArray()));
        UnaryOperator<double[]> flexibility = dynamics.inverse(0);
        underGravity = flexibility.apply(dynamics.gravity());
        atRest = dynamics.state(underGravity, new double[0]);
        for (Mode mode : modes) {
            Cancellation.check();
            double omega = 2 * Math.PI / mode.period();
            double[] load = new double[count];
            ground.forEach((direction, values) ->
                    Vectors.add(load, mode.along(direction).factor(), values));
            double[] velocity = new double[count];
            double[] q = new Oscillator(omega, excitation.damping(omega), step).displacements(load, velocity);
            Arrays.setAll(
                    load, i -> -load[i] - 2 * excitation.damping(omega) * omega * velocity[i] - omega * omega * q[i]);
            shapes.add(mode.shape());
            vectors.add(() -> dynamics.shape(mode));
            coordinates.add(q);
            accelerations.add(load);
        }
        ground.forEach((direction, values) -> {
            double[] whole = flexibility.apply(dynamics.inertia(direction));
            Vectors.add(whole, 1, underGravity);
            CaseResult loaded = dynamics.state(whole, new double[0]);
            shapes.add(new DerivedResult(false, pick -> {
                double[] missed = pick.apply(loaded);
                Vectors.add(missed, -1, pick.apply(atRest));
                modes.forEach(mode -> Vectors.add(
                        missed,
                        -mode.along(direction).factor() * Math.pow(mode.period() / (2 * Math.PI), 2),
                        pick.apply(mode.shape())));
                return missed;
            }));
            coordinates.add(
                    modes.stream()
                                            .mapToDouble(mode ->
                                                    mode.along(direction).massRatio())
                                            .sum()
                                    > 1 - 1e-6
                            ? new double[0]
                            : Arrays.stream(values).map(value -> -value).toArray());
        });
    }

    /** The period of the last mode that it takes to reach nine tenths of the mass along the shaking. */
    static double shortestThatMatters(List<Mode> modes, GroundExcitation excitation) {
        double shortest = modes.get(0).period();
        for (Direction direction : excitation.ground().keySet()) {
            double captured = 0;
            for (int m = 0; m < modes.size() && captured < 0.9; m++) {
                captured += modes.get(m).along(direction).massRatio();
                shortest = modes.get(m).along(direction).massRatio() > 0.01
                        ? Math.min(shortest, modes.get(m).period())
                        : shortest;
            }
        }
        return shortest;
    }

    public static HistoryResponse run(Dynamics dynamics, List<Mode> modes, GroundExcitation excitation) {
        ModalHistory history = new ModalHistory(dynamics, modes, excitation);
        return new HistoryResponse(
                new DerivedResult(true, history::peaks),
                Optional.of(new StoryTimeSeries(history.step, history::series)),
                List.of(),
                Map.of(),
                Map.of(),
                history.snapshots(),
                history.step,
                0,
                0);
    }

    private double[] peaks(Function<CaseResult, double[]> pick) {
        double[][] byShape = IntStream.range(0, shapes.size())
                .mapToObj(m -> coordinates.get(m).length == 0 ? new double[0] : pick.apply(shapes.get(m)))
                .toArray(double[][]::new);
        double[] peaks = pick.apply(atRest);
        double[] sum = new double[count];
        for (int q = 0; q < peaks.length; q++) {
            Arrays.fill(sum, peaks[q]);
            for (int m = 0; m < byShape.length; m++) {
                Vectors.add(sum, byShape[m].length == 0 ? 0 : byShape[m][q], coordinates.get(m));
            }
            peaks[q] = Accelerogram.peak(sum);
        }
        return peaks;
    }

    private double[] series(StoryTimeSeries.Kind kind, Story story, Direction direction) {
        boolean acceleration = kind == StoryTimeSeries.Kind.ACCELERATION;
        StoryQuantity quantity =
                StoryTimeSeries.quantity(acceleration ? StoryTimeSeries.Kind.DISPLACEMENT : kind, direction);
        double still = atRest.story(story, quantity);
        double[] sum = IntStream.range(0, count)
                .mapToDouble(i -> acceleration ? excitation.acceleration(direction, i * step) : still)
                .toArray();
        List<double[]> terms = acceleration ? accelerations : coordinates;
        IntStream.range(0, terms.size())
                .filter(m -> terms.get(m).length > 0)
                .forEach(m -> Vectors.add(sum, shapes.get(m).story(story, quantity), terms.get(m)));
        return sum;
    }

    private List<HistoryResponse.Snapshot> snapshots() {
        Map<Integer, double[]> known = new ConcurrentHashMap<>();
        int every = Math.max(1, count / SNAPSHOTS);
        return IntStream.iterate(0, i -> i < count, i -> i + every)
                .mapToObj(i -> new HistoryResponse.Snapshot(
                        i * step,
                        IntStream.range(0, vectors.size())
                                .mapToDouble(m -> Math.pow(coordinates.get(m)[i], 2))
                                .sum(),
                        () -> {
                            double[] motion = underGravity.clone();
                            IntStream.range(0, vectors.size())
                                    .forEach(m -> Vectors.add(
                                            motion,
                                            coordinates.get(m)[i],
                                            known.computeIfAbsent(
                                                    m, key -> vectors.get(m).get())));
                            return dynamics.state(motion, new double[0]);
                        }))
                .toList();
    }
}
