package org.cimbra.solver.history;

import static org.cimbra.solver.history.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.model.Story;
import org.cimbra.solver.Cancellation;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Vectors;

/** Pushes the structure with a fixed pattern of forces, under control of the displacement that goes with them. */
public final class Pushover {
    private static final int STEPS = 200;
    private static final int MOST_CUTS = 8;

    private Pushover() {}

    /**
     * Until the roof has moved by {@code target}, or nothing resists any more. If it must stop before that, {@code stopped}
     * is told why, and the curve ends there.
     */
    public static HistoryResponse run(
            Dynamics dynamics,
            double[] pattern,
            Story roof,
            Direction direction,
            double target,
            Consumer<Text> stopped) {
        Plasticity places = new Plasticity(dynamics.links());
        double[] u = places.settle(dynamics);
        double[] elastic = dynamics.inverse(0).apply(pattern);
        double work = Vectors.dot(pattern, elastic);
        PlasticCorrector flow = new PlasticCorrector(
                places.links,
                forces -> {
                    double[] motion = dynamics.inverse(0).apply(forces);
                    Vectors.add(motion, -Vectors.dot(pattern, motion) / work, elastic);
                    return motion;
                },
                u.length,
                1,
                1);
        double[] gauge = dynamics.unitLoad(roof, direction);
        double start = Vectors.dot(gauge, u);
        double full = target / STEPS / Vectors.dot(gauge, elastic);
        double stride = full;
        double moved = 0;
        Curve capacity = new Curve();
        capacity.add(0, 0);
        CaseResult state = dynamics.state(u, places.plastic);
        double still = state.baseShear(direction);
        List<HistoryResponse.Snapshot> snapshots =
                new ArrayList<>(List.of(DirectHistory.snapshot(dynamics, 0, u, places)));
        while (moved < target * (1 - 1e-4)) {
            Cancellation.check();
            double[] next = u.clone();
            Vectors.add(next, stride * Math.min(1, Math.max(1e-3, (target - moved) / target * STEPS)), elastic);
            double[] increments = new double[places.plastic.length];
            boolean balanced = flow.correct(places.trial(next), next, increments);
            if (!balanced && Math.abs(stride) > Math.abs(Math.scalb(full, -MOST_CUTS))) {
                stride /= 2;
                continue;
            }
            if (!balanced || snapshots.size() > 20 * STEPS) {
                stopped.accept(TEXT.get("push-stops", new Quantity(moved, Dimension.LENGTH), places.name(flow.worst)));
                break;
            }
            u = next;
            moved = Vectors.dot(gauge, u) - start;
            stride = Math.abs(2 * stride) < Math.abs(full) ? 2 * stride : full;
            places.commit(u, increments, moved);
            state = dynamics.state(u, places.plastic);
            capacity.add(moved, state.baseShear(direction) - still);
            snapshots.add(DirectHistory.snapshot(dynamics, moved, u, places));
            if (state.baseShear(direction) <= still) {
                stopped.accept(TEXT.get("push-spent", new Quantity(moved, Dimension.LENGTH)));
                break;
            }
        }
        return new HistoryResponse(
                state, Optional.empty(), places.demands(), Map.of(), Map.of("capacity", capacity), snapshots, 0, 0, 0);
    }
}
