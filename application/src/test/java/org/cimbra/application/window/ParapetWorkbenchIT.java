package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.swing.JTextArea;
import org.example.parapets.ParapetPackage;

/** A design module from outside fails a check, and the workbench says so. */
public class ParapetWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() throws IOException {
        Path cluster = Files.createTempDirectory("cimbra").resolve("parapets");
        ParapetPackage.unpack(cluster, "= " + ParapetPackage.version());
        System.setProperty(
                "cluster.path.final", System.getProperty("cluster.path.final") + File.pathSeparator + cluster);
        return Desk.suite(ParapetWorkbenchIT.class, Locale.ENGLISH);
    }

    public void testItsFailureIsTheVerdict() throws Exception {
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("open").click());
            desk.chooseFile(ParapetPackage.failingProject(Files.createTempDirectory("cimbra")));
            desk.await(() -> assertThat(desk.frame.label("verdict").text()).startsWith("Checks that FAIL: 1 of"));
            desk.show("problems");
            desk.await(() -> assertThat(desk.robot
                            .finder()
                            .findAll(component -> component instanceof JTextArea text
                                    && text.isShowing()
                                    && text.getText().contains("Slenderness of parapet P1")))
                    .hasSize(1));
            desk.screenshot("module-from-outside");
        }
    }
}
