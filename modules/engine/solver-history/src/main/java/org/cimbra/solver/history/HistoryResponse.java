package org.cimbra.solver.history;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cimbra.solver.CaseResult;

/**
 * The outcome of a history or a pushover.
 *
 * @param result the peaks of a history, or the last state of a pushover
 * @param loops force against deformation, for the most strained places by their index in {@code demands}
 * @param energies against time, by name; for a pushover, {@code capacity} is base shear against roof displacement
 * @param energyError the share of the input energy that the balance misses
 * @param stepChange how much the peaks changed when the step was last halved
 */
public record HistoryResponse(
        CaseResult result,
        Optional<StoryTimeSeries> series,
        List<DuctilityDemand> demands,
        Map<Integer, Curve> loops,
        Map<String, Curve> energies,
        List<Snapshot> snapshots,
        double step,
        double energyError,
        double stepChange) {
    /** The structure at a time or, in a pushover, at a roof displacement. {@code size} compares it with the others. */
    public record Snapshot(double at, double size, Supplier<CaseResult> state) {}
}
