package org.cimbra.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.editor.ui.Planes.GRID;
import static org.cimbra.editor.ui.Planes.draw;
import static org.cimbra.editor.ui.Planes.elevation;
import static org.cimbra.editor.ui.Planes.plan;
import static org.cimbra.editor.ui.Planes.tool;

import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.editing.Layout;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorToolTest {
    @Test
    void theToolsAreFoundInOrderWithKeysOfTheirOwn() {
        assertThat(EditorTool.installed())
                .extracting(EditorTool::id)
                .containsExactly("select", "column", "beam", "brace", "wall", "slab", "door", "window", "hole");
        assertThat(EditorTool.installed())
                .extracting(EditorTool::shortcut)
                .doesNotHaveDuplicates()
                .doesNotContain(KeyEvent.VK_F);
        assertThat(EditorTool.installed()).filteredOn(EditorTool::selects).hasSize(1);
    }

    /** The plan has 3 × 2 crossings and 4 + 3 stretches; the elevation has two bays and two stories. */
    @ParameterizedTest
    @CsvSource({
        "column, 1, 2, 6, 6",
        "beam, 2, 2, 7, 4",
        "brace, 2, 2, 0, 4",
        "wall, 2, 2, 7, 4",
        "slab, 0, 0, 1, 1",
        "door, 1, 1, 0, 0"
    })
    void aToolTakesItsPointsOrABoxOverTheGrid(
            String id, int pointsInPlan, int pointsInElevation, int inPlan, int inElevation) {
        Function<WorkPlane, DraggedBox> all = plane -> new DraggedBox(
                plane, new Rectangle2D.Double(-1, -1, 14, 8), new Point2D.Double(-1, -1), new Point2D.Double(13, 7));
        assertThat(tool(id).pointsNeeded(plan(GRID, 1))).isEqualTo(pointsInPlan);
        assertThat(tool(id).pointsNeeded(elevation(GRID))).isEqualTo(pointsInElevation);
        assertThat(tool(id).strokesIn(all.apply(plan(GRID, 1)))).hasSize(inPlan);
        assertThat(tool(id).strokesIn(all.apply(elevation(GRID)))).hasSize(inElevation);
    }

    @Test
    void aColumnRisesThroughEveryStoryFromAFixedBase() {
        assertThat(Layout.of(draw(GRID, "column", plan(GRID, 2), true, 6, 5)).members())
                .extracting(
                        bar -> bar.i().at(),
                        bar -> bar.j().at().z(),
                        bar -> bar.i().support())
                .containsExactly(tuple(new Vector3(6, 5, 0), 3.0, true), tuple(new Vector3(6, 5, 3), 6.0, false));
    }

    @Test
    void aBeamStaysOnItsLevelWithTheSecondSection() {
        Layout.Bar beam = Layout.of(draw(GRID, "beam", plan(GRID, 2), false, 0, 0, 6, 0))
                .members()
                .get(0);
        assertThat(List.of(beam.i().at(), beam.j().at())).containsExactly(new Vector3(0, 0, 6), new Vector3(6, 0, 6));
        assertThat(beam.json().textAt("section")).contains("V");
    }

    @Test
    void aBraceRunsUpwardAndIsPinned() {
        Layout.Bar brace = Layout.of(draw(GRID, "brace", elevation(GRID), false, 6, 3, 0, 0))
                .members()
                .get(0);
        assertThat(brace.span()).isEqualTo(new Vector3(6, 0, 3));
        assertThat(brace.json().at("releaseI"))
                .isEqualTo(brace.json().at("releaseJ"))
                .contains(TestProject.json("['m2', 'm3']"));
    }

    @Test
    void aWallInElevationFillsEachStoryThatItSpans() {
        assertThat(Layout.of(draw(GRID, "wall", elevation(GRID), false, 0, 0, 6, 6))
                        .walls())
                .extracting(Layout.Panel::top, Layout.Panel::length, Layout.Panel::thickness)
                .containsExactly(tuple(3.0, 6.0, 0.2), tuple(6.0, 6.0, 0.2));
    }

    /** A door is 0.9 m wide and a window 1.2 m, in a wall of 6 m. */
    @ParameterizedTest
    @CsvSource({"door, 2, 1.55, 2.1, 0", "door, 0.1, 0, 2.1, 0", "window, 5.9, 4.8, 1.1, 1"})
    void anOpeningIsCentredOnTheClickWithinItsWall(String id, double click, double start, double height, double sill) {
        Json.Obj walled = draw(GRID, "wall", plan(GRID, 1), false, 0, 0, 6, 0);
        Json opening = draw(walled, id, plan(walled, 1), false, click, 0.29)
                .itemsAt("walls", "0", "openings")
                .get(0);
        assertThat(Stream.of("at", "height", "sill")
                        .mapToDouble(key -> Layout.number(opening, key, 0))
                        .toArray())
                .containsExactly(new double[] {start, height, sill}, within(1e-9));
        assertThatThrownBy(() -> draw(walled, id, plan(walled, 1), false, click, 0.31))
                .hasMessageContaining("Click on a wall");
    }

    @Test
    void aHoleIsCutOnlyWithinASlab() {
        Json.Obj floored = draw(GRID, "slab", plan(GRID, 1), true, 0, 0, 6, 0, 6, 5, 0, 5);
        assertThat(Layout.number(floored.itemsAt("slabs").get(0), "thickness", 0))
                .isCloseTo(0.12, within(1e-9));
        assertThat(Layout.of(draw(floored, "hole", plan(floored, 2), false, 1, 1, 3, 1, 3, 3))
                        .slabs())
                .extracting(slab -> slab.outline().area())
                .containsExactly(30.0, 28.0);
        assertThatThrownBy(() -> draw(floored, "hole", plan(floored, 2), false, 1, 1, 7, 1, 3, 3))
                .hasMessageContaining("within one slab");
    }

    @Test
    void theBaseTakesOnlyBeamsAndAnElevationNoSlab() {
        for (String id : List.of("column", "brace", "wall", "slab", "door", "hole")) {
            assertThatThrownBy(() -> draw(GRID, id, plan(GRID, 0), false, 0, 0, 6, 0, 6, 5))
                    .hasMessageContaining("plan of a story");
        }
        assertThatThrownBy(() -> draw(GRID, "slab", elevation(GRID), false, 0, 0, 6, 0, 6, 3))
                .hasMessageContaining("plan of a story");
        assertThat(draw(GRID, "beam", plan(GRID, 0), false, 0, 0, 6, 0).itemsAt("members"))
                .hasSize(1);
    }

    @Test
    void aMemberNeedsASection() {
        assertThatThrownBy(() -> draw(GRID.without(List.of("sections")), "beam", plan(GRID, 1), false, 0, 0, 6, 0))
                .hasMessageContaining("Model Data");
    }
}
