package org.cimbra.editor.ui;

import java.awt.event.KeyEvent;
import org.cimbra.document.Json;
import org.openide.util.lookup.ServiceProvider;

/** Picks objects, and draws nothing. */
@ServiceProvider(service = EditorTool.class, position = 100)
public final class SelectTool extends BuiltInTool {
    public SelectTool() {
        super("select", KeyEvent.VK_S, "4,2 4,13 7,10 9,14 11,13 9,9 13,9 4,2");
    }

    @Override
    public int pointsNeeded(WorkPlane plane) {
        return 1;
    }

    @Override
    public Json.Obj draw(Json.Obj project, Sketch sketch) {
        return project;
    }

    @Override
    public boolean selects() {
        return true;
    }
}
