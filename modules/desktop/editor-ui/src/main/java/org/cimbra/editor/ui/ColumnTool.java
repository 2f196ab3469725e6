package org.cimbra.editor.ui;

import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.List;
import org.cimbra.document.Json;
import org.cimbra.editor.ui.DraggedBox.GridPiece;
import org.openide.util.lookup.ServiceProvider;

/** Draws columns: one click each in plan, and from foot to head in elevation. */
@ServiceProvider(service = EditorTool.class, position = 200)
public final class ColumnTool extends MemberTool {
    public ColumnTool() {
        super("column", KeyEvent.VK_C, "6,1 10,1 10,15 6,15 6,1;3,15 13,15", 0);
    }

    @Override
    public int pointsNeeded(WorkPlane plane) {
        return plane.isPlan() ? 1 : 2;
    }

    @Override
    public List<List<Point2D>> strokesIn(DraggedBox box) {
        return box.grid(box.plane().isPlan() ? GridPiece.CROSSING : GridPiece.ALONG_V);
    }

    @Override
    public Json.Obj draw(Json.Obj project, Sketch sketch) {
        return drawMembers(project, sketch, 1, sketch.options());
    }
}
