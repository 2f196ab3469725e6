package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.swing.JTable;
import org.assertj.swing.data.TableCell;

/** An engineer opens an example, changes it, follows a value to its clause, overrides it, undoes and saves. */
public class EnglishWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() {
        return Desk.suite(EnglishWorkbenchIT.class, Locale.ENGLISH);
    }

    public void testFromAnExampleToASavedProject() throws Exception {
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("six-storey-guatemala-city"));
            desk.screenshot("welcome-en");
            desk.frame.button("six-storey-guatemala-city").click();
            chartsFollowTheParameters(desk);
            valuesAreTracedAndOverridden(desk);
            modesAreAnimated(desk);
            propertiesAreEdited(desk);
            combinationsAreEditedAndSaved(desk);
        }
    }

    private static void awaitPlateau(Desk desk, double scd) throws InterruptedException {
        desk.await(() -> assertThat(desk.peaks("spectrum", "Y").getOrDefault("Basic earthquake", 0.0))
                .isCloseTo(scd, within(1e-9)));
    }

    private static void chartsFollowTheParameters(Desk desk) throws InterruptedException {
        awaitPlateau(desk, 0.66 * 1.43);
        desk.await(() -> desk.frame
                .label("verdict")
                .requireText("INCOMPLETE. No check fails, and 12 pass. Not checked or not answered: 4."));
        assertThat(desk.peaks("spectrum", "X").keySet()).anyMatch(label -> label.startsWith("Tx = "));
        assertThat(desk.peaks("drift", "X")).containsEntry("Limit 0.02", 0.02).containsKeys("X", "Y");
        desk.screenshot("charts-en");

        desk.type("municipality", "amatitlan");
        awaitPlateau(desk, 0.66 * 1.55);
        desk.frame.textBox("municipality").requireText("Amatitlán");

        double shear = desk.peaks("shear", "X").get("Y");
        desk.choose("y.system", "E3-RO:.*");
        desk.await(() -> desk.frame.label("verdict").requireText("Checks that FAIL: 1 of 12.*"));
        assertThat(desk.peaks("shear", "X").get("Y")).isCloseTo(shear * 6 / 3.25, withinPercentage(1e-6));

        desk.shortcut(KeyEvent.VK_Z);
        desk.shortcut(KeyEvent.VK_Z);
        awaitPlateau(desk, 0.66 * 1.43);
        desk.frame.textBox("municipality").requireText("Guatemala");
    }

    private static void valuesAreTracedAndOverridden(Desk desk) throws InterruptedException {
        desk.show("values");
        desk.type("value-search", "spectrum.scd");
        desk.frame.table("norm-values").requireRowCount(1).cell("0.9438").click();
        desk.await(() -> assertThat(desk.frame.textBox("trace-page").text())
                .contains("0.66", "1.43 g", "NSE 2-2018", "secondary"));
        desk.screenshot("trace-en");
        desk.type("override-number", "1,2");
        desk.frame.button("override-in-project").click();
        desk.show("charts");
        awaitPlateau(desk, 1.2);
        desk.show("compare");
        desk.await(() -> assertThat(desk.peaks("spectrum", "Y"))
                .containsEntry("Project", 1.2)
                .containsEntry("NR-3:2000", 1.0));
        desk.screenshot("compare-en");
    }

    private static void modesAreAnimated(Desk desk) throws InterruptedException {
        desk.show("viewer");
        desk.choose("shape", "Mode 1,.*");
        int frame = desk.picture("scene");
        desk.await(() -> assertThat(desk.picture("scene")).isNotEqualTo(frame));
        desk.frame.checkBox("animate").uncheck();
        desk.screenshot("mode-en");
    }

    private static void propertiesAreEdited(Desk desk) throws InterruptedException {
        desk.show("project");
        JTable sheet =
                desk.robot.finder().findByType(desk.frame.panel("properties").target(), JTable.class);
        desk.await(() -> assertThat(Desk.onScreen(sheet::getRowCount)).isEqualTo(16));
        Rectangle modes = Desk.onScreen(() -> sheet.getCellRect(6, 1, false));
        desk.robot.click(sheet, new Point(modes.x + modes.width / 2, modes.y + modes.height / 2));
        desk.robot.enterText("6");
        desk.robot.pressAndReleaseKey(KeyEvent.VK_ENTER);
        // The undeformed shape, six modes, three load cases and ten earthquakes.
        desk.await(() -> desk.frame.comboBox("shape").requireItemCount(1 + 6 + 3 + 10));
    }

    private static void combinationsAreEditedAndSaved(Desk desk) throws Exception {
        desk.show("combinations");
        desk.frame
                .table("combination-grid")
                .cell(TableCell.row(0).column(1))
                .requireValue("1.4")
                .enterValue("1,5");
        desk.await(() -> desk.frame.button("restore-combinations").requireEnabled());
        Path file = Files.createTempDirectory("cimbra").resolve("my project.cimbra");
        desk.shortcut(KeyEvent.VK_S);
        desk.chooseFile(file);
        desk.await(() -> desk.frame.requireTitle("my project.cimbra — Cimbra"));
        assertThat(Files.readString(file))
                .contains("\"overrides\": {\"spectrum.Scd\": 1.2}", "{\"id\": \"CRA-1\", \"factors\": {\"M\": 1.5}}");
    }
}
