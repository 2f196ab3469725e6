package org.cimbra.solver.linear.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;

class FactorizationTest {
    /** A cube of points, each tied to its neighbours with a random stiffness and weakly to the ground. */
    private static DMatrixSparseCSC lattice(int side, Random random) {
        int size = side * side * side;
        DMatrixSparseTriplet terms = new DMatrixSparseTriplet(size, size, 10 * size);
        for (int i = 0; i < size; i++) {
            terms.addItem(i, i, 0.01);
            for (int stride = 1; stride < size; stride *= side) {
                if (i / stride % side > 0) {
                    double stiffness = 0.5 + random.nextDouble();
                    terms.addItem(i, i, stiffness);
                    terms.addItem(i - stride, i - stride, stiffness);
                    terms.addItem(i - stride, i, -stiffness);
                }
            }
        }
        return SymmetricMatrices.sum(terms);
    }

    private static EliminationPlan plan(DMatrixSparseCSC matrix, int side) {
        return new EliminationPlan(
                matrix,
                IntStream.range(0, matrix.numCols)
                        .mapToObj(i -> IntStream.of(i % side, i / side % side, i / side / side)
                                .asDoubleStream()
                                .toArray())
                        .toArray(double[][]::new));
    }

    @Property(seed = "6", tries = 8)
    void agreesWithDenseAlgebra(@ForAll @IntRange(min = 2, max = 7) int side, @ForAll long seed) {
        Random random = new Random(seed);
        int size = side * side * side;
        DMatrixSparseCSC matrix = SymmetricMatrices.shifted(
                lattice(side, random),
                -1.234,
                DoubleStream.generate(() -> 1).limit(size).toArray());
        DMatrixRMaj dense = new DMatrixRMaj(size, size);
        IntStream.range(0, size * size)
                .forEach(k -> dense.data[k] = matrix.get(Math.min(k / size, k % size), Math.max(k / size, k % size)));
        DMatrixRMaj load = new DMatrixRMaj(random.doubles(size).toArray());
        DMatrixRMaj expected = new DMatrixRMaj(size, 1);
        assertThat(CommonOps_DDRM.solve(dense, load, expected)).isTrue();
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, true);
        assertThat(eigen.decompose(dense)).isTrue();

        Factorization factors = new Factorization(plan(matrix, side), matrix, 0);
        assertThat(factors.solve(load.data)).containsExactly(expected.data, within(1e-6));
        assertThat(factors.negativePivots())
                .isEqualTo(IntStream.range(0, size)
                        .filter(i -> eigen.getEigenvalue(i).real < 0)
                        .count());
    }

    @Test
    void aMatrixThatIsSharedAmongCoresGivesBackAKnownSolution() {
        Random random = new Random(3);
        DMatrixSparseCSC matrix = lattice(18, random);
        EliminationPlan plan = plan(matrix, 18);
        assertThat(plan.branches).hasSizeGreaterThan(2);
        double[] known = random.doubles(matrix.numCols).toArray();
        Factorization factors = new Factorization(plan, matrix, 0);
        assertThat(factors.solve(SymmetricMatrices.times(matrix, known))).containsExactly(known, within(1e-9));
        for (int step : new int[] {0, matrix.numCols - 1}) {
            int unknown = IntStream.range(0, known.length)
                    .filter(i -> plan.step[i] == step)
                    .findFirst()
                    .orElseThrow();
            double[] unit = new double[known.length];
            unit[unknown] = 1;
            assertThat(factors.solveAt(new int[] {unknown}, new double[] {1})[0])
                    .isCloseTo(factors.solve(unit)[unknown], within(1e-12));
        }
    }

    @Test
    void fillsFarLessThanABandWould() {
        assertThat(plan(lattice(20, new Random(1)), 20).storage()).isLessThan(8000L * 400 * 6 / 10);
    }
}
