package org.cimbra.solver.linear.sparse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cimbra.solver.Cancellation;
import org.ejml.data.DMatrixSparseCSC;

/** L·D·Lᵀ of a sparse symmetric matrix, by the multifrontal method. It reports its pivots instead of trusting them. */
public final class Factorization {
    private final EliminationPlan plan;
    private final double[][][] columns;
    private final double[] pivot;

    /** A pivot below {@code tolerance} times its original diagonal term counts as vanished. */
    public Factorization(EliminationPlan plan, DMatrixSparseCSC upper, double tolerance) {
        this.plan = plan;
        int size = plan.step.length;
        columns = new double[plan.rows.length][][];
        pivot = new double[size];
        double[] vanishing = new double[size];
        double[] diagonal = SymmetricMatrices.diagonal(upper);
        for (int i = 0; i < size; i++) {
            vanishing[plan.step[i]] = tolerance * Math.abs(diagonal[i]);
        }
        DMatrixSparseCSC lower = SymmetricMatrices.permutedLower(upper, plan.step);
        Map<Integer, Front> waiting = new HashMap<>();
        int[] local = new int[size];
        for (int f = 0; f < columns.length; f++) {
            int[] rows = plan.rows[f];
            for (int i = 0; i < rows.length; i++) {
                local[rows[i]] = i;
            }
            Front front = new Front(rows, plan.pivots[f]);
            for (int j = 0; j < plan.pivots[f]; j++) {
                for (int p = lower.col_idx[rows[j]]; p < lower.col_idx[rows[j] + 1]; p++) {
                    front.columns[j][local[lower.nz_rows[p]]] += lower.nz_values[p];
                }
            }
            for (int child : plan.children.get(f)) {
                front.absorb(Objects.requireNonNull(waiting.remove(child)), local);
            }
            front.eliminate(pivot, vanishing);
            columns[f] = front.columns;
            waiting.put(f, front);
        }
    }

    /** By Sylvester's law, the number of negative eigenvalues. */
    public int negativePivots() {
        return (int) Arrays.stream(pivot).filter(d -> d < 0).count();
    }

    /** The unknowns whose pivots vanished. Solutions hold them at zero. */
    public int[] vanished() {
        return IntStream.range(0, pivot.length)
                .filter(i -> Double.isInfinite(pivot[plan.step[i]]))
                .toArray();
    }

    public boolean isPositiveDefinite() {
        return Arrays.stream(pivot).allMatch(d -> d > 0 && Double.isFinite(d));
    }

    public double[] solve(double[] rightSide) {
        Cancellation.check();
        double[] x = new double[pivot.length];
        for (int i = 0; i < x.length; i++) {
            x[plan.step[i]] = rightSide[i];
        }
        double[] work = new double[x.length];
        for (int f = 0; f < columns.length; f++) {
            int[] rows = gather(f, x, work);
            for (int j = 0; j < columns[f].length; j++) {
                Vectors.add(work, -work[j], columns[f][j], j + 1, rows.length);
                work[j] /= pivot[rows[j]];
            }
            for (int i = 0; i < rows.length; i++) {
                x[rows[i]] = work[i];
            }
        }
        for (int f = columns.length - 1; f >= 0; f--) {
            int[] rows = gather(f, x, work);
            for (int j = columns[f].length - 1; j >= 0; j--) {
                work[j] -= Vectors.dot(columns[f][j], work, j + 1, rows.length);
                x[rows[j]] = work[j];
            }
        }
        Arrays.setAll(work, i -> x[plan.step[i]]);
        return work;
    }

    private int[] gather(int front, double[] x, double[] work) {
        int[] rows = plan.rows[front];
        for (int i = 0; i < rows.length; i++) {
            work[i] = x[rows[i]];
        }
        return rows;
    }
}
