package org.cimbra.editor.ui;

import java.awt.event.KeyEvent;
import org.cimbra.document.Json;
import org.cimbra.model.Vector3;
import org.cimbra.project.ModelParts;
import org.openide.util.lookup.ServiceProvider;

/** Draws slabs by their corners, on the plan of a story. */
@ServiceProvider(service = EditorTool.class, position = 600)
public final class SlabTool extends BuiltInTool {
    public SlabTool() {
        super(
                "slab",
                KeyEvent.VK_L,
                "5,4 15,4 11,11 1,11 5,4;1,11 1,13 11,13 15,6 15,4",
                new ToolOption.Typed(ModelParts.WALLS.field("thickness"), "12 cm"),
                new ToolOption.Listed("material", ModelParts.MATERIALS, 0));
    }

    @Override
    public int pointsNeeded(WorkPlane plane) {
        return POLYGON;
    }

    @Override
    public Json.Obj draw(Json.Obj project, Sketch sketch) {
        sketch.requireStoryPlan();
        return sketch.drawOnLevels(
                project,
                (drafting, points, level) ->
                        drafting.slab(points.stream().map(Vector3::flat).toList(), sketch.optionsOnStory(level)));
    }
}
