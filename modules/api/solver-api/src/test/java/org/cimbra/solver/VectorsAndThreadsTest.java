package org.cimbra.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The inner loops, and the work that is shared among cores. */
class VectorsAndThreadsTest {
    @Test
    void aDotProductOfAnyLengthGivesTheSumOfSquares() {
        for (int n = 0; n < 12; n++) {
            double[] numbers = IntStream.rangeClosed(1, n).asDoubleStream().toArray();
            assertEquals(n * (n + 1.0) * (2 * n + 1) / 6, Vectors.dot(numbers, numbers), 0);
        }
    }

    @Test
    void orthogonalizingLeavesWhatTheBasisLacks() {
        double[] vector = {3, 4, 12};
        assertEquals(12, Vectors.orthogonalize(vector, List.<double[]>of(new double[] {0.6, 0.8, 0})), 1e-12);
        assertArrayEquals(new double[] {0, 0, 12}, vector, 1e-12);
    }

    @Test
    void parallelWorkKeepsItsOrderAndItsFirstError() {
        assertThat(Parallel.map(List.of(1, 2, 3, 4, 5), n -> n * n)).containsExactly(1, 4, 9, 16, 25);
        assertThatThrownBy(() -> Parallel.map(List.of("1", "first", "second"), Integer::parseInt))
                .isInstanceOf(NumberFormatException.class)
                .hasMessageContaining("first");
    }

    @Test
    void anInterruptedThreadStops() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(Cancellation::check).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
