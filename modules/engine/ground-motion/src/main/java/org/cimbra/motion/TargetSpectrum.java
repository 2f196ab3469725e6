package org.cimbra.motion;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A spectrum in g, over the periods that matter for a building. */
public record TargetSpectrum(DoubleUnaryOperator spectrum, double shortest, double longest) {
    private static final int POINTS = 60;

    /** Records that correlate more than this are one motion. */
    private static final double SAME = 0.7;

    public double[] periods() {
        return logarithmic(shortest, longest, POINTS);
    }

    public static double[] logarithmic(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from * Math.pow(to / from, i / (count - 1.0)))
                .toArray();
    }

    /** A record's spectrum over the target's, at each period. */
    public double[] ratios(Accelerogram record) {
        return Arrays.stream(periods())
                .map(period -> record.spectral(period, 0.05) / spectrum.applyAsDouble(period))
                .toArray();
    }

    public static double[] mean(List<double[]> curves) {
        return IntStream.range(0, curves.get(0).length)
                .mapToDouble(i ->
                        curves.stream().mapToDouble(curve -> curve[i]).average().orElseThrow())
                .toArray();
    }

    private static double centre(double[] ratios) {
        return Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow());
    }

    /** How unlike the target a record's spectrum is, whatever its scale: the deviation of the logarithm of their ratio. */
    public double misfit(Accelerogram record) {
        double[] ratios = ratios(record);
        double centre = centre(ratios);
        return Math.sqrt(Arrays.stream(ratios)
                .map(ratio -> Math.pow(Math.log(ratio / centre), 2))
                .average()
                .orElseThrow());
    }

    /** The factor that centres a record on the target. */
    public double fit(Accelerogram record) {
        return 1 / centre(ratios(record));
    }

    /** The least factors, to four digits, that keep each record above the target or, if not {@code each}, their mean. */
    public List<Double> scales(List<Accelerogram> records, boolean each) {
        List<double[]> ratios = records.stream().map(this::ratios).toList();
        double together = Arrays.stream(mean(ratios.stream()
                        .map(own -> {
                            double centre = centre(own);
                            return Arrays.stream(own)
                                    .map(ratio -> ratio / centre)
                                    .toArray();
                        })
                        .toList()))
                .min()
                .orElseThrow();
        return ratios.stream()
                .map(own -> new BigDecimal(
                                each ? 1 / Arrays.stream(own).min().orElseThrow() : 1 / (centre(own) * together),
                                new MathContext(4, RoundingMode.UP))
                        .doubleValue())
                .toList();
    }

    /** A scaled, shifted or reversed copy is the same motion. */
    public static boolean areDifferent(Accelerogram first, Accelerogram second) {
        return Fourier.likeness(first, second) < SAME;
    }

    public static int countDifferent(List<Accelerogram> records) {
        List<Accelerogram> different = new ArrayList<>();
        for (Accelerogram record : records) {
            if (different.stream().allMatch(known -> areDifferent(known, record))) {
                different.add(record);
            }
        }
        return different.size();
    }
}
