package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** An engineer fills the cover in, chooses sections, adds a note, edits the model and saves the report at once. */
public class ReportWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() {
        return Desk.suite(ReportWorkbenchIT.class, Locale.forLanguageTag("es"));
    }

    public void testTheSavedReportIsOfTheProjectAsItIs() throws Exception {
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("story-model-antigua").click());
            desk.settle();
            desk.show("report");
            desk.await(() -> desk.frame.label("report-status").requireText(Pattern.compile("\\d+ páginas")));
            String all = desk.frame.label("report-status").text();
            desk.type("report-office", "=1+1");
            desk.frame.tabbedPane("report-settings").selectTab(1);
            desk.frame.checkBox("section-model").uncheck();
            desk.await(() -> assertThat(desk.frame.label("report-status").text())
                    .endsWith("páginas")
                    .isNotEqualTo(all));
            desk.screenshot("report-es");
            desk.choose("siteClass", "D.*");
            desk.frame.textBox("note").enterText("Visto bueno");

            Path folder = Files.createTempDirectory("cimbra");
            desk.frame.button("export-docx").click();
            desk.chooseFile(folder.resolve("memoria"));
            desk.await(() -> assertThat(folder.resolve("memoria.docx")).exists());
            assertThat(Desk.wordsOf(folder.resolve("memoria.docx")))
                    .contains("=1+1", "Visto bueno", "D: suelo firme", "Secciones omitidas")
                    .doesNotContain("Figura 4.1. El modelo");
            desk.frame.button("export-xlsx").click();
            desk.chooseFile(folder.resolve("memoria"));
            desk.await(() -> assertThat(folder.resolve("memoria.xlsx")).isNotEmptyFile());
            desk.shortcut(KeyEvent.VK_P);
            desk.chooseFile(folder.resolve("memoria"));
            desk.await(() -> assertThat(folder.resolve("memoria.pdf")).isNotEmptyFile());
        }
    }
}
