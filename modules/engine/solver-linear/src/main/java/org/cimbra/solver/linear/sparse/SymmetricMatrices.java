package org.cimbra.solver.linear.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Operations on symmetric matrices of which the upper triangle, with every diagonal term, is stored. */
public final class SymmetricMatrices {
    private SymmetricMatrices() {}

    public static double[] times(DMatrixSparseCSC upper, double[] x) {
        double[] product = new double[x.length];
        for (int column = 0; column < x.length; column++) {
            double sum = 0;
            for (int p = upper.col_idx[column]; p < upper.col_idx[column + 1]; p++) {
                int row = upper.nz_rows[p];
                product[row] += upper.nz_values[p] * x[column];
                sum += row == column ? 0 : upper.nz_values[p] * x[row];
            }
            product[column] += sum;
        }
        return product;
    }

    /** The matrix whose terms are the sums of the triplets at each place. */
    public static DMatrixSparseCSC sum(DMatrixSparseTriplet terms) {
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(terms, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        return matrix.copy();
    }

    public static double[] diagonal(DMatrixSparseCSC upper) {
        return IntStream.range(0, upper.numCols)
                .mapToDouble(i -> upper.unsafe_get(i, i))
                .toArray();
    }

    /** A copy with a multiple of a diagonal matrix added. */
    public static DMatrixSparseCSC shifted(DMatrixSparseCSC upper, double factor, double[] diagonal) {
        DMatrixSparseCSC shifted = upper.copy();
        for (int i = 0; i < diagonal.length; i++) {
            shifted.nz_values[shifted.nz_index(i, i)] += factor * diagonal[i];
        }
        return shifted;
    }

    /** The rows and columns of some unknowns, given in rising order. */
    public static DMatrixSparseCSC restricted(DMatrixSparseCSC upper, int[] unknowns) {
        DMatrixSparseTriplet terms = new DMatrixSparseTriplet(unknowns.length, unknowns.length, unknowns.length);
        for (int column = 0; column < unknowns.length; column++) {
            for (int p = upper.col_idx[unknowns[column]]; p < upper.col_idx[unknowns[column] + 1]; p++) {
                int row = Arrays.binarySearch(unknowns, upper.nz_rows[p]);
                if (row >= 0) {
                    terms.addItem(row, column, upper.nz_values[p]);
                }
            }
        }
        return sum(terms);
    }

    /** The product xᵀ·A·x. */
    public static double energy(DMatrixSparseCSC upper, double[] x) {
        double sum = 0;
        for (int column = 0; column < x.length; column++) {
            for (int p = upper.col_idx[column]; p < upper.col_idx[column + 1]; p++) {
                int row = upper.nz_rows[p];
                sum += (row == column ? 1 : 2) * upper.nz_values[p] * x[row] * x[column];
            }
        }
        return sum;
    }

    static DMatrixSparseCSC permutedLower(DMatrixSparseCSC upper, int[] step) {
        DMatrixSparseTriplet terms = new DMatrixSparseTriplet(step.length, step.length, upper.nz_length);
        for (int column = 0; column < step.length; column++) {
            for (int p = upper.col_idx[column]; p < upper.col_idx[column + 1]; p++) {
                int row = step[upper.nz_rows[p]];
                terms.addItem(Math.max(row, step[column]), Math.min(row, step[column]), upper.nz_values[p]);
            }
        }
        return DConvertMatrixStruct.convert(terms, (DMatrixSparseCSC) null);
    }
}
