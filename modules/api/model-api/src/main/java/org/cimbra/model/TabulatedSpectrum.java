package org.cimbra.model;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A spectrum that is linear between its points, whose periods rise, and constant beyond its ends. */
public record TabulatedSpectrum(List<Double> periods, List<Double> accelerations) implements DoubleUnaryOperator {
    public TabulatedSpectrum {
        periods = List.copyOf(periods);
        accelerations = List.copyOf(accelerations);
    }

    @Override
    public double applyAsDouble(double period) {
        int found = Collections.binarySearch(periods, period);
        int next = found >= 0 ? found : -found - 1;
        if (next == 0 || next == periods.size()) {
            return accelerations.get(Math.min(next, periods.size() - 1));
        }
        double share = (period - periods.get(next - 1)) / (periods.get(next) - periods.get(next - 1));
        return accelerations.get(next - 1) * (1 - share) + accelerations.get(next) * share;
    }
}
