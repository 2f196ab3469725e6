package org.cimbra.components.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cimbra.project.Place;
import org.cimbra.workbench.Destination;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentPlacesTest {
    @ParameterizedTest
    @CsvSource({"components C1, components", "componentSettings alongside, components", "members C1, project"})
    void aProblemLeadsToItsWindow(String words, String window) {
        assertThat(Destination.of(Place.of(List.of(words.split(" ", -1)))).windowId())
                .isEqualTo(window);
    }
}
