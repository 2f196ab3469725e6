package org.cimbra.norm.agies.nse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.norm.agies.nse.Nse.assess;
import static org.cimbra.norm.agies.nse.Nse.system;

import java.util.stream.Stream;
import org.cimbra.norm.Standing;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.testkit.Outcome;
import org.cimbra.norm.testkit.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every row of Tablas 4.3.3-1 and 6.2-1, typed from the text of NSE 7.5. Here 0 is not permitted and 999 no limit. */
class SystemTablesTest {
    private static Outcome atHeight(String id, String level, double height) {
        return assess(
                TestBuilding.uniform(1, height, 1000, 0.2),
                system(id),
                "'overrides': {'protectionLevel': '" + level + "'}");
    }

    @ParameterizedTest
    @CsvSource({
        "E1-AD E7-4, 8, 3, 5.5, 999 999 999 999 999",
        "E1-AD2, 7, 3, 5.5, 999 999 50 30 0",
        "E1-DI E7-5, 4.5, 3, 4, 999 999 12 0 0",
        "E1-BD, 3.5, 3, 3, 999 999 20 0 0",
        "E11-AD, 8, 5, 5.5, 999 999 999 999 999",
        "E11-DI, 5, 3, 4.5, 999 50 0 0 0",
        "E11-BD, 3, 2.5, 3, 50 0 0 0 0",
        "E3-RED, 8, 2, 4, 999 999 50 50 30",
        "E3-RCD E7-2, 6, 2, 5, 999 999 50 50 30",
        "E3-RO E7-3, 3.25, 2, 3.25, 999 999 12 12 0",
        "E3-RP, 8, 2.5, 5, 999 999 50 50 30",
        "E3-PL, 7, 2, 6, 999 999 50 50 30",
        "E30-RE, 8, 2.5, 4, 999 999 50 50 30",
        "E30-RCA, 5, 2, 4.5, 999 999 50 50 30",
        "E30-RCB, 3, 2, 3, 999 999 0 0 0",
        "E30-PLC, 6, 2.5, 5, 999 999 50 50 30",
        "E40-RE E40-REC, 8, 2.5, 4, 999 999 999 999 999",
        "E40-RC, 7, 2.5, 5.5, 999 999 999 999 999",
        "E40-RCC, 6, 2.5, 5, 999 999 999 999 999",
        "E40-PLC, 7, 2.5, 6, 999 999 999 999 999",
        "E40-PL, 8, 2.5, 6.5, 999 999 999 999 999",
        "E41-RC, 6, 2.5, 5, 999 999 12 0 0",
        "E41-RCC, 5.5, 2.5, 4.5, 999 999 50 30 0",
        "E6-AD, 2.5, 1.25, 2.5, 12 12 12 12 12",
        "E6-BD, 1.5, 1.25, 1.25, 12 12 0 0 0",
        "E7-1, 4, 2, 3.5, 999 999 999 999 999",
        "E7-3A, 2.5, 2, 2.5, 999 999 50 50 30",
        "E7-3B, 1.5, 1, 1.5, 999 999 999 999 999",
        "E7-7, 3.5, 3, 3, 999 999 0 0 0",
        "E7A-1, 3, 2, 2.5, 999 999 50 30 30",
        "E7A-2, 2, 2, 2.5, 999 999 30 18 18",
        "E7A-3 E7A-4 E7A-8, 3, 2, 2.5, 999 999 999 999 999",
        "E7A-5, 2.5, 2, 2, 999 999 999 999 999",
        "E7A-6 E7A-11 E7A-12, 2, 2, 2, 999 999 999 999 999",
        "E7A-7, 3, 2, 2, 999 999 999 999 999",
        "E7A-9 E7A-13, 3, 1.75, 3, 999 999 999 999 999",
        "E7A-10, 3, 1.5, 3, 999 999 999 999 999",
        "E7A-14, 1.25, 2, 2.5, 999 999 15 15 15"
    })
    void hasEverySteelSystem(String ids, double r, double omega, double cd, String limits) {
        for (String id : ids.split(" ", -1)) {
            Outcome atLevelA = atHeight(id, "A", 500);
            assertThat(Stream.of("x.R", "x.Omega", "x.Cd").map(atLevelA::number))
                    .containsExactly(r, omega, cd);
            assertThat(atLevelA.basis("x.R").standing()).isEqualTo(Standing.NORM);
            assertThat(atLevelA.flag("x.systemAllowed")).isTrue();
            for (int i = 0; i < 5; i++) {
                String level = "BCDEF".substring(i, i + 1);
                double limit = Double.parseDouble(limits.split(" ", -1)[i]);
                assertThat(atHeight(id, level, Math.max(3, limit)).verdicts("System " + id + " in X"))
                        .containsExactly(limit > 0 ? Verdict.PASSES : Verdict.FAILS);
                assertThat(atHeight(id, level, limit + 0.1).verdicts("System " + id + " in X"))
                        .containsExactly(limit == 999 ? Verdict.PASSES : Verdict.FAILS);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "E1-concrete-DA, 8, 5.5, 99, PASSES",
        "E1-concrete-DI, 5, 4.5, 13, WARNING",
        "E2-concrete-DA, 6, 5, 50, PASSES",
        "E2-concrete-DL, 4, 2.5, 9, NOT_CHECKED",
        "E2-masonry-DA, 4, 3, 21, WARNING",
        "E4-concrete-DA, 7, 5.5, 99, PASSES"
    })
    void neverFailsAnotherMaterialOnARecalledHeightLimit(
            String id, double r, double cd, double height, Verdict verdict) {
        Outcome outcome = atHeight(id, "D", height);
        assertThat(Stream.of("x.R", "x.Cd").map(outcome::number)).containsExactly(r, cd);
        assertThat(outcome.basis("x.R").standing()).isNotEqualTo(Standing.NORM);
        assertThat(outcome.verdicts("System " + id + " in X")).containsExactly(verdict);
    }

    @Test
    void theEngineerMayClaimAnException() {
        assertThat(assess(
                                TestBuilding.uniform(1, 15, 1000, 0.2),
                                system("E3-RO"),
                                "'overrides': {'x.systemAllowed': true}")
                        .verdicts("System E3-RO"))
                .containsExactly(Verdict.PASSES);
    }

    @Test
    void pointsOutWhatLooksWrongOrMayBeExcepted() {
        assertThat(atHeight("E1-DI", "D", 15).toString()).contains("look swapped", "§10.1.1");
        assertThat(atHeight("E11-AD", "D", 15).note("x.Omega")).contains("ASCE 7-16 has 3");
        assertThat(atHeight("E40-RC", "D", 15).verdicts("dual")).containsExactly(Verdict.NOT_CHECKED);
    }

    @ParameterizedTest
    @CsvSource({
        "E3-RCD, lowRise, 0.025 0.025 0.02 0.015",
        "E3-RCD, cantileverMasonry, 0.01 0.01 0.01 0.01",
        "E3-RCD, masonry, 0.007 0.007 0.007 0.007",
        "E3-RCD, general, 0.02 0.02 0.015 0.01",
        "E1-concrete-DA, general, 0.02 0.02 0.02 0.015",
        "E2-masonry-DA, masonry, 0.007 0.007 0.007 0.007"
    })
    void hasEveryDriftLimit(String id, String driftClass, String limits) {
        assertThat(Stream.of("I", "II", "III", "IV")
                        .map(category -> assess(
                                TestBuilding.uniform(4, 3, 1000, 0.4),
                                "'category': '" + category + "'",
                                "'x': {'system': '" + id + "', 'driftClass': '" + driftClass + "'}"))
                        .map(outcome -> String.valueOf(outcome.number("x.driftLimit"))))
                .containsExactly(limits.split(" ", -1));
    }

    @Test
    void appliesTheNotesOfTheDriftTable() {
        String lowRise = "'x': {'system': 'E1-AD', 'driftClass': 'lowRise'}";
        TestBuilding floppy = TestBuilding.uniform(1, 4, 1000, 1.1);
        assertThat(assess(floppy, lowRise).verdicts("Drift in X")).containsExactly(Verdict.PASSES);
        assertThat(assess(floppy, lowRise, "'category': 'III'").verdicts("Drift in X"))
                .startsWith(Verdict.FAILS);
        assertThat(assess(TestBuilding.uniform(5, 3, 1000, 0.5), lowRise).messages("invalid-input"))
                .contains("four stories or fewer");
    }
}
