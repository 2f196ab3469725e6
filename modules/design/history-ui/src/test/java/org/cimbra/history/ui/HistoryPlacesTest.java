package org.cimbra.history.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cimbra.project.Place;
import org.cimbra.workbench.Destination;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryPlacesTest {
    @ParameterizedTest
    @CsvSource({"historyCases H1, history", "historySettings, history", "loadCases H1, project"})
    void aProblemLeadsToItsWindow(String words, String window) {
        assertThat(Destination.of(Place.of(List.of(words.split(" ", -1)))).windowId())
                .isEqualTo(window);
    }
}
