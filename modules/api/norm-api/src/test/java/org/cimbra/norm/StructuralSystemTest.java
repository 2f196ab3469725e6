package org.cimbra.norm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructuralSystemTest {

    @Test
    void readsItsDetailingFromACell() {
        StructuralSystem dual = StructuralSystem.of("dual", "STEEL_DUAL_FRAMES  STEEL_ECCENTRIC_BRACES");
        assertThat(Stream.of(StructuralSystem.Detailing.values()).filter(dual::has))
                .containsExactlyInAnyOrder(
                        StructuralSystem.Detailing.STEEL_DUAL_FRAMES,
                        StructuralSystem.Detailing.STEEL_ECCENTRIC_BRACES);
        assertThat(StructuralSystem.of("walls", "").detailing()).isEmpty();
    }

    @Test
    void aMisspeltRuleIsNotDropped() {
        assertThatThrownBy(() -> StructuralSystem.of("dual", "STEEL_DUAL"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 90, 0", "20, 20, 70, 20", "100, 80, 10, 10", "165, 15, 75, 15"})
    void anAxisKnowsItsAngleToEachDirection(double degrees, double toX, double toY, double nearer) {
        StructuralAxis axis = new StructuralAxis(degrees, 1, false);
        assertThat(List.of(axis.skew(Direction.X), axis.skew(Direction.Y), axis.skew()))
                .containsExactly(toX, toY, nearer);
    }
}
