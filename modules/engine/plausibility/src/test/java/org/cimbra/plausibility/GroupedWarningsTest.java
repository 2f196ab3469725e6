package org.cimbra.plausibility;

import static org.assertj.core.api.Assertions.assertThat;

import org.cimbra.model.read.ModelReader;
import org.cimbra.project.Findings;
import org.junit.jupiter.api.Test;

/** The model's own checks report each kind of warning once. */
class GroupedWarningsTest {
    @Test
    void namesTheFirstFewAndCountsTheRest() {
        Office office = Office.sound();
        for (int k = 1; k <= 9; k++) {
            office = office.adding("joints", "{'id': 'X" + k + "', 'x': " + (10 + k) + ", 'y': 0, 'z': 1}");
        }
        Findings findings = new Findings();
        assertThat(ModelReader.read(office.project(), findings)).isPresent();
        assertThat(findings.list()).hasSize(1);
        assertThat(findings.list().get(0).place()).containsExactly("joints", "X1");
        assertThat(findings.list().get(0).message().english())
                .endsWith("Likewise 8 more, among them \"X2\", \"X3\", \"X4\", \"X5\", \"X6\".");
    }
}
