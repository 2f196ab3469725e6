package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** An engineer clicks each problem of a warehouse, and is taken to the row that it is about. */
public class ProblemsWorkbenchIT extends junit.framework.TestCase {
    private static final String FOOTINGS = """
        "foundations": {"soil": {"service": 200, "incidental": 260, "seismic": 400}, "footings": [
          {"id": "Z1", "joint": "A1.0", "sizeX": 3, "sizeY": 3, "thickness": 0.6, "paint": 1},
          {"id": "Z2", "joint": "A2.0", "sizeX": 0.3, "sizeY": 0.3, "thickness": 0.3}]},
        """;

    public static junit.framework.Test suite() {
        return Desk.suite(ProblemsWorkbenchIT.class, Locale.ENGLISH);
    }

    public void testAProblemOpensItsWindowAtItsRow() throws Exception {
        Path file = Files.writeString(
                Files.createTempDirectory("cimbra").resolve("warehouse.cimbra"),
                Files.readString(Desk.ROOT.resolve("examples/steel-warehouse.cimbra"))
                        .replace("\"wind\": {", FOOTINGS + "\"wind\": {")
                        .replace("\"kind\": \"sign\"", "\"kind\": \"sign\", \"neon\": 1")
                        .replace("\"maxDepth\"", "\"varnish\": 1, \"maxDepth\""));
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("open").click());
            desk.chooseFile(file);

            desk.clickProblem("neon");
            desk.await(() -> assertThat(desk.selectedRows("wind-items")).containsExactly("Rótulo"));
            assertThat(desk.frame.panel("wind-calculation").target().getComponentCount())
                    .isGreaterThan(6);
            desk.screenshot("problem-wind");

            desk.clickProblem("varnish");
            desk.await(() -> assertThat(desk.selectedRows("steel-details")).containsExactly("Columna"));

            desk.show("foundations");
            desk.type("foundations-filter", "Z2");
            desk.choose("foundation-list", "Retaining.*");
            desk.clickProblem("paint");
            desk.await(() -> assertThat(desk.selectedRows("foundations")).containsExactly("Z1"));

            desk.show("charts");
            desk.clickProblem("Z2");
            desk.await(() -> assertThat(desk.selectedRows("foundations")).containsExactly("Z2"));
            desk.screenshot("problem-footing");

            desk.clickProblem("Moment connections");
            desk.await(() -> desk.frame.tabbedPane("steel-side").requireVisible());
        }
    }
}
