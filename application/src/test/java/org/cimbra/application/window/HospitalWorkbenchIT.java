package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** An engineer pastes equipment in, shrinks a footing, and finds both in the report. */
public class HospitalWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() {
        return Desk.suite(HospitalWorkbenchIT.class, Locale.forLanguageTag("es"));
    }

    public void testEquipmentAndFootingsReachTheReport() throws Exception {
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("hospital-2000").click());
            desk.settle();
            desk.show("components");
            desk.await(() -> desk.frame.label("components-count").requireText("15"));
            desk.paste("components", "Id\tTipo\tNivel\tPeso (kg)\nRX-7\theavy-equipment\tN2\t850,5\n");
            desk.await(() -> desk.frame.label("components-count").requireText("16"));
            desk.type("components-filter", "caldera");
            desk.frame.label("components-count").requireText("1 / 16");
            desk.frame.textBox("components-filter").deleteText();
            desk.click("components", 1, 0);
            desk.settle();
            desk.screenshot("components-es");

            desk.show("foundations");
            int before = desk.picture("foundation-plan");
            desk.enter("foundations", 0, 2, "120 cm");
            desk.await(() -> assertThat(desk.frame.table("foundations").target().getRowCount())
                    .isEqualTo(20));
            desk.await(() -> assertThat(desk.picture("foundation-plan")).isNotEqualTo(before));
            desk.screenshot("foundations-es");

            desk.show("report");
            Path report = Files.createTempDirectory("cimbra").resolve("memoria.docx");
            desk.frame.button("export-docx").click();
            desk.chooseFile(report);
            desk.await(() -> assertThat(report).exists());
            assertThat(Desk.wordsOf(report)).contains("RX-7", "Mononobe-Okabe", "NO CUMPLE");
        }
    }
}
