package org.cimbra.editor.ui;

import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.List;
import org.cimbra.document.Json;
import org.cimbra.editing.Drafting;
import org.cimbra.editor.ui.DraggedBox.GridPiece;
import org.openide.util.lookup.ServiceProvider;

/** Draws braces, which are pinned at both ends. */
@ServiceProvider(service = EditorTool.class, position = 400)
public final class BraceTool extends MemberTool {
    public BraceTool() {
        super("brace", KeyEvent.VK_R, "2,14 2,2 14,2 14,14;2,14 14,2", 0);
    }

    @Override
    public int pointsNeeded(WorkPlane plane) {
        return 2;
    }

    @Override
    public List<List<Point2D>> strokesIn(DraggedBox box) {
        return box.plane().isPlan() ? List.of() : box.grid(GridPiece.DIAGONAL);
    }

    @Override
    public Json.Obj draw(Json.Obj project, Sketch sketch) {
        Json pinned = Drafting.words("m2 m3");
        return drawMembers(
                project, sketch, 1, sketch.options().with("releaseI", pinned).with("releaseJ", pinned));
    }
}
