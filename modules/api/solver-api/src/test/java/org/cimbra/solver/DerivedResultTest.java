package org.cimbra.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cimbra.base.Direction;
import org.cimbra.model.Story;
import org.junit.jupiter.api.Test;

/** Results that are scaled, enveloped and added. */
class DerivedResultTest {
    private static final Story STORY = new Story(0, "N1", 3, 3, true);

    private static CaseResult result(double... values) {
        return new DerivedResult(false, pick -> values.clone());
    }

    @Test
    void forcesAndMotionsTakeTheirOwnFactors() {
        CaseResult scaled = DerivedResult.scaled(result(1, 1, 1, 1, 1, 1, 1, 1, 1), 2, 5);
        assertThat(scaled.story(STORY)).containsExactly(5, 5, 5, 5, 5, 2, 2, 2, 2);
        assertThat(scaled.baseShear(Direction.Y)).isEqualTo(2);
        assertThat(scaled.maxDrift(STORY, Direction.X)).isEqualTo(5);
        assertThat(scaled.isPeak()).isFalse();
    }

    @Test
    void anEnvelopeKeepsTheGreatestMagnitudes() {
        CaseResult greatest =
                DerivedResult.greatest(List.of(result(-4, 1), result(3, -2)), List.of(result(7, -9), result(-8, 0)));
        assertThat(greatest.baseShear()).containsExactly(4, 2);
        assertThat(greatest.sway(STORY)).containsExactly(8, 9);
        assertThat(greatest.isPeak()).isTrue();
    }

    @Test
    void magnitudesNeverCancel() {
        assertThat(DerivedResult.magnitudeSum(result(-4, 1), result(3, -2)).baseShear())
                .containsExactly(7, 3);
    }
}
