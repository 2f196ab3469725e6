package org.cimbra.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.solver.Cancellation;
import org.ejml.data.DMatrixSparseCSC;

/** Adds elements and springs into the sparse stiffness matrix of the unknowns. */
final class Assembler {
    private static final int MOST_TOUCHED = 64;

    private final Freedoms freedoms;
    private final List<Spring> springs;

    /** The upper triangle's pattern, which depends only on what is connected, with each column's rows rising. */
    private final int[] columnStart;

    private final int[] rows;

    Assembler(Assemblage parts, Freedoms freedoms) {
        this.freedoms = freedoms;
        springs = Stream.of(parts.supportSprings, parts.storySprings, parts.ties)
                .flatMap(List::stream)
                .toList();
        int[][] touched = all(parts.elements).stream()
                .map(element -> touched(element.slots()))
                .toArray(int[][]::new);
        int size = freedoms.count();
        int[] first = new int[size + 1];
        for (int[] unknowns : touched) {
            for (int unknown : unknowns) {
                first[unknown + 1]++;
            }
        }
        for (int i = 0; i < size; i++) {
            first[i + 1] += first[i];
        }
        int[] next = first.clone();
        int[] elementsAt = new int[first[size]];
        for (int e = 0; e < touched.length; e++) {
            for (int unknown : touched[e]) {
                elementsAt[next[unknown]++] = e;
            }
        }
        columnStart = new int[size + 1];
        int[] found = new int[16 * size + 16];
        int[] seenBy = new int[size];
        int count = 0;
        for (int column = 0; column < size; column++) {
            found = found.length < count + column + 1 ? Arrays.copyOf(found, 2 * (count + column + 1)) : found;
            for (int p = first[column]; p < first[column + 1]; p++) {
                for (int row : touched[elementsAt[p]]) {
                    if (row < column && seenBy[row] != column) {
                        seenBy[row] = column;
                        found[count++] = row;
                    }
                }
            }
            Arrays.sort(found, columnStart[column], count);
            found[count++] = column;
            columnStart[column + 1] = count;
        }
        rows = Arrays.copyOf(found, count);
    }

    private List<Element> all(Elements elements) {
        List<Element> all = new ArrayList<>(elements.frames());
        all.addAll(elements.shells());
        all.addAll(springs);
        return all;
    }

    /** The unknowns that move some slots. */
    private int[] touched(int[] slots) {
        int[] touched = new int[MOST_TOUCHED];
        int count = 0;
        for (int slot : slots) {
            for (int unknown : freedoms.movers[slot]) {
                int i = 0;
                while (i < count && touched[i] != unknown) {
                    i++;
                }
                touched[i] = unknown;
                count = Math.max(count, i + 1);
            }
        }
        return Arrays.copyOf(touched, count);
    }

    DMatrixSparseCSC stiffness(Elements elements) {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(freedoms.count(), freedoms.count(), rows.length);
        matrix.col_idx = columnStart;
        matrix.nz_rows = rows;
        matrix.nz_length = rows.length;
        matrix.indicesSorted = true;
        for (Element element : all(elements)) {
            add(element.slots(), element.stiffness(), matrix.nz_values);
        }
        Cancellation.check();
        return matrix;
    }

    private void add(int[] slots, double[][] k, double[] values) {
        for (int a = 0; a < slots.length; a++) {
            int[] columns = freedoms.movers[slots[a]];
            for (int b = 0; b < slots.length; b++) {
                int[] movers = freedoms.movers[slots[b]];
                for (int i = 0; i < columns.length && k[a][b] != 0; i++) {
                    for (int j = 0; j < movers.length; j++) {
                        if (movers[j] <= columns[i]) {
                            values[
                                            Arrays.binarySearch(
                                                    rows,
                                                    columnStart[columns[i]],
                                                    columnStart[columns[i] + 1],
                                                    movers[j])] +=
                                    freedoms.amounts[slots[a]][i] * k[a][b] * freedoms.amounts[slots[b]][j];
                        }
                    }
                }
            }
        }
    }
}
