package org.cimbra.wind;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.model.TabulatedSpectrum;

/** The external pressure coefficients of a roof, ASCE 7-16 figure 27.3-1. Each has a lower and a higher value. */
final class RoofCoefficients {
    private static final double[] SLOPES = {10, 15, 20, 25, 30, 35, 45, 60};
    private static final double[] RATIOS = {0.25, 0.5, 1};
    private static final double[][] LOWER = {
        {-0.7, -0.5, -0.3, -0.2, -0.2, 0, 0, 0},
        {-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0, 0},
        {-1.3, -1, -0.7, -0.5, -0.3, -0.2, 0, 0}
    };
    private static final double[][] HIGHER = {
        {-0.18, 0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6},
        {-0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.4, 0.6},
        {-0.18, -0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.6}
    };
    private static final double[][] LEEWARD = {{-0.3, -0.5, -0.6}, {-0.5, -0.5, -0.6}, {-0.7, -0.6, -0.6}};

    private RoofCoefficients() {}

    /** Linear between points, and constant beyond them. */
    static double interpolate(double at, double[] places, double... values) {
        return new TabulatedSpectrum(
                        Arrays.stream(places, 0, values.length).boxed().toList(),
                        Arrays.stream(values).boxed().toList())
                .applyAsDouble(at);
    }

    private static double in(double[][] table, double degrees, double heightRatio) {
        return interpolate(
                heightRatio,
                RATIOS,
                Stream.of(table)
                        .mapToDouble(row -> interpolate(degrees, SLOPES, row))
                        .toArray());
    }

    static double windward(double degrees, double heightRatio, boolean lower) {
        return in(lower ? LOWER : HIGHER, degrees, heightRatio);
    }

    static double leeward(double degrees, double heightRatio) {
        return in(LEEWARD, degrees, heightRatio);
    }

    /** On a low slope or along the ridge: the mean of the lower value between two distances from the windward edge, over h. */
    static double byDistance(double from, double to, double heightRatio) {
        double[] edges = {Double.NEGATIVE_INFINITY, 0.5, 1, 2, Double.POSITIVE_INFINITY};
        double[] low = {-0.9, -0.9, -0.5, -0.3};
        double[] tall = {-1.3, -0.7, -0.7, -0.7};
        return IntStream.range(0, 4)
                        .mapToDouble(zone -> Math.max(0, Math.min(to, edges[zone + 1]) - Math.max(from, edges[zone]))
                                * interpolate(heightRatio, new double[] {0.5, 1}, low[zone], tall[zone]))
                        .sum()
                / (to - from);
    }
}
