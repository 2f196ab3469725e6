package org.cimbra.solver.linear.sparse;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** The ordering and the shape of the factor, worked out once for all matrices with one pattern. */
public final class EliminationPlan {
    /** Multiplications below which a factorization is left to one core. */
    private static final double SHARED_WORK = 2e7;

    /** The latest plan, since an edit of sections or loads leaves the pattern as it was. */
    private static volatile SoftReference<EliminationPlan> latest = new SoftReference<>(null);

    /** The step at which each unknown is eliminated. */
    final int[] step;

    /** For each front, the steps of its rows, rising; its own pivots come first. */
    final int[][] rows;

    final int[] pivots;

    /** For each front, the earlier fronts whose remainders it takes in. */
    final List<List<Integer>> children = new ArrayList<>();

    /** The most rows in a front. */
    final int widest;

    /** Sets of fronts that do not wait for one another, the largest first, and the fronts that come after them all. */
    final List<int[]> branches = new ArrayList<>();

    final int[] trunk;

    private final int[] columnStart;
    private final int[] terms;
    private final double[][] positions;

    /** The same as a new plan, without the work if the last one asked for was alike. */
    public static EliminationPlan of(DMatrixSparseCSC pattern, double[][] positions) {
        EliminationPlan plan = latest.get();
        if (plan == null
                || !Arrays.equals(plan.columnStart, pattern.col_idx)
                || !Arrays.equals(plan.terms, pattern.nz_rows)
                || !Arrays.deepEquals(plan.positions, positions)) {
            plan = new EliminationPlan(pattern, positions);
            latest = new SoftReference<>(plan);
        }
        return plan;
    }

    /** {@code positions} holds x, y and z for each unknown, or nothing for one that is coupled to very many. */
    public EliminationPlan(DMatrixSparseCSC pattern, double[][] positions) {
        columnStart = pattern.col_idx;
        terms = pattern.nz_rows;
        this.positions = positions;
        int[][] neighbours = neighbours(pattern);
        List<int[]> blocks = NestedDissection.order(neighbours, positions);
        step = new int[positions.length];
        rows = new int[blocks.size()][];
        pivots = blocks.stream().mapToInt(block -> block.length).toArray();
        int[] frontOfStep = new int[step.length];
        int next = 0;
        for (int front = 0; front < pivots.length; front++) {
            children.add(new ArrayList<>());
            for (int unknown : blocks.get(front)) {
                frontOfStep[next] = front;
                step[unknown] = next++;
            }
        }
        BitSet reached = new BitSet(step.length);
        for (int front = 0; front < pivots.length; front++) {
            reached.clear();
            for (int unknown : blocks.get(front)) {
                reached.set(step[unknown]);
                for (int neighbour : neighbours[unknown]) {
                    reached.set(step[neighbour]);
                }
            }
            for (int child : children.get(front)) {
                for (int row : rows[child]) {
                    reached.set(row);
                }
            }
            reached.clear(0, step[blocks.get(front)[0]]);
            rows[front] = reached.stream().toArray();
            if (rows[front].length > pivots[front]) {
                children.get(frontOfStep[rows[front][pivots[front]]]).add(front);
            }
        }
        widest = Arrays.stream(rows).mapToInt(front -> front.length).max().orElse(0);
        trunk = divide();
    }

    /** Fills {@link #branches} with subtrees that each hold a small share of the work, and returns what is left. */
    private int[] divide() {
        double[] work = new double[rows.length];
        double total = 0;
        for (int front = 0; front < work.length; front++) {
            work[front] = pivots[front] * Math.pow(rows[front].length, 2);
            total += work[front];
            for (int child : children.get(front)) {
                work[front] += work[child];
            }
        }
        double most = total < SHARED_WORK ? 0 : total / 12;
        int[] branchOf = IntStream.range(0, work.length).toArray();
        for (int front = work.length - 1; front >= 0; front--) {
            for (int child : children.get(front)) {
                branchOf[child] = work[front] <= most ? branchOf[front] : child;
            }
        }
        Map<Integer, List<Integer>> byRoot = IntStream.range(0, work.length)
                .filter(front -> work[front] <= most)
                .boxed()
                .collect(Collectors.groupingBy(front -> branchOf[front]));
        byRoot.entrySet().stream()
                .sorted(Comparator.comparingDouble(branch -> -work[branch.getKey()]))
                .forEach(branch -> branches.add(
                        branch.getValue().stream().mapToInt(Integer::intValue).toArray()));
        return IntStream.range(0, work.length)
                .filter(front -> work[front] > most)
                .toArray();
    }

    /** Whether these unknowns are all in the last front, as those of rigid floors are. */
    public boolean areLast(int[] unknowns) {
        return Arrays.stream(unknowns).allMatch(unknown -> step[unknown] >= rows[rows.length - 1][0]);
    }

    /** How many numbers a factor holds. */
    public long storage() {
        return IntStream.range(0, pivots.length)
                .mapToLong(front -> (long) pivots[front] * rows[front].length)
                .sum();
    }

    private static int[][] neighbours(DMatrixSparseCSC upper) {
        int[] degree = new int[upper.numCols];
        for (int column = 0; column < upper.numCols; column++) {
            for (int p = upper.col_idx[column]; p < upper.col_idx[column + 1]; p++) {
                degree[column]++;
                degree[upper.nz_rows[p]]++;
            }
        }
        int[][] neighbours = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
        for (int column = 0; column < upper.numCols; column++) {
            for (int p = upper.col_idx[column]; p < upper.col_idx[column + 1]; p++) {
                int row = upper.nz_rows[p];
                neighbours[column][--degree[column]] = row;
                neighbours[row][--degree[row]] = column;
            }
        }
        return neighbours;
    }
}
