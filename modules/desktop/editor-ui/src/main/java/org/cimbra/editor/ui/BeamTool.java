package org.cimbra.editor.ui;

import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.List;
import org.cimbra.document.Json;
import org.cimbra.editor.ui.DraggedBox.GridPiece;
import org.openide.util.lookup.ServiceProvider;

/** Draws beams from point to point. A box in elevation leaves out the base. */
@ServiceProvider(service = EditorTool.class, position = 300)
public final class BeamTool extends MemberTool {
    public BeamTool() {
        super("beam", KeyEvent.VK_B, "1,6 15,6 15,10 1,10 1,6", 1);
    }

    @Override
    public int pointsNeeded(WorkPlane plane) {
        return 2;
    }

    @Override
    public boolean chains(WorkPlane plane) {
        return true;
    }

    @Override
    public List<List<Point2D>> strokesIn(DraggedBox box) {
        return box.plane().isPlan()
                ? box.grid(GridPiece.ALONG_U, GridPiece.ALONG_V)
                : box.grid(GridPiece.ALONG_U).stream()
                        .filter(stroke -> stroke.get(0).getY() > box.plane().z())
                        .toList();
    }

    @Override
    public Json.Obj draw(Json.Obj project, Sketch sketch) {
        return drawMembers(project, sketch, 0, sketch.options());
    }
}
