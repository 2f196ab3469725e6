package org.cimbra.solver.history;

import static org.cimbra.solver.history.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.motion.Accelerogram;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Mode;
import org.cimbra.solver.StoryQuantity;
import org.cimbra.solver.Vectors;

/** Integrates the whole structure, halving the step until the peaks stop changing and the energy balances. */
public final class DirectHistory {
    private static final int MOST_HALVINGS = 5;
    private static final double SETTLED = 0.012;
    private static final double USABLE = 0.05;
    private static final double ENERGY = 0.02;
    private static final int MOST_STEPS = 5_000_000;
    private static final int LOOPS = 3;

    private final Model model;
    private final Dynamics dynamics;
    private final GroundExcitation excitation;
    private final ModalDamping modal;
    private final boolean yields;
    private final DoubleConsumer progress;

    /** The time between the instants at which results are read, in every pass. */
    private final double interval;

    /** {@code modes} are the longest; they take the damping ratio, and set the first step. */
    public DirectHistory(
            Model model,
            Dynamics dynamics,
            List<Mode> modes,
            GroundExcitation excitation,
            boolean yields,
            DoubleConsumer progress) {
        this.model = model;
        this.dynamics = dynamics;
        this.excitation = excitation;
        this.yields = yields;
        this.progress = progress;
        modal = new ModalDamping(dynamics, modes, excitation.ratio());
        interval = excitation.step()
                / Math.min(
                        16,
                        Math.ceil(excitation.step()
                                        / Math.min(0.01, ModalHistory.shortestThatMatters(modes, excitation) / 24)
                                - 1e-9));
    }

    /** Throws {@link InputException}, with the time and the place, if the structure collapses or no step converges. */
    public HistoryResponse run() {
        HistoryResponse last = pass(1, List.of());
        for (int halving = 1; ; halving++) {
            List<DuctilityDemand> known = last.demands();
            HistoryResponse next = pass(
                    1 << halving,
                    IntStream.range(0, known.size())
                            .boxed()
                            .sorted(Comparator.comparingDouble(
                                    i -> -known.get(i).ductility()))
                            .limit(LOOPS)
                            .toList());
            double change = ((Peaks) next.result()).changeFrom((Peaks) last.result());
            if (next.energyError() <= ENERGY && change <= (halving < MOST_HALVINGS ? SETTLED : USABLE)) {
                return new HistoryResponse(
                        next.result(),
                        next.series(),
                        next.demands(),
                        next.loops(),
                        next.energies(),
                        next.snapshots(),
                        next.step(),
                        next.energyError(),
                        change);
            }
            if (halving == MOST_HALVINGS) {
                throw Plasticity.failure(
                        "not-converged", TEXT.get("unsettled", next.step(), 100 * change, 100 * next.energyError()));
            }
            last = next;
        }
    }

    private HistoryResponse pass(int parts, List<Integer> watched) {
        int count = (int) Math.min(MOST_STEPS, Math.round(excitation.duration() / interval)) + 1;
        if ((long) count * parts > MOST_STEPS) {
            throw Plasticity.failure("too-large", TEXT.get("many-steps", MOST_STEPS));
        }
        Newmark structure = new Newmark(dynamics, excitation, modal, yields);
        Peaks peaks = new Peaks(model);
        double[][][][] curves =
                new double[StoryTimeSeries.Kind.values().length][model.stories().size()][2][count];
        List<List<double[]>> gauges = model.stories().stream()
                .map(story -> Stream.of(Direction.values())
                        .map(direction -> dynamics.unitLoad(story, direction))
                        .toList())
                .toList();
        Map<Integer, Curve> loops = new LinkedHashMap<>();
        Map<String, Curve> energies = new LinkedHashMap<>();
        List<HistoryResponse.Snapshot> snapshots = new ArrayList<>();
        int every = Math.max(
                1,
                count
                        / Math.max(
                                20,
                                Math.min(400, 1_000_000 / (1 + structure.u.length + structure.places.plastic.length))));
        double mostInput = 0;
        double mostMissed = 0;
        for (int i = 0; i < count; i++) {
            for (int part = 0; part < parts && i > 0; part++) {
                structure.advance(interval / parts);
            }
            CaseResult state = dynamics.state(structure.u, structure.places.plastic);
            if (parts == 1) {
                peaks.addMotions(state);
            } else {
                peaks.add(state);
            }
            read(state, structure, gauges, curves, i);
            watched.forEach(link -> loops.computeIfAbsent(link, key -> new Curve())
                    .add(structure.places.deformation(link), structure.places.forces[link]));
            double stored = structure.kinetic() + structure.strain;
            mostInput = Math.max(mostInput, Math.abs(structure.input));
            mostMissed = Math.max(
                    mostMissed, Math.abs(structure.input - stored - structure.damped - structure.places.dissipated));
            if (i % every == 0) {
                progress.accept((double) i / count);
                List.of(
                                Map.entry("input", structure.input),
                                Map.entry("damping", structure.damped),
                                Map.entry("plastic", structure.places.dissipated),
                                Map.entry("stored", stored))
                        .forEach(energy -> energies.computeIfAbsent(energy.getKey(), key -> new Curve())
                                .add(structure.time, energy.getValue()));
                snapshots.add(snapshot(dynamics, structure.time, structure.u, structure.places));
            }
        }
        StoryTimeSeries series = new StoryTimeSeries(
                interval,
                (kind, story, direction) -> curves[index(kind)][story.index()][direction == Direction.X ? 0 : 1]);
        return new HistoryResponse(
                peaks,
                Optional.of(series),
                structure.places.demands(),
                loops,
                energies,
                snapshots,
                interval / parts,
                mostInput == 0 ? 0 : mostMissed / mostInput,
                0);
    }

    static HistoryResponse.Snapshot snapshot(Dynamics dynamics, double at, double[] motion, Plasticity places) {
        double[] kept = motion.clone();
        double[] plastic = places.plastic.clone();
        return new HistoryResponse.Snapshot(at, Vectors.dot(kept, kept), () -> dynamics.state(kept, plastic));
    }

    private static int index(StoryTimeSeries.Kind kind) {
        return switch (kind) {
            case DISPLACEMENT -> 0;
            case DRIFT -> 1;
            case SHEAR -> 2;
            case ACCELERATION -> 3;
        };
    }

    private void read(
            CaseResult state, Newmark structure, List<List<double[]>> gauges, double[][][][] curves, int instant) {
        for (Story story : model.stories()) {
            double[] values = state.story(story);
            for (int axis = 0; axis < 2; axis++) {
                Direction direction = axis == 0 ? Direction.X : Direction.Y;
                for (StoryTimeSeries.Kind kind : StoryTimeSeries.Kind.values()) {
                    curves[index(kind)][story.index()][axis][instant] = kind == StoryTimeSeries.Kind.ACCELERATION
                            ? Vectors.dot(gauges.get(story.index()).get(axis), structure.a)
                                    + excitation.acceleration(direction, structure.time)
                            : values[StoryTimeSeries.quantity(kind, direction).index()];
                }
                if (!(Math.abs(values[StoryQuantity.drift(direction).index()])
                        <= Math.min(1e3, excitation.collapseDrift()))) {
                    throw Plasticity.failure(
                            "collapse",
                            TEXT.get(
                                    "collapses",
                                    structure.time,
                                    story.id(),
                                    direction,
                                    Math.min(1e3, excitation.collapseDrift())));
                }
            }
        }
        if (Double.isFinite(excitation.collapseDrift())
                && model.stories().isEmpty()
                && Accelerogram.peak(structure.places.plastic) > 5 * excitation.collapseDrift()) {
            int worst = IntStream.range(0, structure.places.plastic.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(structure.places.plastic[i])))
                    .orElseThrow();
            throw Plasticity.failure("collapse", TEXT.get("runs-away", structure.time, structure.places.name(worst)));
        }
    }
}
