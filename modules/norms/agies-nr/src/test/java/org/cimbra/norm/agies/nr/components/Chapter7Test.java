package org.cimbra.norm.agies.nr.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.data.Offset;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** NR-3:2000 chapter 7. The forces are Ao·Cc·P·W, and for equipment also θc·θi, with θi = 1 + 4 / 10. */
class Chapter7Test {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final SampleComponent SAMPLE = SampleComponent.of(
            Map.of("spectrum.Ao", 0.4, "protectionLevel", "D", "workClass", "important", "x.period", 0.5));

    /** Cc, then P for ordinary, important and essential works, and the cuadro that gives them. */
    @ParameterizedTest
    @CsvSource({
        "stair-wall, 1.5, 0.5, 1, 1.5, 7.1",
        "corridor-wall, 0.9, 0.5, 1, 1.5, 7.1",
        "partition, 0.6, 0.5, 1, 1.5, 7.1",
        "heavy-cantilever-partition, 3, 0.5, 1, 1.5, 7.1",
        "light-cantilever-partition, 1.5, 0.5, 1, 1.5, 7.1",
        "interior-fitting, 0.9, 0.5, 1, 1.5, 7.1",
        "interior-fixing, 3, 0.5, 1, 1.5, 7.1",
        "exterior-panel, 0.9, 1, 1, 1.5, 7.1",
        "parapet, 3, 1, 1, 1.5, 7.1",
        "canopy, 1.5, 0.5, 1, 1.5, 7.1",
        "veneer, 3, 0.5, 1, 1.5, 7.1",
        "exterior-fixing, 3, 0.5, 1, 1.5, 7.1",
        "ceiling, 0.6, 0.5, 1, 1.5, 7.1",
        "soffit, 0.9, 1, 1, 1.5, 7.1",
        "suspended-lamp, 0.67, 0, 1, 1.5, 7.2",
        "suspended-fixing, 3, 0.5, 1, 1.5, 7.1",
        "hanging-object, 1.5, 0.5, 1, 1.5, 7.2",
        "fire-system, 2, 1.5, 1.5, 1.5, 7.2",
        "emergency-generator, 2, 1.5, 1.5, 1.5, 7.2",
        "life-support, 3, 1.5, 1.5, 1.5, 7.2",
        "boiler, 2, 0.5, 1, 1.5, 7.2",
        "pressure-tank, 2, 0.5, 1, 1.5, 7.2",
        "transformer, 2, 0.5, 1, 1.5, 7.2",
        "communication, 2, 0.5, 1, 1.5, 7.2",
        "antenna, 2, 0.5, 1, 1.5, 7.2",
        "machinery, 1.5, 0.5, 1, 1.5, 7.2",
        "swinging-object, 1.5, 0.5, 1, 1.5, 7.2",
        "heavy-equipment, 1.5, 0.5, 1, 1.5, 7.2",
        "major-pipe, 0.67, 0, 1, 1.5, 7.2",
        "lamp, 0.67, 0, 1, 1.5, 7.2",
        "minor-pipe, 0, 0, 0, 0, 7.2",
        "short-hanger-pipe, 0, 0, 0, 0, 7.2"
    })
    void everyRowGivesItsForces(
            String type, double cc, double ordinary, double important, double essential, String table) {
        Map.of("ordinary", ordinary, "important", important, "essential", essential)
                .forEach((work, p) -> {
                    SampleComponent.Sized sized = SAMPLE.with("workClass", work).sized(type, "");
                    double force = 0.4 * cc * p * (table.equals("7.2") ? 1.4 : 1) * 1000;
                    assertThat(sized.required()).isEqualTo(p > 0);
                    assertThat(sized.number("Fp")).isCloseTo(force, EXACT);
                    assertThat(sized.number("Fv")).isCloseTo(force / 2, EXACT);
                    assertThat(sized.find("supportForce").map(TracedValue::number))
                            .isEqualTo(Optional.of(4000.0).filter(held -> type.matches("(hanging|swinging)-object")));
                });
    }

    @Test
    void thereAreNoOtherRows() {
        assertThat(new Chapter7().types()).hasSize(32);
    }

    @ParameterizedTest
    @CsvSource({
        "workClass, utility, 0.5",
        "workClass, critical, 1.5",
        "category, I, 0.5",
        "category, II, 0.5",
        "category, III, 1",
        "category, IV, 1.5"
    })
    void otherClassesOfWorkTakeTheNearestColumn(String id, String work, double p) {
        assertThat(SAMPLE.without("workClass")
                        .with(id, work)
                        .sized("partition", "")
                        .number("Fp"))
                .isCloseTo(0.4 * 0.6 * p * 1000, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"A, 0", "B, 0", "C, 1200", "E, 1200"})
    void levelsAAndBAreExempt(String level, double force) {
        SampleComponent.Sized sized = SAMPLE.with("protectionLevel", level).sized("parapet", "");
        assertThat(sized.required()).isEqualTo(force > 0);
        assertThat(sized.number("Fp")).isCloseTo(force, EXACT);
    }

    @Test
    void anotherNormLendsItsSpectrumAtZeroAndIsAskedForItsLevel() {
        SampleComponent.Sized sized =
                SAMPLE.with("otherNorm", "yes").without("protectionLevel").sized("parapet", "");
        assertThat(sized.number("Fp")).isCloseTo(0.3 * 3 * 1000, EXACT);
        assertThat(sized.warnings()).containsExactly("question");
    }

    /** Cuadro 7.3 doubles the force from 0.6 to 1.4 times the building's period. */
    @ParameterizedTest
    @CsvSource({
        "direct, 0.5, 1",
        "restrained, 0.5, 1",
        "ground, 0.5, 1",
        "elastic, 0.299, 1",
        "elastic, 0.3, 2",
        "elastic, 0.7, 2",
        "elastic, 0.701, 1"
    })
    void anElasticMountingResonates(String mounting, double period, double factor) {
        assertThat(SAMPLE.sized("boiler", "'mounting': '" + mounting + "', 'period': " + period)
                        .number("Fp"))
                .isCloseTo(0.4 * 2 * factor * 1.4 * 1000, EXACT);
    }

    @Test
    void thePeriodFollowsFromTheStiffnessAndMayMatchEitherDirection() {
        SampleComponent.Sized sized =
                SAMPLE.with("y.period", 2).sized("boiler", "'mounting': 'elastic', 'stiffness': 1000");
        assertThat(sized.number("Tc")).isCloseTo(2 * Math.PI / Math.sqrt(9.80665), EXACT);
        assertThat(sized.number("thetaC")).isEqualTo(2);
    }

    @Test
    void anUnknownPeriodIsTakenAsResonant() {
        assertThat(List.of(
                        SAMPLE.sized("boiler", "'mounting': 'elastic'"),
                        SAMPLE.without("x.period").sized("boiler", "'mounting': 'elastic', 'period': 0.01")))
                .allSatisfy(sized -> {
                    assertThat(sized.number("thetaC")).isEqualTo(2);
                    assertThat(sized.warnings()).containsExactly("question");
                });
        assertThat(SAMPLE.sized("boiler", "'period': 0.5").warnings()).containsExactly("unused-key");
    }

    @Test
    void aFloorsMotionTakesThePlaceOfTheGroundAndBothAmplifications() {
        SampleComponent shaken = SAMPLE.with("floor", 0.7).with("workClass", "essential");
        assertThat(shaken.sized("boiler", "").number("Fp")).isCloseTo(0.7 * 2 * 1.5 * 1000, EXACT);
        assertThat(shaken.sized("boiler", "'mounting': 'elastic', 'period': 0.2")
                        .number("Fp"))
                .isCloseTo(0.9 * 2 * 1.5 * 1000, EXACT);
        assertThatThrownBy(() -> shaken.sized("boiler", "'mounting': 'elastic'"))
                .isInstanceOf(InputException.class);
    }

    @Test
    void partitionsFollowTheDriftOrHalfOfItInOrdinaryWorks() {
        SampleComponent swaying = SAMPLE.with("storyDrift", 0.06).with("serviceStoryDrift", 0.01);
        SampleComponent.Sized partition = swaying.sized("partition", "");
        assertThat(List.of(partition.number("displacement"), partition.number("fixingDisplacement")))
                .containsExactly(0.06, 0.01);
        assertThat(partition.reminders()).contains("§7.2.3", "§7.2.4", "§7.2.5");
        assertThat(swaying.with("workClass", "ordinary").sized("partition", "").number("displacement"))
                .isEqualTo(0.03);
        assertThat(swaying.sized("ceiling", "").find("fixingDisplacement")).isEmpty();
        assertThat(swaying.sized("boiler", "").find("displacement")).isEmpty();
    }

    @Test
    void refusesAComponentWithoutATypeAndAWorkWithoutAClass() {
        assertThatThrownBy(() -> SAMPLE.sized("", "")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> SAMPLE.without("workClass").sized("boiler", ""))
                .isInstanceOf(InputException.class);
    }
}
