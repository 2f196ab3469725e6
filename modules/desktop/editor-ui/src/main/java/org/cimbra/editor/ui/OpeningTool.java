package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.editing.Layout;
import org.cimbra.editing.Selection;
import org.cimbra.model.Vector3;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Place;

/** A tool that cuts an opening in the wall that is clicked, centred on the click as far as the wall's ends allow. */
abstract class OpeningTool extends BuiltInTool {
    /** How far from a wall, in metres, a click may be. */
    private static final double REACH = 0.3;

    OpeningTool(String id, int shortcut, String iconStrokes, ToolOption... sizes) {
        super(id, shortcut, iconStrokes, sizes);
    }

    static ToolOption size(String key, String usual) {
        return new ToolOption.Typed(ModelParts.OPENINGS.field(key), usual);
    }

    @Override
    public int pointsNeeded(WorkPlane plane) {
        return 1;
    }

    @Override
    public Json.Obj draw(Json.Obj project, Sketch sketch) {
        sketch.refuseBasePlan();
        Layout layout = sketch.plane().layout();
        Json.Obj changed = project;
        for (List<Vector3> points : sketch.points()) {
            Json.Obj before = changed;
            Vector3 at = points.get(0);
            ToDoubleFunction<Layout.Panel> distance =
                    wall -> at.flat().distanceTo(wall.from().flat(), wall.to().flat());
            for (int level : sketch.levels(points).toArray()) {
                Optional<Layout.Panel> nearest = layout.walls().stream()
                        .filter(wall -> layout.levelOver(wall.top()) == level && distance.applyAsDouble(wall) < REACH)
                        .min(Comparator.comparingDouble(distance));
                if (nearest.isPresent()) {
                    changed = cut(changed, layout, nearest.get(), at, sketch.options());
                }
            }
            if (changed.equals(before)) {
                throw new InputException(TEXT.get("needs-wall"));
            }
        }
        return changed;
    }

    private static Json.Obj cut(Json.Obj project, Layout layout, Layout.Panel wall, Vector3 middle, Json.Obj sizes) {
        double width = layout.units().toSi(Layout.number(sizes, "width", 0), Dimension.LENGTH);
        double along =
                middle.minus(wall.from()).dot(wall.to().minus(wall.from()).unit());
        double start = Math.max(0, Math.min(wall.length() - width, along - width / 2));
        Json opening = Json.Obj.EMPTY.with("at", layout.written(start)).with(sizes);
        return new Selection(Set.of(new Place.Entry("walls", wall.id())))
                .change(project, "walls", found -> found.adding(List.of("openings"), List.of(opening)));
    }
}
