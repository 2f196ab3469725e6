package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.event.KeyEvent;
import java.util.Locale;
import org.cimbra.base.Text;

/** What the mouse does in the editor. */
enum Tool {
    SELECT(KeyEvent.VK_S, "4,2 4,13 7,10 9,14 11,13 9,9 13,9 4,2"),
    COLUMN(KeyEvent.VK_C, "6,1 10,1 10,15 6,15 6,1;3,15 13,15"),
    BEAM(KeyEvent.VK_B, "1,6 15,6 15,10 1,10 1,6"),
    BRACE(KeyEvent.VK_R, "2,14 2,2 14,2 14,14;2,14 14,2"),
    WALL(KeyEvent.VK_W, "1,3 15,3 15,13 1,13 1,3;1,8 15,8;8,3 8,8;5,8 5,13;11,8 11,13"),
    SLAB(KeyEvent.VK_L, "5,4 15,4 11,11 1,11 5,4;1,11 1,13 11,13 15,6 15,4"),
    DOOR(KeyEvent.VK_D, "4,15 4,2 12,2 12,15;1,15 15,15;10,8 10,9"),
    WINDOW(KeyEvent.VK_V, "2,3 14,3 14,13 2,13 2,3;8,3 8,13;2,8 14,8"),
    HOLE(KeyEvent.VK_H, "2,2 14,2 14,14 2,14 2,2;2,2 14,14;14,2 2,14");

    final int key;
    final String strokes;

    Tool(int key, String strokes) {
        this.key = key;
        this.strokes = strokes;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text label() {
        return TEXT.get("tool." + id());
    }

    boolean drawsMember() {
        return this == COLUMN || this == BEAM || this == BRACE;
    }

    boolean drawsPolygon() {
        return this == SLAB || this == HOLE;
    }
}
