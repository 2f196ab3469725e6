package org.cimbra.editor.ui;

import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.List;
import javax.swing.Icon;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.openide.util.Lookup;

/**
 * What the left button does in the editor: a service registered with
 * {@code @ServiceProvider(service = EditorTool.class, position = …)}. The tool bar lists tools by position. They hold no state.
 */
public interface EditorTool {
    /** The {@link #pointsNeeded} of a tool that takes corners until the user closes the outline. */
    int POLYGON = 0;

    /** Its button is named {@code tool-ID}, and the field of each option {@code ID-KEY}. */
    String id();

    /** The name of its button, and of the edit that it makes. */
    Text label();

    /** How it is used, in one line. */
    Text hint();

    Icon icon();

    /** The key that takes it up while the plane has the focus, as a {@link KeyEvent} code. */
    int shortcut();

    default List<ToolOption> options() {
        return List.of();
    }

    /** How many points make one object on a plane, or {@link #POLYGON}. */
    int pointsNeeded(WorkPlane plane);

    /** Whether the last point of one object is the first of the next. */
    default boolean chains(WorkPlane plane) {
        return false;
    }

    /** The points of each object that a dragged box stands for. */
    default List<List<Point2D>> strokesIn(DraggedBox box) {
        return pointsNeeded(box.plane()) == POLYGON ? List.of(box.corners()) : List.of();
    }

    /** The project with what was sketched. Throws {@link InputException} if it cannot be drawn there. */
    Json.Obj draw(Json.Obj project, Sketch sketch);

    /** Whether the mouse picks objects instead of giving points. */
    default boolean selects() {
        return false;
    }

    static List<EditorTool> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(EditorTool.class));
    }
}
