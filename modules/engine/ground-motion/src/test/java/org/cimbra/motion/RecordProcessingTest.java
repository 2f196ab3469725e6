package org.cimbra.motion;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.cimbra.base.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filters against Butterworth's gain, and the baseline against a known drift. */
class RecordProcessingTest {
    /** Two passes of order four leave 1/2 at the corner, 1/257 an octave outside it and 256/257 an octave inside. */
    @ParameterizedTest
    @CsvSource({"2, 0, 2, 128.5", "2, 0, 1, 1", "2, 0, 4, 256", "0, 5, 5, 128.5", "0, 5, 10, 1", "0, 5, 2.5, 256"})
    void aSineIsScaledAndNotShifted(double highPass, double lowPass, double hertz, double in257) {
        Accelerogram sine = Signals.sine(0.01, 30, hertz);
        assertArrayEquals(
                Arrays.copyOfRange(sine.times(in257 / 257).samples(), 1400, 1600),
                Arrays.copyOfRange(
                        new RecordProcessing(false, highPass, lowPass)
                                .apply(sine)
                                .samples(),
                        1400,
                        1600),
                1e-7);
    }

    @Test
    void theEndOfARecordDoesNotWrapOntoItsStart() {
        Accelerogram late = Signals.of(0.01, 10.23, t -> t > 10 ? 1 : 0);
        assertEquals(0, new RecordProcessing(false, 0, 5).apply(late).at(0), 1e-9);
    }

    /** Whole cycles of a cosine leave the ground at rest where it began, so only the added line is taken out. */
    @Test
    void theBaselineTakesOutAStraightDrift() {
        DoubleUnaryOperator clean = t -> 0.1 * Math.cos(2 * Math.PI * t);
        assertArrayEquals(
                Signals.of(0.01, 10, clean).samples(),
                new RecordProcessing(true, 0, 0)
                        .apply(Signals.of(0.01, 10, t -> clean.applyAsDouble(t) + 0.02 - 0.003 * t))
                        .samples(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"-1, 0", "5, 5", "6, 5", "0, 50.1", "50, 0"})
    void cornersOutsideTheRecordAreRefused(double highPass, double lowPass) {
        assertThatThrownBy(() -> new RecordProcessing(false, highPass, lowPass).apply(Signals.sine(0.01, 1, 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("50");
    }
}
