package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.editing.Layout;
import org.cimbra.editing.Selection;
import org.cimbra.model.Vector3;
import org.cimbra.project.Place;
import org.openide.util.lookup.ServiceProvider;

/** Cuts a hole in the slab that holds all its corners. */
@ServiceProvider(service = EditorTool.class, position = 900)
public final class HoleTool extends BuiltInTool {
    public HoleTool() {
        super("hole", KeyEvent.VK_H, "2,2 14,2 14,14 2,14 2,2;2,2 14,14;14,2 2,14");
    }

    @Override
    public int pointsNeeded(WorkPlane plane) {
        return POLYGON;
    }

    @Override
    public Json.Obj draw(Json.Obj project, Sketch sketch) {
        sketch.requireStoryPlan();
        Layout layout = sketch.plane().layout();
        Json.Obj changed = project;
        for (List<Vector3> corners : sketch.points()) {
            Set<Integer> levels = sketch.levels(corners).boxed().collect(Collectors.toSet());
            Set<Place> slabs = layout.slabs().stream()
                    .filter(slab -> levels.contains(layout.levelOver(slab.z()))
                            && corners.stream().allMatch(slab.outline()::covers))
                    .map(slab -> new Place.Entry("slabs", slab.id()))
                    .collect(Collectors.toSet());
            if (slabs.isEmpty()) {
                throw new InputException(TEXT.get("needs-slab"));
            }
            changed = new Selection(slabs)
                    .change(changed, "slabs", slab -> slab.adding(List.of("holes"), List.of(layout.written(corners))));
        }
        return changed;
    }
}
