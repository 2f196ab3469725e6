package org.cimbra.solver.history;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One quantity against another. */
public final class Curve {
    private double[] values = new double[64];
    private int size;

    void add(double x, double y) {
        values = size == values.length ? Arrays.copyOf(values, 2 * size) : values;
        values[size++] = x;
        values[size++] = y;
    }

    public double[] x() {
        return IntStream.range(0, size / 2).mapToDouble(i -> values[2 * i]).toArray();
    }

    public double[] y() {
        return IntStream.range(0, size / 2).mapToDouble(i -> values[2 * i + 1]).toArray();
    }
}
