package org.cimbra.solver.linear.sparse;

import java.util.stream.IntStream;
import org.cimbra.solver.Cancellation;
import org.cimbra.solver.Vectors;
import org.ejml.data.DMatrixSparseCSC;

/**
 * One dense step of a multifrontal factorization. Pivot columns and remainder rows share their indices, which lets the
 * compiler vectorize the inner loop.
 */
final class Front {
    private static final int PANEL = 32;

    /** Fronts with fewer rows are not worth sharing among cores. */
    private static final int SHARED_ROWS = 160;

    private static final int STRIPES = 8;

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

    /** Adds the matrix's own terms; {@code local} gives this front's row for each step. */
    void take(DMatrixSparseCSC lower, int[] local) {
        for (int j = 0; j < columns.length; j++) {
            for (int p = lower.col_idx[rows[j]]; p < lower.col_idx[rows[j] + 1]; p++) {
                columns[j][local[lower.nz_rows[p]]] += lower.nz_values[p];
            }
        }
    }

    /** Adds what is left of an earlier front. */
    void absorb(Front child, int[] local) {
        int first = child.columns.length;
        int[] here = new int[child.rows.length];
        int past = first;
        for (int i = first; i < here.length; i++) {
            here[i] = local[child.rows[i]];
            past += here[i] < columns.length ? 1 : 0;
        }
        for (int i = first; i < here.length; i++) {
            absorbRow(child.remainder[i], here, first, past);
        }
    }

    /** The terms before {@code past} fall in pivot columns. */
    private void absorbRow(double[] source, int[] here, int first, int past) {
        int row = here[source.length - 1];
        for (int j = first; j < Math.min(past, source.length); j++) {
            columns[here[j]][row] += source[j];
        }
        double[] target = remainder[row];
        for (int j = past; j < source.length; j++) {
            target[here[j]] += source[j];
        }
    }

    /** Eliminates the pivots and writes them by step into {@code pivot}. One that is no larger than its {@code vanishing}
     * size becomes infinite, which holds its unknown at zero.
     */
    void eliminate(double[] pivot, double[] vanishing, boolean shared) {
        int count = columns.length;
        for (int start = 0; start < count; start += PANEL) {
            Cancellation.check();
            int end = Math.min(count, start + PANEL);
            for (int j = start; j < end; j++) {
                double[] column = columns[j];
                subtract(column, j, rows.length, j, start, j, pivot);
                double d = Math.abs(column[j]) > vanishing[rows[j]] ? column[j] : Double.POSITIVE_INFINITY;
                pivot[rows[j]] = d;
                divide(column, j + 1, d);
            }
            int first = start;
            if (shared && rows.length - end >= SHARED_ROWS) {
                IntStream.range(0, STRIPES).parallel().forEach(stripe -> update(first, end, stripe, STRIPES, pivot));
            } else {
                update(start, end, 0, 1, pivot);
            }
        }
    }

    private static void divide(double[] column, int from, double by) {
        for (int i = from; i < column.length; i++) {
            column[i] /= by;
        }
    }

    /** Takes a panel of pivots out of one stripe of the later columns and rows. */
    private void update(int start, int end, int stripe, int stripes, double[] pivot) {
        for (int line = end + stripe; line < rows.length; line += stripes) {
            if (line < columns.length) {
                subtract(columns[line], line, rows.length, line, start, end, pivot);
            } else {
                subtract(remainder[line], columns.length, line + 1, line, start, end, pivot);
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
                Vectors.subtractFour(target, from, to, columns, p, a, b, c, d);
            }
        }
        for (; p < end; p++) {
            Vectors.add(target, -multiplier(p, line, pivot), columns[p], from, to);
        }
    }

    private double multiplier(int p, int line, double[] pivot) {
        double entry = columns[p][line];
        return entry == 0 ? 0 : entry * pivot[rows[p]];
    }
}
