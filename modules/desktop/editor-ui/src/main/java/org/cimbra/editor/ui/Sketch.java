package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.editing.Drafting;
import org.cimbra.editing.Layout;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;

/**
 * What the user gave a tool.
 *
 * @param strokes the points of each object, on the plane
 * @param options the answers to the tool's options, in the project's units
 * @param allStories whether what is drawn in plan is repeated on every story
 */
public record Sketch(WorkPlane plane, List<List<Point2D>> strokes, Json.Obj options, boolean allStories) {
    /** Adds one object to a drafting, on the level with an index. */
    public interface Drawer {
        void draw(Drafting drafting, List<Vector3> points, int level);
    }

    /** Throws {@link InputException} on the plan of the base, which has no story under it. */
    public void refuseBasePlan() {
        if (plane.isPlan() && plane.level() == 0) {
            throw new InputException(TEXT.get("needs-story-plan"));
        }
    }

    /** Throws {@link InputException} unless the plane is the plan of a story. */
    public void requireStoryPlan() {
        if (!plane.isPlan() || plane.level() == 0) {
            throw new InputException(TEXT.get("needs-story-plan"));
        }
    }

    /** The strokes in three dimensions. */
    public List<List<Vector3>> points() {
        return strokes.stream()
                .map(stroke -> stroke.stream().map(plane::solid).toList())
                .toList();
    }

    /** The levels that a stroke is drawn on: in plan the one shown or all, and in elevation the top of each story that it spans. */
    public IntStream levels(List<Vector3> points) {
        Layout layout = plane.layout();
        if (plane.isPlan()) {
            return allStories ? IntStream.range(1, layout.levels().size()) : IntStream.of(plane.level());
        }
        DoubleSummaryStatistics reach = points.stream().mapToDouble(Vector3::z).summaryStatistics();
        int top = layout.levelOver(reach.getMax());
        return IntStream.rangeClosed(
                Math.max(1, Math.min(top, layout.levelOver(reach.getMin() + Model.NEAR_MISS))), top);
    }

    /** The options, after the key that puts an object on the story of a level. */
    public Json.Obj optionsOnStory(int level) {
        return Json.Obj.EMPTY
                .with("story", plane.layout().levels().get(level).id())
                .with(options);
    }

    /** The project with each stroke drawn on each of its levels. */
    public Json.Obj drawOnLevels(Json.Obj project, Drawer drawer) {
        Drafting drafting = new Drafting(project);
        points().forEach(stroke -> levels(stroke).forEach(level -> drawer.draw(drafting, stroke, level)));
        return drafting.finish();
    }
}
