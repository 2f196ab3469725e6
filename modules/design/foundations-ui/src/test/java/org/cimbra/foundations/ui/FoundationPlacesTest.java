package org.cimbra.foundations.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.project.Place;
import org.cimbra.workbench.Destination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoundationPlacesTest {
    @ParameterizedTest
    @CsvSource({"foundations, foundations", "foundations.ties #1, foundations", "joints A1, project"})
    void aProblemLeadsToItsWindow(String words, String window) {
        assertThat(Destination.of(Place.of(List.of(words.split(" ", -1)))).windowId())
                .isEqualTo(window);
    }

    @Test
    void aFailedBearingLeadsToItsFooting() {
        Analysis analysis = TestProject.example("steel-warehouse")
                .with(
                        "foundations",
                        "{'soil': {'service': 1}, 'footings': [{'id': 'Z1', 'joint': 'A1.0', 'sizeX': 2, 'sizeY': 2, 'thickness': 0.5}]}")
                .analysis();
        assertThat(analysis.verdict().failing().stream()
                        .flatMap(check -> Destination.of(check, analysis.designs()).stream()))
                .contains(new Destination("foundations", new Place.Entry("foundations.footings", "Z1")));
    }
}
