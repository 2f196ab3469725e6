package org.cimbra.motion;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Records made from a formula. */
final class Signals {
    static final double G = 9.80665;

    private Signals() {}

    static Accelerogram of(double step, double duration, DoubleUnaryOperator inG) {
        return new Accelerogram(
                "",
                step,
                IntStream.rangeClosed(0, (int) Math.round(duration / step))
                        .mapToDouble(i -> inG.applyAsDouble(i * step))
                        .toArray());
    }

    static Accelerogram sine(double step, double duration, double hertz) {
        return of(step, duration, t -> 0.1 * Math.sin(2 * Math.PI * hertz * t));
    }
}
