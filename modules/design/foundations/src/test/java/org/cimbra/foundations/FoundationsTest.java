package org.cimbra.foundations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.design.testkit.TestProject.near;
import static org.cimbra.foundations.Projects.column;
import static org.cimbra.foundations.Projects.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** Soil pressures and pile loads under rigid footings, by statics. */
class FoundationsTest {
    @Test
    void theShearActsOverTheFootingsThicknessToo() {
        near(column(20).solved(), "foundations/footings/Z/service/pressure", 100 + 20 * 3.5 / (2 * 4 / 6.0), 1e-6);
    }

    @Test
    void partialContactFailsTheCheck() {
        JsonNode results = column(60).solved();
        near(results, "foundations/footings/Z/service/pressure", 2 * 400 / (3 * 2 * (1 - 60 * 3.5 / 400)), 1e-4);
        assertThat(results.get("status").asInt()).isEqualTo(1);
    }

    @Test
    void anOverturnedFootingHasNoPressure() {
        JsonNode results = column(130).solved();
        assertThat(results.at("/foundations/footings/Z/service").has("pressure"))
                .isFalse();
        assertThat(results.get("status").asInt()).isEqualTo(1);
    }

    @Test
    void pilesShareTheMomentByTheirLever() {
        near(
                column(20)
                        .with("foundations.footings.0.piles", "{'countX': 2, 'countY': 2, 'spacing': 1.4}")
                        .solved(),
                "foundations/footings/Z/service/pileLoad",
                100 + 70 / 1.4 / 2,
                1e-6);
    }

    private static JsonNode service(TestProject project) {
        return project.solved().at("/foundations/footings/Z/service");
    }

    @Test
    void theFootingAndItsFillAddTheirWeight() {
        TestProject buried = column(0).with("foundations.fillWeight", "16").with("foundations.footings.0.fill", "1.5");
        near(
                service(buried.without("foundations.concreteWeight")),
                "pressure",
                100 + 0.5 * 2.4 * 9.80665 + 1.5 * 16,
                1e-6);
        near(service(buried.with("foundations.concreteWeight", "20")), "ratio", (100 + 10 + 24) / 200.0, 1e-6);
    }

    @Test
    void momentsAboutBothAxesAddAtACorner() {
        JsonNode footing = service(
                column(20).with("loadCases.0.jointLoads.0.fy", "-10").with("foundations.footings.0.sizeX", "3"));
        near(footing, "pressure", 400 / 6.0 + 70 / (2 * 9 / 6.0) + 35 / (3 * 4 / 6.0), 1e-6);
        near(footing, "contact", 1, 0);
    }

    @Test
    void aTurnedFootingTakesTheMomentOnItsOwnAxes() {
        JsonNode footing = service(column(20).with("foundations.footings.0.angle", "30"));
        near(footing, "ex", 70 / 400.0 * Math.sqrt(3) / 2, 1e-6);
        near(footing, "ey", 70 / 400.0 / 2, 1e-6);
    }

    @Test
    void movingTheFootingUnderTheResultantEvensThePressure() {
        near(service(column(20).with("foundations.footings.0.x", "0.175")), "pressure", 100, 1e-6);
    }

    @Test
    void aStripFootingCarriesItsWall() {
        TestProject wall = TestProject.of("""
                'stories': [{'id': 'N1', 'elevation': 3}], 'materials': [{'id': 'c', 'E': 25e6, 'nu': 0.2, 'unitWeight': 25}], 'mesh': {'wall': 2},
                'walls': [{'id': 'W', 'story': 'N1', 'from': [0, 0], 'to': [4, 0], 'thickness': 0.2, 'material': 'c'}],
                'loadCases': [{'id': 'D', 'type': 'dead', 'selfWeight': 1, 'storyLoads': [{'story': 'N1', 'fx': 5}]}],
                'foundations': {'concreteWeight': 0, 'footings': [{'id': 'Z', 'x': 2, 'y': 0, 'sizeX': 5, 'sizeY': 1, 'thickness': 0.4}]}""");
        near(service(wall), "pressure", 60 / 5.0 + 5 * 3.4 / (25 / 6.0), 1e-4);
    }

    @Test
    void theVerdictTurnsAtTheCapacity() {
        assertThat(verdicts(column(0).with("foundations.soil.service", "100.01").solved(), "Soil pressure, service"))
                .containsExactly("passes");
        TestProject weak = column(0).with("foundations.soil.service", "99.99");
        assertThat(verdicts(weak.solved(), "Soil pressure, service")).containsExactly("fails");
        assertThat(weak.analysis()
                        .design(FoundationDesign.class)
                        .orElseThrow()
                        .worst("Z")
                        .orElseThrow()
                        .fails())
                .isTrue();
        assertThat(verdicts(column(0).without("foundations.soil").solved(), "Soil pressure"))
                .containsExactly("not-checked", "not-checked");
    }

    @Test
    void aFootingThatIsPulledUpFails() {
        assertThat(verdicts(column(0).with("loadCases.0.jointLoads.0.fz", "10").solved(), "Footings stay down"))
                .containsExactly("fails");
    }

    @Test
    void theIncidentalCapacityIsTheServiceOneUnlessGiven() {
        TestProject ash = column(0)
                .with(
                        "loadCases",
                        "[{'id': 'D', 'type': 'dead', 'jointLoads': [{'joint': 'b', 'fz': -400}]}, {'id': 'A', 'type': 'ash', 'jointLoads': [{'joint': 'b', 'fz': -80}]}]");
        near(ash.solved(), "foundations/footings/Z/incidental/ratio", 120 / 200.0, 1e-6);
        near(
                ash.with("foundations.soil.incidental", "300").solved(),
                "foundations/footings/Z/incidental/ratio",
                120 / 300.0,
                1e-6);
    }

    /** Ten tonnes on the column at 0.1 g, against a push that its sign would relieve. */
    @Test
    void aSpectrumsMomentAlwaysAddsAndOwnWeightTakesTheDeadFactor() {
        JsonNode footing = column(20)
                .with("masses", "[{'joint': 'b', 'mass': 10}]")
                .with(
                        "spectrumCases",
                        "[{'id': 'S', 'direction': 'x', 'damping': 0.05, 'combination': 'cqc', 'spectrum': [[0, 0.1], [5, 0.1]]}]")
                .with("foundations.concreteWeight", "25")
                .with(
                        "foundations.combinations",
                        "[{'id': 'mine', 'capacity': 'seismic', 'factors': {'D': 0.9, 'S': -1}}]")
                .solved()
                .at("/foundations/footings/Z/seismic");
        near(footing, "load", 0.9 * (400 + 50), 1e-4);
        near(footing, "ex", (0.9 * 20 + 9.80665) * 3.5 / 405, 1e-4);
    }

    /** Three rows along X and two along Y, 0.8 m apart: Σx² = 4 × 0.8² and Σy² = 6 × 0.4². */
    @Test
    void pilesInTensionAreHeldAgainstTheirOwnCapacity() {
        TestProject cap = column(60)
                .with("loadCases.0.jointLoads.0.fy", "10")
                .with("foundations.footings.0.piles", "{'countX': 3, 'countY': 2, 'spacing': 0.8}")
                .with("foundations.piles.service", "150");
        double fromMoments = 210 * 0.8 / (4 * 0.64) + 35 * 0.4 / (6 * 0.16);
        JsonNode results = cap.solved();
        near(results, "foundations/footings/Z/service/ratio", (400 / 6.0 + fromMoments) / 150, 1e-6);
        near(results, "foundations/footings/Z/service/pileTension", fromMoments - 400 / 6.0, 1e-6);
        assertThat(verdicts(results, "Tension in piles")).containsExactly("not-checked");
        assertThat(verdicts(results, "Moment on piles")).isEmpty();
        assertThat(verdicts(cap.with("foundations.piles.tension", "13.5").solved(), "Tension in piles"))
                .containsExactly("fails");
        assertThat(verdicts(cap.with("foundations.piles.tension", "13.6").solved(), "Tension in piles"))
                .containsExactly("passes");
    }

    @Test
    void oneRowOfPilesLeavesTheMomentAcrossItUnchecked() {
        JsonNode results = column(20)
                .with("foundations.footings.0.piles", "{'countX': 1, 'countY': 2, 'spacing': 1}")
                .solved();
        near(results, "foundations/footings/Z/service/pileLoad", 200, 1e-6);
        assertThat(verdicts(results, "Moment on piles")).containsExactly("not-checked");
    }

    @Test
    void footingsThatCannotBeBuiltAreRefused() {
        assertThat(column(0).with("foundations.footings.0.x", "1.1").messages())
                .contains("does not lie under its support");
        assertThat(column(0).with("foundations.footings.0.fill", "1").messages())
                .contains("fillWeight");
        assertThat(column(0)
                        .with("foundations.footings.0.piles", "{'countX': 2, 'countY': 2, 'spacing': 2.1}")
                        .messages())
                .contains("piles fall outside");
        assertThat(Projects.grid("A").with("foundations.footings.0.sizeY", "11").messages())
                .contains("is also on the footing");
    }
}
