package org.cimbra.foundations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.design.testkit.TestProject.near;
import static org.cimbra.foundations.Projects.grid;
import static org.cimbra.foundations.Projects.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** NR-3:2000 §6.3. */
class ProtectionLevelRulesTest {
    private static final String PILES = "{'countX': 2, 'countY': 2, 'spacing': 2}";

    private static List<String> ends(JsonNode results) {
        List<String> ends = new ArrayList<>();
        results.at("/foundations/ties")
                .forEach(
                        tie -> ends.add(tie.get("from").asText() + tie.get("to").asText()));
        return ends;
    }

    /** Ec. 6.1, with the dead load at 1.2 + 0.2. */
    @Test
    void aTieTakesAQuarterOfAoTimesTheHeavierColumn() {
        JsonNode results = grid("C").solved();
        assertThat(ends(results)).containsExactlyInAnyOrder("A1B1", "A1A2", "A2B2", "B1C1", "B1B2", "B2C2", "C1C2");
        for (JsonNode tie : results.at("/foundations/ties")) {
            near(tie, "tieForce", 0.4 / 4 * 1.4 * 100 * (tie.get("to").asText().charAt(0) - 'A' + 1), 1e-6);
        }
    }

    @Test
    void levelBTiesOnlyPileCapsAndLevelANothing() {
        JsonNode b = grid("B").with("foundations.footings.0.piles", PILES).solved();
        assertThat(ends(b)).containsExactlyInAnyOrder("A1B1", "A1A2");
        assertThat(verdicts(b, "Requirements for piles")).containsExactly("not-checked");
        assertThat(verdicts(b, "Geotechnical advice")).isEmpty();
        JsonNode a = grid("A").with("foundations.footings.0.piles", PILES).solved();
        assertThat(ends(a)).isEmpty();
        assertThat(verdicts(a, "Requirements for piles")).isEmpty();
    }

    @Test
    void theEngineersOwnTiesMustReachEveryFooting() {
        String two = "{'from': 'A1', 'to': 'A2'}, {'from': 'B1', 'to': 'B2'}";
        assertThat(verdicts(grid("C").with("foundations.ties", "[" + two + "]").solved(), "Footings are tied"))
                .containsExactly("fails");
        assertThat(verdicts(
                        grid("C")
                                .with("foundations.ties", "[" + two + ", {'from': 'C1', 'to': 'C2'}]")
                                .solved(),
                        "Footings are tied"))
                .containsExactly("passes");
        assertThat(grid("C")
                        .with("foundations.ties", "[" + two + ", {'from': 'A2', 'to': 'A1'}]")
                        .messages())
                .contains("repeats another");
    }

    @Test
    void levelCNeedsAStudyAndLevelDHasAPendingClause() {
        JsonNode c = grid("C").solved();
        assertThat(verdicts(c, "Geotechnical advice")).containsExactly("not-checked");
        assertThat(verdicts(c, "Foundations at levels D")).isEmpty();
        JsonNode d = grid("D").with("foundations.geotechnicalStudy", "true").solved();
        assertThat(verdicts(d, "Geotechnical advice")).containsExactly("passes");
        assertThat(verdicts(d, "Foundations at levels D")).containsExactly("not-checked");
    }

    @Test
    void withNoLevelThoseOfLevelDApply() {
        assertThat(verdicts(grid("A").without("seismic.protectionLevel").solved(), "Foundations at levels D"))
                .containsExactly("not-checked");
    }

    @Test
    void aSupportWithNoFootingIsNotChecked() {
        assertThat(verdicts(grid("C").without("foundations.footings.5").solved(), "Other supports"))
                .containsExactly("not-checked");
    }

    /** The spectrum of NSE 2 starts at 0.4 Scd. */
    @Test
    void anotherNormLendsItsSpectrumAtZeroPeriod() {
        JsonNode results = grid("C").with("seismic", """
                {'norm': 'agies-nse-2018', 'hazard': '2020', 'municipality': 'Guatemala', 'department': 'Guatemala', 'siteClass': 'D', 'category': 'II',
                 'x': {'system': 'E1-concrete-DA'}, 'y': {'system': 'E1-concrete-DA'}}""").solved();
        JsonNode tie = results.at("/foundations/ties/0");
        near(
                tie,
                "tieForce",
                0.4
                        * results.at("/seismic/spectrum/Scd").asDouble()
                        / 4
                        * tie.get("Pm").asDouble(),
                1e-6);
    }

    @Test
    void tiesJoinNeighboursFromLevelC() {
        TestProject hospital = TestProject.example("hospital-2000");
        JsonNode ties = hospital.solved().at("/foundations/ties");
        assertThat(ties).hasSize(4 * 4 + 5 * 3);
        ties.forEach(tie -> near(tie, "tieForce", 0.1 * tie.get("Pm").asDouble(), 1e-6));
        assertThat(hospital.with("seismic.protectionLevel", "'B'").solved().at("/foundations/ties"))
                .isEmpty();
    }
}
