package org.cimbra.editor.ui;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.editing.Layout;

/** An empty building to draw on: grid lines at x = 0, 6 and 12 and y = 0 and 5, and levels at 0, 3 and 6, in metres. */
final class Planes {
    static final Json.Obj GRID = TestProject.of("""
        'stories': [{'id': 'N1', 'elevation': 3}, {'id': 'N2', 'elevation': 6}],
        'sections': [{'id': 'C'}, {'id': 'V'}], 'materials': [{'id': 'M'}],
        'grids': [{'id': 'A', 'direction': 'x', 'at': 0}, {'id': 'B', 'direction': 'x', 'at': 6}, {'id': 'C', 'direction': 'x', 'at': 12},
          {'id': '1', 'direction': 'y', 'at': 0}, {'id': '2', 'direction': 'y', 'at': 5}]
        """).project();

    private Planes() {}

    static WorkPlane plan(Json.Obj project, int level) {
        return new WorkPlane(Layout.of(project), level, Optional.empty());
    }

    /** On the line y = 0. */
    static WorkPlane elevation(Json.Obj project) {
        Layout layout = Layout.of(project);
        return new WorkPlane(
                layout,
                0,
                layout.lines().stream().filter(line -> line.id().equals("1")).findFirst());
    }

    static List<Point2D> points(double... uv) {
        return IntStream.range(0, uv.length / 2)
                .<Point2D>mapToObj(i -> new Point2D.Double(uv[2 * i], uv[2 * i + 1]))
                .toList();
    }

    static EditorTool tool(String id) {
        return EditorTool.installed().stream()
                .filter(tool -> tool.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Draws one object with the tool's usual options. */
    static Json.Obj draw(Json.Obj project, String id, WorkPlane plane, boolean allStories, double... uv) {
        ToolOptions options = new ToolOptions();
        options.show(tool(id), project);
        return tool(id).draw(project, new Sketch(plane, List.of(points(uv)), options.answers(tool(id)), allStories));
    }
}
