package org.cimbra.editor.ui;

import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.List;
import org.cimbra.document.Json;
import org.cimbra.editor.ui.DraggedBox.GridPiece;
import org.cimbra.project.ModelParts;
import org.openide.util.lookup.ServiceProvider;

/** Draws walls: from point to point in plan, and between opposite corners in elevation. */
@ServiceProvider(service = EditorTool.class, position = 500)
public final class WallTool extends BuiltInTool {
    public WallTool() {
        super(
                "wall",
                KeyEvent.VK_W,
                "1,3 15,3 15,13 1,13 1,3;1,8 15,8;8,3 8,8;5,8 5,13;11,8 11,13",
                new ToolOption.Typed(ModelParts.WALLS.field("thickness"), "20 cm"),
                new ToolOption.Listed("material", ModelParts.MATERIALS, 0));
    }

    @Override
    public int pointsNeeded(WorkPlane plane) {
        return 2;
    }

    @Override
    public boolean chains(WorkPlane plane) {
        return plane.isPlan();
    }

    @Override
    public List<List<Point2D>> strokesIn(DraggedBox box) {
        return box.plane().isPlan() ? box.grid(GridPiece.ALONG_U, GridPiece.ALONG_V) : box.grid(GridPiece.DIAGONAL);
    }

    @Override
    public Json.Obj draw(Json.Obj project, Sketch sketch) {
        sketch.refuseBasePlan();
        return sketch.drawOnLevels(
                project,
                (drafting, points, level) -> drafting.wall(points.get(0), points.get(1), sketch.optionsOnStory(level)));
    }
}
