package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** An engineer draws three storeys of frames and walls on an empty grid. */
public class FramesWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() {
        return Desk.suite(FramesWorkbenchIT.class, Locale.ENGLISH);
    }

    public void testBuildsFramesAndWalls() throws Exception {
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("new").click());
            desk.answer("system", "Empty.*", "baysX", "3x6", "baysY", "5 5", "heights", "3,5 2x3");
            desk.choose("editor-view", "Plan N1");
            desk.drag("column", -0.6, -0.6, 18.6, 10.6);
            desk.drag("beam", -0.6, -0.6, 18.6, 10.6);
            desk.draw("wall", 0, 0, 0, 5);
            desk.draw("wall", 18, 5, 18, 10);
            desk.draw("wall", 6, 0, 12, 0);
            desk.draw("wall");
            desk.type("editor-point", "6 10");
            desk.type("editor-point", "12 10");
            desk.draw("window", 9, 0);
            desk.drag("slab", 0, 0, 18, 10);
            desk.drag("hole", 13, 1, 16, 3.5);
            desk.drag("select", -0.6, -0.6, 18.6, 10.6);
            desk.menu("editor-assign", "Load on Slabs…");
            desk.answer("case", "M", "pressure", "250 kg/m2");
            desk.menu("editor-assign", "Load on Slabs…");
            desk.answer("case", "V", "pressure", "0,25");
            desk.menu("editor-assign", "Wall Properties…");
            desk.answer("thickness", "25 cm", "modifiers.inPlane", "0.7");
            desk.menu("editor-edit", "Replicate to Stories…");
            desk.answer();
            desk.draw("select", 3, 5);
            desk.settle();
            desk.screenshot("editor-plan-en");
            desk.choose("editor-view", "Elevation 1");
            desk.screenshot("editor-elevation-en");

            desk.show("viewer");
            Set<Integer> pictures = new HashSet<>();
            for (String layer : List.of("Lines", "Extruded", "Deformed", "Loads", "M3", "Reactions")) {
                desk.choose("shape", pictures.size() < 2 ? "Undeformed" : "Case M");
                desk.choose("layer", layer);
                assertThat(pictures.add(desk.picture("scene"))).isTrue();
                desk.screenshot("viewer-" + layer);
            }
            desk.show("model-tables");
            desk.choose("model-list", "Walls");
            desk.frame.menuItem("units").click();
            desk.frame.menuItemWithPath("View", "Units", "kgf, cm").click();
            desk.await(() -> assertThat(desk.frame.table("model").contents()[0]).contains("25", "0 500"));
            assertThat(desk.frame
                            .table("model")
                            .target()
                            .getColumnModel()
                            .getColumn(4)
                            .getHeaderValue())
                    .isEqualTo(" Thickness (cm)");
            desk.screenshot("model-tables-en");

            String saved = Modelling.roundTrip(desk, "frames-and-walls");
            assertThat(saved.lines()
                            .filter(line -> line.contains("\"section\""))
                            .count())
                    .isEqualTo(3 * (12 + 9 + 8));
            assertThat(saved.lines()
                            .filter(line -> line.contains("\"thickness\": 0.25"))
                            .count())
                    .isEqualTo(12);
            assertThat(saved.lines()
                            .filter(line -> line.contains("\"pressure\": 0.25"))
                            .count())
                    .isEqualTo(6);
        }
    }
}
