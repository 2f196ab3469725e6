package org.cimbra.solver.linear.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** The ordering and the shape of the factor, worked out once for all matrices with one pattern. */
public final class EliminationPlan {
    /** The step at which each unknown is eliminated. */
    final int[] step;

    /** For each front, the steps of its rows, rising; its own pivots come first. */
    final int[][] rows;

    final int[] pivots;

    /** For each front, the earlier fronts whose remainders it takes in. */
    final List<List<Integer>> children = new ArrayList<>();

    /** {@code positions} holds x, y and z for each unknown, or nothing for one that is coupled to very many. */
    public EliminationPlan(DMatrixSparseCSC pattern, double[][] positions) {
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
                Arrays.stream(rows[child]).forEach(reached::set);
            }
            reached.clear(0, step[blocks.get(front)[0]]);
            rows[front] = reached.stream().toArray();
            if (rows[front].length > pivots[front]) {
                children.get(frontOfStep[rows[front][pivots[front]]]).add(front);
            }
        }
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
