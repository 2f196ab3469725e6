package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.util.Locale;

/** The same commands are in the menu bar and under the right button, and only where the selection suits them. */
public class MenusWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() {
        return Desk.suite(MenusWorkbenchIT.class, Locale.ENGLISH);
    }

    public void testCommandsFollowTheSelection() throws Exception {
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("new").click());
            desk.answer("baysX", "2x6", "baysY", "5", "heights", "3");
            desk.settle();
            desk.frame.menuItemWithPath("Edit").click();
            assertThat(desk.offered()).contains("Add a Story…").doesNotContain("Move…", "Remove the Underlay");
            closeMenus(desk);

            desk.rightClick(3, 0);
            desk.await(() -> desk.robot.click(desk.menuItem("Assign")));
            desk.await(() ->
                    assertThat(desk.offered()).contains("Move…", "Section…").doesNotContain("Load on Slabs…"));
            desk.screenshotWithMenus("context-menu");
            desk.robot.click(desk.menuItem("Releases…"));
            desk.answer("releaseI", "M3");

            desk.frame.menuItemWithPath("Edit").click();
            desk.screenshotWithMenus("edit-menu");
            desk.robot.click(desk.menuItem("Copy…"));
            desk.answer("y", "1");

            assertThat(desk.pan(3, 3, 4, 3)).isGreaterThan(10);
            assertThat(desk.offered()).isEmpty();
            desk.draw("hole", 7, 1, 10, 1, 10, 4);
            desk.rightClick(10, 4);
            assertThat(desk.offered()).isEmpty();
            assertThat(desk.saveAs(Files.createTempDirectory("cimbra").resolve("a.cimbra")))
                    .contains("\"holes\"")
                    .containsPattern("(?s)releaseI.*releaseI");

            desk.show("viewer");
            desk.robot.rightClick(desk.robot.finder().findByName("scene", true));
            desk.await(() -> assertThat(desk.offered()).contains("Move…"));
            closeMenus(desk);

            desk.show("project");
            desk.frame.tree().rightClickPath("Project/Slabs (1)/L1");
            desk.await(() -> desk.robot.click(desk.menuItem("Assign")));
            desk.await(
                    () -> assertThat(desk.offered()).contains("Load on Slabs…").doesNotContain("Section…"));
            desk.screenshotWithMenus("tree-menu");
            // From this click on, the robot waits out its whole timeout on a second event queue that never answers.
            desk.robot.settings().idleTimeout(500);
            desk.robot.click(desk.menuItem("Delete"));
            assertThat(desk.saveAs(Files.createTempDirectory("cimbra").resolve("b.cimbra")))
                    .doesNotContain("\"outline\"");
        }
    }

    private static void closeMenus(Desk desk) {
        desk.robot.pressAndReleaseKeys(KeyEvent.VK_ESCAPE);
    }
}
