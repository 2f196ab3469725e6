package org.cimbra.solver.history;

/** The inner loops on plain arrays. */
final class Dense {
    private Dense() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void add(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length && factor != 0; i++) {
            target[i] += factor * source[i];
        }
    }
}
