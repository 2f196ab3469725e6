package org.cimbra.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.editor.ui.Planes.GRID;
import static org.cimbra.editor.ui.Planes.draw;
import static org.cimbra.editor.ui.Planes.plan;
import static org.cimbra.editor.ui.Planes.points;

import java.awt.geom.Point2D;
import java.util.List;
import org.cimbra.document.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnappingTest {
    private static final Json.Obj DIAGONAL = draw(GRID, "beam", plan(GRID, 1), false, 1, 1, 4, 4);

    /** A beam runs from (1, 1) to (4, 4) on the first story, and the underlay has a corner at (9.03, 2.03). */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a crossing, 1, 6.1, 4.9, 6, 5",
        "a grid line, 1, 6.1, 2.31, 6, 2.3",
        "an end, 1, 4.1, 3.9, 4, 4",
        "a midpoint, 1, 2.6, 2.45, 2.5, 2.5",
        "a line, 1, 3.3, 3.2, 3.25, 3.25",
        "the story below, 2, 4.1, 3.9, 4, 4",
        "the underlay, 1, 9.1, 2.1, 9.03, 2.03",
        "5 cm, 1, 7.33, 3.42, 7.35, 3.4",
        "out of reach, 1, 6.26, 2, 6.25, 2"
    })
    void theMouseMeans(String what, int level, double u, double v, double snappedU, double snappedV) {
        WorkPlane plane = plan(DIAGONAL, level);
        Point2D snapped =
                new Snapping(plane, plane.items(), List.of(points(9.03, 2.03))).snap(new Point2D.Double(u, v), 0.2);
        assertThat(snapped.distance(snappedU, snappedV)).as(what).isLessThan(1e-9);
    }
}
