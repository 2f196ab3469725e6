package org.cimbra.motion;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.base.Units;
import org.jspecify.annotations.Nullable;

/** One channel of ground acceleration, in g, at even steps from time zero. It is immutable, and equal to any with its samples. */
public final class Accelerogram {
    private final String name;
    private final double step;
    private final double[] samples;

    public Accelerogram(String name, double step, double[] samples) {
        this.name = name.strip();
        this.step = step;
        this.samples = samples.clone();
    }

    /** The channel's name in its file, such as its orientation; may be empty. */
    public String name() {
        return name;
    }

    public double step() {
        return step;
    }

    public int size() {
        return samples.length;
    }

    public double duration() {
        return step * (samples.length - 1);
    }

    public double[] samples() {
        return samples.clone();
    }

    /** Straight between samples, and zero after the last. */
    public double at(double time) {
        double position = time / step;
        int before = Math.min((int) position, samples.length - 2);
        return position > samples.length - 1 + 1e-9
                ? 0
                : samples[before] + (samples[before + 1] - samples[before]) * (position - before);
    }

    public Accelerogram with(double[] others) {
        return new Accelerogram(name, step, others);
    }

    public Accelerogram times(double factor) {
        return with(Arrays.stream(samples).map(sample -> sample * factor).toArray());
    }

    /** By its name, where that says so. */
    public boolean isVertical() {
        return name.toUpperCase(Locale.ROOT)
                .matches("(.*[^A-Z])?([+-]?V|Z|UP|DOWN|DWN|U-?D\\d?|VERT\\w*|[BHE][NHLG]Z)([^A-Z].*)?");
    }

    public double peak() {
        return peak(samples);
    }

    public static double peak(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    /** In m/s, from rest. */
    public double[] velocity() {
        return integral(
                Arrays.stream(samples).map(sample -> sample * Units.GRAVITY).toArray());
    }

    /** In m. */
    public double[] displacement() {
        return integral(velocity());
    }

    /** The Arias intensity that has built up by each sample, in m/s. */
    public double[] arias() {
        return integral(Arrays.stream(samples)
                .map(sample -> Math.PI / 2 * Units.GRAVITY * sample * sample)
                .toArray());
    }

    private double[] integral(double[] values) {
        double[] sums = new double[values.length];
        for (int i = 1; i < sums.length; i++) {
            sums[i] = sums[i - 1] + step * (values[i - 1] + values[i]) / 2;
        }
        return sums;
    }

    /** The seconds from 5 % to 95 % of the Arias intensity. */
    public double strongDuration() {
        double[] arias = arias();
        DoubleUnaryOperator reaching = share -> {
            double level = share * arias[arias.length - 1];
            int after = IntStream.range(1, arias.length)
                    .filter(i -> arias[i] >= level)
                    .findFirst()
                    .orElse(1);
            return level == 0 ? 0 : step * (after - (arias[after] - level) / (arias[after] - arias[after - 1]));
        };
        return reaching.applyAsDouble(0.95) - reaching.applyAsDouble(0.05);
    }

    /** The pseudo-acceleration in g. A period of fewer than eight steps is also watched between the samples. */
    public double spectral(double period, double damping) {
        if (period < step / 8) {
            return peak();
        }
        int parts = (int) Math.min(8, Math.ceil(8 * step / period - 1e-9));
        double omega = 2 * Math.PI / period;
        double[] ground = parts == 1
                ? samples
                : IntStream.rangeClosed(0, parts * (samples.length - 1))
                        .mapToDouble(i -> at(i * step / parts))
                        .toArray();
        return omega * omega * peak(new Oscillator(omega, damping, step / parts).displacements(ground, new double[0]));
    }

    /** At 5 % damping. */
    public double[] spectrum(double[] periods) {
        return Arrays.stream(periods).map(period -> spectral(period, 0.05)).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Accelerogram record && step == record.step && Arrays.equals(samples, record.samples);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(samples);
    }
}
