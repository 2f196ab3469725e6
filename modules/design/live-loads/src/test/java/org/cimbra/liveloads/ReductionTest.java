package org.cimbra.liveloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.design.testkit.TestProject.near;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.loads.LiveLoading;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.model.EndForce;
import org.cimbra.model.Member;
import org.junit.jupiter.api.Test;

/** The equation is written here as ASCE 7-16 has it in SI units: 0.25 + 4.57 / √(KLL·AT). */
class ReductionTest {
    private static TestProject reduced(int stories, double overhang, String use) {
        return Frames.grid(2, stories, 25, overhang)
                .with("liveLoads", "{'reduce': [{'case': 'V', 'use': '" + use + "'}]}");
    }

    private static void factor(JsonNode results, String path, double expected) {
        near(results, "liveLoads/items/" + path + "/factor", expected, 0.05);
    }

    @Test
    void membersAreReducedByTheirAreaDownToTheLimits() {
        JsonNode results = reduced(7, 0, "ordinary").solved();
        near(results, "liveLoads/items/C116/ordinary/area", 72, 0.01);
        near(results, "liveLoads/items/C116/ordinary/floors", 2, 0);
        factor(results, "C117/ordinary", 0.25 + 4.57 / Math.sqrt(4 * 36));
        factor(results, "C116/ordinary", 0.25 + 4.57 / Math.sqrt(4 * 72));
        factor(results, "C107/ordinary", 0.25 + 4.57 / Math.sqrt(4 * 18));
        factor(results, "C111/ordinary", 0.4);
        factor(results, "C007/ordinary", 1);
        near(results, "liveLoads/items/Y117/ordinary/area", 18, 0.01);
        near(results, "liveLoads/items/X107/ordinary/KLL", 2, 0);
        near(results, "cases/V/reactions/110/fz", 7 * 72, 0.01);
    }

    @Test
    void overhangsLowerTheElementFactor() {
        JsonNode results = reduced(1, 1, "ordinary").solved();
        Map.of("C111", 4, "C101", 3, "C001", 2, "X111", 2, "X101", 1)
                .forEach((id, factor) -> near(results, "liveLoads/items/" + id + "/ordinary/KLL", factor, 0));
    }

    @Test
    void garagesAndHeavyLoadsLoseAFifthAtMostAndAssemblyNothing() {
        for (TestProject project : List.of(
                reduced(2, 0, "garage"), reduced(2, 0, "ordinary").with("loadCases.0.slabLoads.0.pressure", "4.8"))) {
            JsonNode results = project.solved();
            factor(results, "C111/limited", 0.8);
            factor(results, "C112/limited", 1);
        }
        assertThat(reduced(1, 0, "ordinary")
                        .with("loadCases.0.slabLoads.0.pressure", "4.78")
                        .solved()
                        .at("/liveLoads/items/C111")
                        .has("ordinary"))
                .isTrue();
        assertThat(reduced(1, 0, "assembly").solved().at("/liveLoads/items")).isEmpty();
        assertThat(reduced(1, 0, "ordinary")
                        .with("loadCases.0.jointLoads", "[{'joint': '111', 'fz': -9}]")
                        .solved()
                        .at("/liveLoads/items"))
                .isEmpty();
        assertThat(reduced(1, 0, "ordinary")
                        .with("liveLoads.reduce.0.case", "'M'")
                        .messages())
                .contains("only floor live load");
    }

    @Test
    void aColumnIsReducedInItsAxialForceAlone() {
        Analysis analysis = reduced(1, 0, "ordinary").analysis();
        Member column = analysis.model().orElseThrow().members().stream()
                .filter(member -> member.id().equals("C111"))
                .findFirst()
                .orElseThrow();
        LiveLoading live = analysis.design(LiveLoading.class).orElseThrow();
        assertThat(live.reduction(column, "V", EndForce.P)).isBetween(0.630, 0.632);
        assertThat(live.reduction(column, "V", EndForce.M3)).isEqualTo(1);
        assertThat(live.reduction(column, "M", EndForce.P)).isEqualTo(1);
    }
}
