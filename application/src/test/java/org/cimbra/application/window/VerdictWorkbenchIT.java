package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;

/** An engineer reads what is left of a building, takes it on, and corrects how the building was read. */
public class VerdictWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() {
        return Desk.suite(VerdictWorkbenchIT.class, Locale.ENGLISH);
    }

    public void testTakesOnWhatIsLeftAndCorrectsTheReading() throws Exception {
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("new").requireVisible());
            desk.shortcut(KeyEvent.VK_O);
            desk.chooseFile(Desk.ROOT.resolve("examples/six-storey-guatemala-city.cimbra"));
            desk.await(() -> assertThat(desk.frame.label("verdict").text()).startsWith("INCOMPLETE"));
            desk.clickProblem("The project has no wind");
            awaitVerdict(desk, "Not checked or not answered: 4.");
            desk.screenshot("verdict-en");
            for (String id : List.of("wind", "members.steel", "supports", "no-components")) {
                desk.type("note-" + id, "Annex B");
                desk.settle();
            }
            awaitVerdict(desk, "PASSES");
            desk.shortcut(KeyEvent.VK_Z);
            awaitVerdict(desk, "Not checked or not answered: 1. Taken on by others: 3.");

            desk.show("building");
            desk.choose("building-base", "N1");
            desk.settle();
            desk.screenshot("building-en");
            assertThat(desk.saveAs(Files.createTempDirectory("cimbra").resolve("noted.cimbra")))
                    .contains("members.steel", "\"base\"")
                    .doesNotContain("no-components");
            desk.clickProblem("named as the seismic base, but it moves");
        }
    }

    private static void awaitVerdict(Desk desk, String words) throws InterruptedException {
        desk.await(
                () -> assertThat(desk.frame.textBox("coverage-verdict").text()).contains(words));
    }
}
