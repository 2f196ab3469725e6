package org.cimbra.solver.linear.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.solver.Cancellation;
import org.cimbra.solver.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The largest eigenvalues of a symmetric positive operator, by block Lanczos with full reorthogonalization. An
 * independent count of the eigenvalues above a bound (a Sturm check) proves that none, repeated or not, was missed.
 */
public final class BlockLanczos {
    /** Eigenvalues that differ by less than this ratio are one repeated value. */
    public static final double REPEATED = 1e-6;

    private static final int BLOCK = 3;
    private static final double RESOLVED = 1e-13;

    /** An eigenvalue with its unit vector. */
    public static final class Pair {
        public final double value;
        public final double[] vector;

        Pair(double value, double[] vector) {
            this.value = value;
            this.vector = vector;
        }
    }

    private final int size;
    private final UnaryOperator<double[]> operator;
    private final DoubleToIntFunction countAbove;
    private final Random random = new Random(1);
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();
    private final List<double[]> projected = new ArrayList<>();
    private final Deque<double[]> pending = new ArrayDeque<>();

    public BlockLanczos(int size, UnaryOperator<double[]> operator, DoubleToIntFunction countAbove) {
        this.size = size;
        this.operator = operator;
        this.countAbove = countAbove;
    }

    /** At least {@code wanted} pairs where round-off can resolve them, largest first; empty if they do not converge. */
    public List<Pair> largest(int wanted) {
        return largest(wanted, 2 * wanted + 20);
    }

    /** The same from the whole space, which needs no count. It suits a small operator that costs little to apply. */
    public List<Pair> largestOfAll(int wanted) {
        return largest(wanted, size);
    }

    private List<Pair> largest(int wanted, int firstTarget) {
        addRandom(BLOCK);
        int needed = wanted;
        for (int target = firstTarget;
                basis.size() < 10 * needed + 300;
                target = basis.size() + 10 + basis.size() / 4) {
            while (basis.size() < Math.min(size, target)) {
                extend();
            }
            List<Pair> pairs = converged();
            if (basis.size() == size || reachesRoundOff(pairs, wanted)) {
                return trimmed(pairs, wanted);
            }
            if (pairs.size() >= needed) {
                double bound = pairs.get(wanted - 1).value * (1 - 100 * REPEATED);
                int existing = countAbove.applyAsInt(bound);
                int missing = existing
                        - (int) pairs.stream()
                                .filter(pair -> pair.value > bound)
                                .count();
                if (missing <= 0) {
                    return trimmed(pairs, wanted);
                }
                needed = Math.min(existing, pairs.size() + missing);
                addRandom(Math.min(missing, wanted + 20));
            }
        }
        return List.of();
    }

    private static boolean reachesRoundOff(List<Pair> pairs, int wanted) {
        return pairs.stream().limit(wanted).anyMatch(pair -> pair.value <= RESOLVED * pairs.get(0).value);
    }

    private static List<Pair> trimmed(List<Pair> pairs, int wanted) {
        double last = pairs.isEmpty() ? 0 : pairs.get(Math.min(wanted, pairs.size()) - 1).value;
        return pairs.stream()
                .filter(pair -> pair.value >= last * (1 - REPEATED) && pair.value > RESOLVED * pairs.get(0).value)
                .toList();
    }

    private void addRandom(int count) {
        for (int i = 0; i < count; i++) {
            pending.add(random.doubles(size, -1, 1).toArray());
        }
    }

    private void extend() {
        double[] next = pending.remove();
        double before = Vectors.norm(next);
        double left = Vectors.orthogonalize(next, basis);
        if (!(left > 1e-12 * before)) {
            addRandom(1);
            return;
        }
        basis.add(Vectors.scale(next, 1 / left));
        double[] image = operator.apply(next);
        images.add(image);
        projected.add(
                basis.stream().mapToDouble(known -> Vectors.dot(known, image)).toArray());
        pending.add(image.clone());
    }

    /** The leading Ritz pairs, up to the first whose residual is not yet small. */
    private List<Pair> converged() {
        int count = basis.size();
        DMatrixRMaj small = new DMatrixRMaj(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                small.set(i, j, projected.get(i)[j]);
                small.set(j, i, projected.get(i)[j]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, true, true);
        List<Pair> pairs = new ArrayList<>();
        if (!eigen.decompose(small)) {
            return pairs;
        }
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .toList();
        double largest = eigen.getEigenvalue(order.get(0)).real;
        for (int index : order) {
            Cancellation.check();
            double value = eigen.getEigenvalue(index).real;
            DMatrixRMaj weights = Objects.requireNonNull(eigen.getEigenVector(index));
            double[] vector = new double[size];
            double[] residual = new double[size];
            for (int i = 0; i < count; i++) {
                Vectors.add(vector, weights.get(i), basis.get(i));
                Vectors.add(residual, weights.get(i), images.get(i));
            }
            Vectors.add(residual, -value, vector);
            if (count < size && Vectors.norm(residual) > 1e-8 * value + RESOLVED * largest) {
                break;
            }
            pairs.add(new Pair(value, vector));
        }
        return pairs;
    }
}
