package org.cimbra.foundations;

import static org.cimbra.foundations.Texts.TEXT;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cimbra.analysis.trace.ItemValues;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Text;
import org.cimbra.norm.Value;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Table;

/**
 * A footing under the worst combination of one capacity.
 *
 * @param demand the peak soil pressure or the load on the worst pile; empty where the footing lifts off or overturns
 * @param values all that was worked out for it
 */
public record BearingResult(
        Footing footing,
        SoilCapacity capacity,
        String combination,
        Optional<TracedValue> demand,
        Optional<Value> limit,
        ItemValues values) {
    /** Infinite for a footing that is not stable, and empty where the capacity is not given. */
    public OptionalDouble ratio() {
        return demand.isEmpty()
                ? OptionalDouble.of(Double.POSITIVE_INFINITY)
                : limit.stream()
                        .mapToDouble(value -> demand.get().number() / value.number())
                        .findFirst();
    }

    public boolean fails() {
        return ratio().orElse(0) > 1 + 1e-9;
    }

    public Text outcome() {
        return demand.isEmpty()
                ? new Table.Outcome(Verdict.FAILS, TEXT.get("unstable"))
                : limit.isEmpty()
                        ? new Table.Outcome(Verdict.NOT_CHECKED, TEXT.get("not-checked"))
                        : new Table.Outcome(
                                fails() ? Verdict.FAILS : Verdict.PASSES, TEXT.get(fails() ? "fails" : "passes"));
    }
}
