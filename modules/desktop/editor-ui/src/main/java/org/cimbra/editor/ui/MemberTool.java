package org.cimbra.editor.ui;

import java.util.List;
import org.cimbra.document.Json;
import org.cimbra.editing.Drafting;
import org.cimbra.editing.Layout;
import org.cimbra.model.Vector3;
import org.cimbra.project.ModelParts;

/** A tool that draws members of a chosen section. */
abstract class MemberTool extends BuiltInTool {
    MemberTool(String id, int shortcut, String iconStrokes, int usualSection) {
        super(id, shortcut, iconStrokes, new ToolOption.Listed("section", ModelParts.SECTIONS, usualSection));
    }

    /** In plan a member ends on its level and starts {@code levelsDown} below it. In elevation it runs upward between its points. */
    static Json.Obj drawMembers(Json.Obj project, Sketch sketch, int levelsDown, Json.Obj keys) {
        if (levelsDown > 0) {
            sketch.refuseBasePlan();
        }
        List<Layout.Level> levels = sketch.plane().layout().levels();
        Drafting drafting = new Drafting(project);
        for (List<Vector3> points : sketch.points()) {
            Vector3 first = points.get(0);
            Vector3 last = points.get(points.size() - 1);
            if (sketch.plane().isPlan()) {
                sketch.levels(points)
                        .forEach(level -> drafting.member(
                                first.flat()
                                        .plus(Vector3.UP.times(
                                                levels.get(level - levelsDown).z())),
                                last.flat()
                                        .plus(Vector3.UP.times(levels.get(level).z())),
                                keys));
            } else if (first.z() <= last.z()) {
                drafting.member(first, last, keys);
            } else {
                drafting.member(last, first, keys);
            }
        }
        return drafting.finish();
    }
}
