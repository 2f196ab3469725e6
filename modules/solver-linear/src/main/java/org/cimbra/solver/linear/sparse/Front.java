package org.cimbra.solver.linear.sparse;

import org.cimbra.solver.Cancellation;

/**
 * One dense step of a multifrontal factorization. Pivot columns and remainder rows share their indices, which lets the
 * compiler vectorize the inner loop.
 */
final class Front {
    private static final int PANEL = 32;

    /** The pivot columns; after elimination, those of the unit lower factor. */
    final double[][] columns;

    /** The lower triangle by rows, for the rows past the pivots. */
    private final double[][] remainder;

    private final int[] rows;

    Front(int[] rows, int pivots) {
        this.rows = rows;
        columns = new double[pivots][rows.length];
        remainder = new double[rows.length][];
        for (int row = pivots; row < rows.length; row++) {
            remainder[row] = new double[row + 1];
        }
    }

    /** Adds what is left of an earlier front; {@code local} gives this front's row for each step. */
    void absorb(Front child, int[] local) {
        int first = child.columns.length;
        for (int i = first; i < child.rows.length; i++) {
            int row = local[child.rows[i]];
            double[] source = child.remainder[i];
            for (int j = first; j <= i; j++) {
                int column = local[child.rows[j]];
                if (column < columns.length) {
                    columns[column][row] += source[j];
                } else {
                    remainder[row][column] += source[j];
                }
            }
        }
    }

    /**
     * Eliminates the pivots and writes them by step into {@code pivot}. One that is no larger than its {@code vanishing}
     * size becomes infinite, which holds its unknown at zero.
     */
    void eliminate(double[] pivot, double[] vanishing) {
        int count = columns.length;
        for (int start = 0; start < count; start += PANEL) {
            Cancellation.check();
            int end = Math.min(count, start + PANEL);
            for (int j = start; j < end; j++) {
                double[] column = columns[j];
                subtract(column, j, rows.length, j, start, j, pivot);
                double d = Math.abs(column[j]) > vanishing[rows[j]] ? column[j] : Double.POSITIVE_INFINITY;
                pivot[rows[j]] = d;
                for (int i = j + 1; i < rows.length; i++) {
                    column[i] /= d;
                }
            }
            for (int j = end; j < count; j++) {
                subtract(columns[j], j, rows.length, j, start, end, pivot);
            }
            for (int i = count; i < rows.length; i++) {
                subtract(remainder[i], count, i + 1, i, start, end, pivot);
            }
        }
    }

    /** Takes the pivots from {@code start} to {@code end} out of a stretch of row or column {@code line}. */
    private void subtract(double[] target, int from, int to, int line, int start, int end, double[] pivot) {
        int p = start;
        for (; p + 3 < end; p += 4) {
            double a = multiplier(p, line, pivot);
            double b = multiplier(p + 1, line, pivot);
            double c = multiplier(p + 2, line, pivot);
            double d = multiplier(p + 3, line, pivot);
            if (a != 0 || b != 0 || c != 0 || d != 0) {
                subtractFour(target, from, to, p, a, b, c, d);
            }
        }
        for (; p < end; p++) {
            Vectors.add(target, -multiplier(p, line, pivot), columns[p], from, to);
        }
    }

    private void subtractFour(double[] target, int from, int to, int p, double a, double b, double c, double d) {
        double[] first = columns[p];
        double[] second = columns[p + 1];
        double[] third = columns[p + 2];
        double[] fourth = columns[p + 3];
        for (int i = from; i < to; i++) {
            target[i] -= a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
        }
    }

    private double multiplier(int p, int line, double[] pivot) {
        double entry = columns[p][line];
        return entry == 0 ? 0 : entry * pivot[rows[p]];
    }
}
