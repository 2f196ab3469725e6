package org.cimbra.manual.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualPageTest {
    @ParameterizedTest
    @CsvSource({
        "README.md, docs/steel.md, docs/steel.md",
        "docs/workbench.md, norms.md#overrides, docs/norms.md",
        "docs/workbench.md, #modelling, docs/workbench.md",
        "docs/steel.md, ../README.md, README.md"
    })
    void aLinkIsTakenFromItsPage(String page, String link, String named) {
        assertThat(ManualPage.linked(page, link)).isEqualTo(named);
    }

    @Test
    void aPageHasItsTablesAndPictures() {
        assertThat(ManualPage.html("docs/workbench.md").orElseThrow()).contains("<h1>", "<table");
        assertThat(ManualPage.html("docs/primeros-pasos.md").orElseThrow()).containsPattern("<img[^>]* width=\"\\d+\"");
    }

    @Test
    void aPlainFileIsShownAsItIsAndAnUnknownOneNotAtAll() {
        assertThat(ManualPage.html("LICENSE").orElseThrow()).startsWith("<pre>");
        assertThat(ManualPage.html("docs/none.md")).isEmpty();
    }
}
