package org.cimbra.steel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.project.Place;
import org.cimbra.steel.SteelDesign;
import org.cimbra.workbench.Destination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteelPlacesTest {
    @ParameterizedTest
    @CsvSource({"steel, steel", "steel.sections #1, steel", "design.members #2, steel", "members C1, project"})
    void aProblemLeadsToItsWindow(String words, String window) {
        assertThat(Destination.of(Place.of(List.of(words.split(" ", -1)))).windowId())
                .isEqualTo(window);
    }

    @Test
    void theSteelsChecksLeadToItsWindowAndTheNormsDoNot() {
        Analysis analysis = TestProject.example("steel-warehouse")
                .without("wind")
                .without("ash")
                .analysis();
        List<Destination> destinations = analysis.design(SteelDesign.class).orElseThrow().traces().stream()
                .flatMap(trace -> trace.checks().stream())
                .map(check -> Destination.of(check, analysis.designs()).orElseThrow())
                .toList();
        assertThat(destinations).extracting(Destination::windowId).containsOnly("steel");
        assertThat(destinations).anyMatch(destination -> destination.place().isUnder("members"));
        assertThat(analysis.assessment().orElseThrow().checks())
                .isNotEmpty()
                .allMatch(check -> Destination.of(check, analysis.designs()).isEmpty());
    }
}
