package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** In Spanish: a project whose norm is missing, names that look like markup, and the older norm's form. */
public class SpanishWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() {
        return Desk.suite(SpanishWorkbenchIT.class, Locale.forLanguageTag("es"));
    }

    public void testAMissingNormKeepsItsDataAndAnotherCanBeChosen() throws Exception {
        String original = Files.readString(Desk.ROOT.resolve("examples/plug-in/story-model-lima.cimbra"))
                .replace("\"N4\"", "\"<html><b>Ñ&\"");
        Path file = Files.writeString(Files.createTempDirectory("cimbra").resolve("lima.cimbra"), original);
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("open").requireText("Abrir…"));
            desk.frame.button("open").click();
            desk.chooseFile(file);
            desk.await(() ->
                    desk.frame.comboBox("norm").requireSelection(Pattern.compile("peru-e030-2018 \\(no instalada\\)")));
            desk.await(() -> desk.frame.label("verdict").requireText("Los datos no se pueden usar. Errores: 1."));
            desk.shortcut(KeyEvent.VK_S);
            desk.await(() -> assertThat(file.resolveSibling("lima.cimbra.bak")).exists());
            assertThat(Files.readString(file)).isEqualToIgnoringWhitespace(original);

            desk.choose("norm", "AGIES NR-3.*");
            desk.type("Ao", "1,250");
            assertThat(desk.frame.textBox("Ao-remark").text()).contains("puede ser 1250 o 1.250");
            desk.type("Ao", "0,4");
            desk.type("Af", "0,15");
            desk.type("TA", "0,12");
            desk.type("TB", "0,52");
            desk.await(() -> assertThat(desk.peaks("spectrum", "Y")).containsEntry("Sismo básico (cedencia)", 1.0));
            for (String system : List.of("x.system", "y.system")) {
                desk.choose(system, "E1 cajón: concreto reforzado");
            }
            desk.await(() ->
                    assertThat(desk.frame.textBox("x.q2-remark").text()).isEqualTo("Modelo: ejes estructurales: 2."));
            desk.show("tables");
            desk.choose("table", "Pesos y centros por nivel");
            assertThat(desk.frame.table("results").contents()[0][0]).isEqualTo("<html><b>Ñ&");
            desk.screenshot("tables-es");
            desk.shortcut(KeyEvent.VK_S);
            desk.await(() -> desk.frame.requireTitle("lima.cimbra — Cimbra"));
        }
    }
}
