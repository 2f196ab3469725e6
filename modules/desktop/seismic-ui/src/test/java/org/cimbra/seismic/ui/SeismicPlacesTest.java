package org.cimbra.seismic.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cimbra.project.Place;
import org.cimbra.workbench.Destination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeismicPlacesTest {
    @ParameterizedTest
    @CsvSource({
        "seismic, seismic",
        "seismic x.system, seismic",
        "assumed, values",
        "overrides R, values",
        "design.combinations U1, combinations",
        "design.members #1, project"
    })
    void aProblemLeadsToItsWindow(String words, String window) {
        assertThat(Destination.of(Place.of(List.of(words.split(" ", -1)))).windowId())
                .isEqualTo(window);
    }

    @Test
    void aValueLeadsToItsFormula() {
        assertThat(Destination.of(new Place.Traced("R", "")).windowId()).isEqualTo("trace");
    }
}
