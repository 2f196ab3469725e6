package org.cimbra.norm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cimbra.base.Text;
import org.junit.jupiter.api.Test;

class SpectrumTest {

    @Test
    void periodsHoldEachCornerOnceAndEndAtTheLongest() {
        Spectrum spectrum = new Spectrum("s", Text.EMPTY, period -> 1, List.of(0.15, 0.2000001, 4.0));
        assertThat(spectrum.periods(0.3, 0.1)).containsExactly(0.0, 0.1, 0.15, 0.2000001, 0.3);
    }
}
