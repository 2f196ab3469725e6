package org.cimbra.editor.ui;

import java.awt.event.KeyEvent;
import org.openide.util.lookup.ServiceProvider;

/** Cuts doors in walls. */
@ServiceProvider(service = EditorTool.class, position = 700)
public final class DoorTool extends OpeningTool {
    public DoorTool() {
        super(
                "door",
                KeyEvent.VK_D,
                "4,15 4,2 12,2 12,15;1,15 15,15;10,8 10,9",
                size("width", "90 cm"),
                size("height", "210 cm"));
    }
}
