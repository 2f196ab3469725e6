package org.cimbra.solver.linear.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fill-reducing ordering. It cuts the unknowns in two across the axis where the fewest are coupled, orders both
 * halves the same way, and puts the cut last. Unknowns without a position, such as rigid floors, come last of all.
 */
final class NestedDissection {
    private static final int LEAF = 24;

    private final int[][] neighbours;
    private final double[][] positions;
    private final int[] side;
    private final List<int[]> blocks = new ArrayList<>();
    private int lastSide;

    private NestedDissection(int[][] neighbours, double[][] positions) {
        this.neighbours = neighbours;
        this.positions = positions;
        this.side = new int[positions.length];
    }

    /** The unknowns in the order of elimination, in blocks that are each treated as dense. */
    static List<int[]> order(int[][] neighbours, double[][] positions) {
        NestedDissection dissection = new NestedDissection(neighbours, positions);
        dissection.dissect(IntStream.range(0, positions.length)
                .filter(i -> positions[i].length > 0)
                .toArray());
        dissection.emit(IntStream.range(0, positions.length)
                .filter(i -> positions[i].length == 0)
                .toArray());
        return dissection.blocks;
    }

    private static final class Cut {
        final int[] rest;
        final int[] separator;
        final int[] other;

        Cut(int[] rest, int[] separator, int[] other) {
            this.rest = rest;
            this.separator = separator;
            this.other = other;
        }

        double cost() {
            return (separator.length + 1.0) / (Math.min(rest.length, other.length) + separator.length / 2.0 + 1);
        }
    }

    private void dissect(int[] unknowns) {
        List<Cut> cuts = new ArrayList<>();
        for (int axis = 0; axis < 3 && unknowns.length > LEAF; axis++) {
            addCuts(unknowns, axis, cuts);
        }
        if (cuts.isEmpty()) {
            emit(unknowns);
            return;
        }
        Cut best = Collections.min(cuts, Comparator.comparingDouble(Cut::cost));
        dissect(best.rest);
        dissect(best.other);
        emit(best.separator);
    }

    private void addCuts(int[] unknowns, int axis, List<Cut> cuts) {
        double[] sorted = new double[unknowns.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = positions[unknowns[i]][axis];
        }
        Arrays.sort(sorted);
        double median = sorted[sorted.length / 2];
        double threshold = median == sorted[0] ? Math.nextUp(median) : median;
        int below = 0;
        while (below < sorted.length && sorted[below] < threshold) {
            below++;
        }
        int[] low = new int[below];
        int[] high = new int[sorted.length - below];
        int lows = 0;
        int highs = 0;
        for (int unknown : unknowns) {
            if (positions[unknown][axis] < threshold) {
                low[lows++] = unknown;
            } else {
                high[highs++] = unknown;
            }
        }
        if (high.length > 0) {
            cuts.add(cut(high, low));
            cuts.add(cut(low, high));
        }
    }

    /** The cut whose separator is the part of one half that touches the other. */
    private Cut cut(int[] half, int[] other) {
        int mark = ++lastSide;
        for (int unknown : other) {
            side[unknown] = mark;
        }
        int[] arranged = new int[half.length];
        int free = 0;
        int touching = half.length;
        for (int unknown : half) {
            boolean touches = false;
            for (int n = 0; n < neighbours[unknown].length && !touches; n++) {
                touches = side[neighbours[unknown][n]] == mark;
            }
            arranged[touches ? --touching : free++] = unknown;
        }
        return new Cut(Arrays.copyOf(arranged, free), Arrays.copyOfRange(arranged, free, half.length), other);
    }

    private void emit(int[] block) {
        if (block.length > 0) {
            blocks.add(block);
        }
    }
}
