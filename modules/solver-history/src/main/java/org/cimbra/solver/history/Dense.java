package org.cimbra.solver.history;

/** The inner loops on plain arrays. */
final class Dense {
    private Dense() {}

    static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (i < a.length ? a[i] * b[i] : 0);
    }

    static void add(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length && factor != 0; i++) {
            target[i] += factor * source[i];
        }
    }
}
