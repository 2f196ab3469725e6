package org.cimbra.session;

import java.util.List;
import java.util.stream.Stream;
import org.cimbra.base.Text;
import org.cimbra.document.Json;

/** A project with the edits that led to it and those that were undone. Snapshots share what an edit left alone. */
public record History(Json.Obj current, List<Step> done, List<Step> undone) {
    private static final int MOST_STEPS = 500;

    /** An edit's name, and the snapshot on its other side. */
    public record Step(Text name, Json.Obj project) {}

    public static History of(Json.Obj project) {
        return new History(project, List.of(), List.of());
    }

    History apply(Text name, Json.Obj edited) {
        return edited.equals(current) ? this : new History(edited, pushed(new Step(name, current), done), List.of());
    }

    History undo() {
        return done.isEmpty()
                ? this
                : new History(done.get(0).project, popped(done), pushed(new Step(done.get(0).name, current), undone));
    }

    History redo() {
        return undone.isEmpty()
                ? this
                : new History(
                        undone.get(0).project, pushed(new Step(undone.get(0).name, current), done), popped(undone));
    }

    private static List<Step> pushed(Step step, List<Step> steps) {
        return Stream.concat(Stream.of(step), steps.stream()).limit(MOST_STEPS).toList();
    }

    private static List<Step> popped(List<Step> steps) {
        return steps.stream().skip(1).toList();
    }
}
