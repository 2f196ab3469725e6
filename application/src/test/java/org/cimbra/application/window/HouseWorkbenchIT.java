package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.util.Locale;

/** An engineer draws a masonry house of two storeys, with doors and windows, and reads its wall shears. */
public class HouseWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() {
        return Desk.suite(HouseWorkbenchIT.class, Locale.forLanguageTag("es"));
    }

    public void testBuildsAMasonryHouse() throws Exception {
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("new").click());
            desk.answer("system", "Vac.*", "baysX", "4 3 4", "baysY", "4 3.5", "heights", "2.6");
            desk.choose("x.system", ".*E2 .*mamposter.*");
            desk.choose("y.system", ".*E2 .*mamposter.*");
            desk.draw("wall");
            desk.choose("wall-material", "M35");
            desk.type("wall-thickness", "14 cm");
            desk.drag("wall", -0.6, -0.6, 11.6, 8.1);
            desk.draw("select", 5.5, 4);
            desk.robot.pressAndReleaseKey(KeyEvent.VK_DELETE);
            desk.draw("door", 5.5, 0, 4, 2, 7, 2, 4, 5.75, 7, 5.75);
            desk.draw("window", 2, 0, 9, 0, 2, 7.5, 9, 7.5);
            desk.draw("slab", 0, 0, 11, 0, 11, 7.5, 0, 7.5, 0, 0);
            desk.draw("select", 2, 2);
            desk.menu("editor-assign", "Carga en losas…");
            desk.answer("case", "M", "pressure", "0.15");
            desk.menu("editor-assign", "Carga en losas…");
            desk.answer("case", "V", "pressure", "0.2");
            desk.menu("editor-edit", "Agregar un nivel…");
            desk.answer("height", "260 cm");
            desk.settle();
            desk.screenshot("editor-plan-es");
            desk.show("box");
            desk.await(() -> desk.frame.table("box-results").requireRowCount(32));
            desk.screenshot("box-es");
            assertThat(Modelling.roundTrip(desk, "masonry-house")
                            .lines()
                            .filter(line -> line.contains("\"width\"") && line.contains("\"at\""))
                            .count())
                    .isEqualTo(18);
        }
    }
}
