package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.steel.SectionSizing;
import org.cimbra.steel.SteelDesign;
import org.junit.jupiter.api.Test;

/** The example warehouse, which needs the steel and wind modules together. */
class SteelWarehouseTest {
    @Test
    void aLightFrameIsJudgedByItsWeight() {
        TestProject warehouse = TestProject.example("steel-warehouse").with("seismic.category", "'IV'");
        JsonNode light = warehouse.solved();
        assertThat(light.at("/seismic/protectionLevel").asText()).isEqualTo("E");
        assertThat(light.at("/seismic/x/systemAllowed").asBoolean()).isTrue();
        TestProject heavy = warehouse.with("loadCases.0.selfWeight", "8");
        assertThat(heavy.solved().at("/seismic/x/systemAllowed").asBoolean()).isFalse();
        assertThat(heavy.messages()).contains("kg/m², against 100");
    }

    @Test
    void sizingMakesAFailingBuildingPassAndAHeavyOneLighter() {
        TestProject warehouse = TestProject.example("steel-warehouse");
        for (String shape : List.of("W10X12", "W18X211")) {
            Json.Obj start = warehouse
                    .with("sections.0.name", "'" + shape + "'")
                    .with("sections.1.name", "'" + shape + "'")
                    .project();
            Analysis before = new TestProject(start).analysis();
            Analysis after = new TestProject(SectionSizing.size(start, TestProject.analyser(), note -> {})).analysis();
            assertThat(after.verdict().exitCode()).isZero();
            assertThat(before.verdict().exitCode() == 1
                            || after.design(SteelDesign.class).orElseThrow().weight()
                                    < 0.3
                                            * before.design(SteelDesign.class)
                                                    .orElseThrow()
                                                    .weight())
                    .isTrue();
        }
    }
}
