package org.cimbra.motion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Operations on a record's spectrum of frequencies. It is padded with zeros, so that its end does not wrap onto its start. */
final class Fourier {
    private Fourier() {}

    private static double[][] forward(double[] samples, int size) {
        double[][] parts = {Arrays.copyOf(samples, size), new double[size]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return parts;
    }

    private static double[] inverse(double[][] parts) {
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        return parts[0];
    }

    /** With each frequency, in Hz, times a gain. No phase is shifted. */
    static Accelerogram shaped(Accelerogram record, DoubleUnaryOperator gain) {
        int size = 2 * Integer.highestOneBit(record.size() + record.size() / 2);
        double[][] parts = forward(record.samples(), size);
        for (int k = 0; k <= size / 2; k++) {
            double factor = gain.applyAsDouble(k / (size * record.step()));
            for (double[] part : parts) {
                part[k] *= factor;
                part[(size - k) % size] *= k == 0 || k == size / 2 ? 1 : factor;
            }
        }
        return record.with(Arrays.copyOf(inverse(parts), record.size()));
    }

    /** The magnitude of the correlation coefficient of two records, at the lag where it is greatest. */
    static double likeness(Accelerogram first, Accelerogram second) {
        double step = Math.max(0.01, Math.max(first.duration(), second.duration()) / 100_000);
        Function<Accelerogram, double[]> resampled =
                record -> IntStream.rangeClosed(0, (int) (record.duration() / step))
                        .mapToDouble(i -> record.at(i * step))
                        .toArray();
        double[] a = resampled.apply(first);
        double[] b = resampled.apply(second);
        int size = 2 * Integer.highestOneBit(a.length + b.length);
        double[][] x = forward(a, size);
        double[][] y = forward(b, size);
        double[][] product = new double[2][size];
        Arrays.setAll(product[0], k -> x[0][k] * y[0][k] + x[1][k] * y[1][k]);
        Arrays.setAll(product[1], k -> x[1][k] * y[0][k] - x[0][k] * y[1][k]);
        return Accelerogram.peak(inverse(product))
                / Math.sqrt(Arrays.stream(a).map(v -> v * v).sum()
                        * Arrays.stream(b).map(v -> v * v).sum());
    }
}
