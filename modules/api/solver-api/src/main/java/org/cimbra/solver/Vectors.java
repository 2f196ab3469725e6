package org.cimbra.solver;

import java.util.List;

/** The inner loops on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    public static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return s0 + s1 + s2 + s3;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Adds a multiple of the source to the target. */
    public static void add(double[] target, double factor, double[] source) {
        add(target, factor, source, 0, target.length);
    }

    public static void add(double[] target, double factor, double[] source, int from, int to) {
        if (factor != 0) {
            for (int i = from; i < to; i++) {
                target[i] += factor * source[i];
            }
        }
    }

    /** Takes multiples of four columns, from column {@code p} on, out of a stretch of the target. */
    public static void subtractFour(
            double[] target, int from, int to, double[][] columns, int p, double a, double b, double c, double d) {
        double[] first = columns[p];
        double[] second = columns[p + 1];
        double[] third = columns[p + 2];
        double[] fourth = columns[p + 3];
        for (int i = from; i < to; i++) {
            target[i] -= a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
        }
    }

    /** Multiplies in place, and returns the same array. */
    public static double[] scale(double[] target, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor;
        }
        return target;
    }

    /** Takes out of a vector, in place, its parts along orthonormal vectors, and returns the length that is left. */
    public static double orthogonalize(double[] vector, List<double[]> basis) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] known : basis) {
                add(vector, -dot(vector, known), known);
            }
        }
        return norm(vector);
    }
}
