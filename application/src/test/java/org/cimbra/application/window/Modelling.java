package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** What the two tests that model a building from nothing have in common. */
final class Modelling {
    private Modelling() {}

    /** Undoes every edit, redoes them, saves, closes and reopens. Returns the saved project. */
    static String roundTrip(Desk desk, String name) throws Exception {
        Path folder = Files.createTempDirectory("cimbra");
        desk.settle();
        String built = desk.saveAs(folder.resolve("built.cimbra"));
        Files.writeString(Desk.ROOT.resolve("application/target/screenshots/" + name + ".cimbra"), built);
        IntStream.range(0, 40).forEach(i -> desk.shortcut(KeyEvent.VK_Z));
        assertThat(desk.saveAs(folder.resolve("undone.cimbra")))
                .doesNotContain("\"walls\"", "\"members\"", "\"slabs\"");
        IntStream.range(0, 40).forEach(i -> desk.shortcut(KeyEvent.VK_Y));
        assertThat(desk.saveAs(folder.resolve("redone.cimbra"))).isEqualTo(built);
        desk.shortcut(KeyEvent.VK_O);
        desk.chooseFile(folder.resolve("built.cimbra"));
        desk.await(() -> assertThat(desk.frame.target().getTitle()).startsWith("built.cimbra"));
        desk.show("charts");
        desk.settle();
        assertThat(desk.peaks("drift", "X").get("X")).isBetween(1e-5, 0.02);
        return built;
    }
}
