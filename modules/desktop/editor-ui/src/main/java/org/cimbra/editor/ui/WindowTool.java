package org.cimbra.editor.ui;

import java.awt.event.KeyEvent;
import org.openide.util.lookup.ServiceProvider;

/** Cuts windows in walls. */
@ServiceProvider(service = EditorTool.class, position = 800)
public final class WindowTool extends OpeningTool {
    public WindowTool() {
        super(
                "window",
                KeyEvent.VK_V,
                "2,3 14,3 14,13 2,13 2,3;8,3 8,13;2,8 14,8",
                size("width", "120 cm"),
                size("height", "110 cm"),
                size("sill", "100 cm"));
    }
}
