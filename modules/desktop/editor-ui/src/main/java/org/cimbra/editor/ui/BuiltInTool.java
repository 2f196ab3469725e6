package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.util.List;
import javax.swing.Icon;
import org.cimbra.base.Text;
import org.cimbra.workbench.Glyph;

/** A tool of this module, whose label and hint are among its messages. */
abstract class BuiltInTool implements EditorTool {
    private final String id;
    private final int shortcut;
    private final Glyph icon;
    private final List<ToolOption> options;

    BuiltInTool(String id, int shortcut, String iconStrokes, ToolOption... options) {
        this.id = id;
        this.shortcut = shortcut;
        this.icon = new Glyph(iconStrokes);
        this.options = List.of(options);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Text label() {
        return TEXT.get("tool." + id);
    }

    @Override
    public Text hint() {
        return TEXT.get("hint." + id);
    }

    @Override
    public Icon icon() {
        return icon;
    }

    @Override
    public int shortcut() {
        return shortcut;
    }

    @Override
    public List<ToolOption> options() {
        return options;
    }
}
