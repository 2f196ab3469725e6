package org.cimbra.solver.linear.sparse;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cimbra.solver.Cancellation;
import org.cimbra.solver.Parallel;
import org.cimbra.solver.Vectors;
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
        Map<Integer, Front> waiting = new ConcurrentHashMap<>();
        Parallel.forEach(plan.branches, branch -> eliminate(branch, lower, vanishing, waiting, false));
        eliminate(plan.trunk, lower, vanishing, waiting, !plan.branches.isEmpty());
    }

    /** With {@code shared}, all cores work on each front. */
    private void eliminate(
            int[] fronts, DMatrixSparseCSC lower, double[] vanishing, Map<Integer, Front> waiting, boolean shared) {
        int[] local = new int[pivot.length];
        for (int f : fronts) {
            int[] rows = plan.rows[f];
            for (int i = 0; i < rows.length; i++) {
                local[rows[i]] = i;
            }
            Front front = new Front(rows, plan.pivots[f]);
            front.take(lower, local);
            for (int child : plan.children.get(f)) {
                front.absorb(Objects.requireNonNull(waiting.remove(child)), local);
            }
            front.eliminate(pivot, vanishing, shared);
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
        substitute(x, 0);
        double[] solution = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            solution[i] = x[plan.step[i]];
        }
        return solution;
    }

    /**
     * The solution at some unknowns, for a right side that is zero at all others. It takes next to no work if they are
     * {@link EliminationPlan#areLast last}.
     */
    public double[] solveAt(int[] unknowns, double[] rightSide) {
        Cancellation.check();
        double[] x = new double[pivot.length];
        for (int i = 0; i < unknowns.length; i++) {
            x[plan.step[unknowns[i]]] = rightSide[i];
        }
        substitute(x, plan.areLast(unknowns) ? Math.max(0, columns.length - 1) : 0);
        return Arrays.stream(unknowns)
                .mapToDouble(unknown -> x[plan.step[unknown]])
                .toArray();
    }

    private void substitute(double[] x, int firstFront) {
        double[] work = new double[plan.widest];
        for (int f = firstFront; f < columns.length; f++) {
            if (isLoaded(f, x)) {
                forward(f, x, work);
            }
        }
        for (int f = columns.length - 1; f >= firstFront; f--) {
            backward(f, x, work);
        }
    }

    private boolean isLoaded(int front, double[] x) {
        int first = plan.rows[front][0];
        for (int i = first; i < first + columns[front].length; i++) {
            if (x[i] != 0) {
                return true;
            }
        }
        return false;
    }

    private void forward(int front, double[] x, double[] work) {
        int[] rows = gather(front, x, work);
        double[][] l = columns[front];
        int j = 0;
        for (; j + 3 < l.length; j += 4) {
            double a = work[j];
            double b = work[j + 1] - a * l[j][j + 1];
            double c = work[j + 2] - a * l[j][j + 2] - b * l[j + 1][j + 2];
            double d = work[j + 3] - a * l[j][j + 3] - b * l[j + 1][j + 3] - c * l[j + 2][j + 3];
            work[j + 1] = b;
            work[j + 2] = c;
            work[j + 3] = d;
            Vectors.subtractFour(work, j + 4, rows.length, l, j, a, b, c, d);
        }
        for (; j < l.length; j++) {
            Vectors.add(work, -work[j], l[j], j + 1, rows.length);
        }
        for (int i = 0; i < rows.length; i++) {
            x[rows[i]] = i < l.length ? work[i] / pivot[rows[i]] : work[i];
        }
    }

    private void backward(int front, double[] x, double[] work) {
        int[] rows = gather(front, x, work);
        double[][] l = columns[front];
        int j = l.length - 1;
        for (; j >= 3; j -= 4) {
            backFour(l, j, work, rows.length);
        }
        for (; j >= 0; j--) {
            work[j] -= Vectors.dot(l[j], work, j + 1, rows.length);
        }
        System.arraycopy(work, 0, x, rows[0], l.length);
    }

    /** Solves for pivot {@code j} and the three before it in one pass over the known values. */
    private static void backFour(double[][] l, int j, double[] work, int end) {
        double[] first = l[j];
        double[] second = l[j - 1];
        double[] third = l[j - 2];
        double[] fourth = l[j - 3];
        double a = work[j];
        double b = work[j - 1];
        double c = work[j - 2];
        double d = work[j - 3];
        for (int i = j + 1; i < end; i++) {
            double known = work[i];
            a -= first[i] * known;
            b -= second[i] * known;
            c -= third[i] * known;
            d -= fourth[i] * known;
        }
        b -= second[j] * a;
        c -= third[j] * a + third[j - 1] * b;
        work[j] = a;
        work[j - 1] = b;
        work[j - 2] = c;
        work[j - 3] = d - fourth[j] * a - fourth[j - 1] * b - fourth[j - 2] * c;
    }

    private int[] gather(int front, double[] x, double[] work) {
        int[] rows = plan.rows[front];
        for (int i = 0; i < rows.length; i++) {
            work[i] = x[rows[i]];
        }
        return rows;
    }
}
