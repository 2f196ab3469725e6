package org.cimbra.norm.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.norm.method.FakeSheet.BASIS;
import static org.cimbra.norm.method.FakeSheet.value;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.norm.Response;
import org.cimbra.norm.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModalCasesTest {
    private static final Offset<Double> EXACT = within(1e-9);

    private final FakeSheet sheet = new FakeSheet();
    private final FakeStructure structure = FakeStructure.weighing(100);
    private final Response modal = structure.push(Direction.X, List.of(68.0), List.of(0.0));

    @ParameterizedTest
    @CsvSource({"100, 85, 1.25", "80, 68, 1", "50, 68, 1"})
    void liftsTheShearToAShareOfTheStaticOneAndNeverLowersIt(double staticShear, double design, double scale) {
        assertThat(ModalCases.scale(
                                sheet, modal, Direction.X, value("baseShear", staticShear), value("floor", 0.85), BASIS)
                        .number())
                .isCloseTo(scale, EXACT);
        assertThat(sheet.written("designShear")).isCloseTo(design, EXACT);
        assertThat(sheet.written("modalShear")).isEqualTo(68);
    }

    private Verdict participation(double captured) {
        return ModalCases.checkParticipation(
                sheet,
                new FakeStructure(structure.stories(), true, captured, Map.of()),
                Direction.X,
                value("required", 0.9));
    }

    @ParameterizedTest
    @CsvSource({"0.9, PASSES", "0.899, FAILS", "0.01, FAILS"})
    void checksTheCapturedMass(double captured, Verdict verdict) {
        assertThat(participation(captured)).isEqualTo(verdict);
    }

    @Test
    void refusesModesThatMissTheDirection() {
        assertThatThrownBy(() -> participation(0.0099)).isInstanceOf(InputException.class);
    }

    /** The static torque of 100 · 0.5 adds 50 / 5 to the shear at the edge. */
    @Test
    void theDesignCaseHasTheStaticTorsion() {
        DesignCases cases = ModalCases.publish(structure, "RS", modal, StaticCases.probe(structure, Direction.X, 0.05));
        assertThat(structure.published()).containsOnlyKeys("RSX", "RSX+e");
        assertThat(cases.ids()).containsExactly("RSX+e");
        assertThat(cases.peak()).isTrue();
        assertThat(cases.worst(response -> response.maxDrift(structure.levels().get(0), Direction.X)))
                .isCloseTo(78 / 3000.0, EXACT);
    }

    @Test
    void aPlaneModelHasOneCase() {
        assertThat(ModalCases.publish(structure, "RS", modal, StaticCases.probe(structure.plane(), Direction.X, 0.05)))
                .isEqualTo(new DesignCases(Direction.X, "RSX", List.of("RSX"), List.of(modal), true));
    }
}
