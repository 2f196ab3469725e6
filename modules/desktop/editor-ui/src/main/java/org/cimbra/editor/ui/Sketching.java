package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.editing.Drafting;
import org.cimbra.editing.Layout;
import org.cimbra.editing.Selection;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.project.Place;

/** Turns the points that a tool was given on a plane into an edit. */
record Sketching(WorkPlane plane, Tool tool, Json.Obj keys, boolean allStories) {
    /** How many points make one object; zero for a polygon, which the user closes. */
    int points() {
        return tool.drawsPolygon()
                ? 0
                : tool == Tool.DOOR || tool == Tool.WINDOW || (tool == Tool.COLUMN && plane.isPlan()) ? 1 : 2;
    }

    /** What a box stands for: the crossings, grid stretches or rectangle within it. */
    List<List<Point2D>> inBox(Rectangle2D box, Point2D snappedFrom, Point2D snappedTo) {
        if (tool.drawsPolygon()) {
            return List.of(List.of(
                    snappedFrom,
                    new Point2D.Double(snappedTo.getX(), snappedFrom.getY()),
                    snappedTo,
                    new Point2D.Double(snappedFrom.getX(), snappedTo.getY())));
        }
        List<Double> us = List.copyOf(
                plane.rulings(true).subMap(box.getMinX(), box.getMaxX()).keySet());
        List<Double> vs = List.copyOf(
                plane.rulings(false).subMap(box.getMinY(), box.getMaxY()).keySet());
        BiFunction<Integer, Integer, Point2D> at = (i, j) -> new Point2D.Double(us.get(i), vs.get(j));
        List<List<Point2D>> strokes = new ArrayList<>();
        for (int i = 0; i < us.size(); i++) {
            for (int j = 0; j < vs.size(); j++) {
                boolean inPlan = plane.isPlan() && (tool == Tool.BEAM || tool == Tool.WALL);
                if (tool == Tool.COLUMN && plane.isPlan()) {
                    strokes.add(List.of(at.apply(i, j)));
                }
                if (i > 0 && (inPlan || (!plane.isPlan() && tool == Tool.BEAM && vs.get(j) > plane.z()))) {
                    strokes.add(List.of(at.apply(i - 1, j), at.apply(i, j)));
                }
                if (j > 0 && (inPlan || (!plane.isPlan() && tool == Tool.COLUMN))) {
                    strokes.add(List.of(at.apply(i, j - 1), at.apply(i, j)));
                }
                if (i > 0 && j > 0 && !plane.isPlan() && (tool == Tool.WALL || tool == Tool.BRACE)) {
                    strokes.add(List.of(at.apply(i - 1, j - 1), at.apply(i, j)));
                }
            }
        }
        return strokes;
    }

    Json.Obj draw(Json.Obj project, List<List<Point2D>> strokes) {
        if (plane.isPlan() ? plane.level() == 0 && tool != Tool.BEAM : tool.drawsPolygon()) {
            throw new InputException(TEXT.get("needs-story-plan"));
        }
        if (tool == Tool.DOOR || tool == Tool.WINDOW || tool == Tool.HOLE) {
            return strokes.isEmpty()
                    ? project
                    : cut(project, strokes.get(0).stream().map(plane::solid).toList());
        }
        Drafting drafting = new Drafting(project);
        for (List<Point2D> stroke : strokes) {
            List<Vector3> points = stroke.stream().map(plane::solid).toList();
            levels(points).forEach(level -> draw(drafting, points, level));
        }
        return drafting.finish();
    }

    private IntStream levels(List<Vector3> points) {
        Layout layout = plane.layout();
        if (plane.isPlan()) {
            return allStories ? IntStream.range(1, layout.levels().size()) : IntStream.of(plane.level());
        }
        DoubleSummaryStatistics reach = points.stream().mapToDouble(Vector3::z).summaryStatistics();
        int top = layout.levelOver(reach.getMax());
        return tool.drawsMember()
                ? IntStream.of(top)
                : IntStream.rangeClosed(
                        Math.max(1, Math.min(top, layout.levelOver(reach.getMin() + Model.NEAR_MISS))), top);
    }

    private void draw(Drafting drafting, List<Vector3> points, int level) {
        List<Layout.Level> levels = plane.layout().levels();
        Json.Obj onStory = Json.Obj.EMPTY.with("story", levels.get(level).id()).with(keys);
        Vector3 first = points.get(0);
        Vector3 last = points.get(points.size() - 1);
        if (tool == Tool.SLAB) {
            drafting.slab(points.stream().map(Vector3::flat).toList(), onStory);
        } else if (tool == Tool.WALL) {
            drafting.wall(first, last, onStory);
        } else if (plane.isPlan()) {
            drafting.member(
                    first.flat()
                            .plus(Vector3.UP.times(levels.get(tool == Tool.BEAM ? level : level - 1)
                                    .z())),
                    last.flat().plus(Vector3.UP.times(levels.get(level).z())),
                    keys);
        } else {
            drafting.member(first.z() <= last.z() ? first : last, first.z() <= last.z() ? last : first, keys);
        }
    }

    private Json.Obj cut(Json.Obj project, List<Vector3> points) {
        Layout layout = plane.layout();
        Vector3 at = points.get(0);
        Set<Integer> levels = levels(points).boxed().collect(Collectors.toSet());
        Json.Obj changed = project;
        for (Layout.Floor slab : tool == Tool.HOLE ? layout.slabs() : List.<Layout.Floor>of()) {
            if (levels.contains(layout.levelOver(slab.z())) && points.stream().allMatch(slab.outline()::covers)) {
                changed = new Selection(Set.of(new Place.Entry("slabs", slab.id())))
                        .change(
                                changed,
                                "slabs",
                                found -> found.adding(List.of("holes"), List.of(layout.written(points))));
            }
        }
        for (int level : tool == Tool.HOLE ? Set.<Integer>of() : levels) {
            ToDoubleFunction<Layout.Panel> distance =
                    wall -> at.flat().distanceTo(wall.from().flat(), wall.to().flat());
            Optional<Layout.Panel> nearest = layout.walls().stream()
                    .filter(wall -> layout.levelOver(wall.top()) == level && distance.applyAsDouble(wall) < 0.3)
                    .min(Comparator.comparingDouble(distance));
            if (nearest.isPresent()) {
                Layout.Panel wall = nearest.get();
                double width = layout.units().toSi(Layout.number(keys, "width", 0), Dimension.LENGTH);
                double start = Math.max(
                        0,
                        Math.min(
                                wall.length() - width,
                                at.minus(wall.from())
                                                .dot(wall.to()
                                                        .minus(wall.from())
                                                        .unit())
                                        - width / 2));
                changed = new Selection(Set.of(new Place.Entry("walls", wall.id())))
                        .change(
                                changed,
                                "walls",
                                found -> found.adding(
                                        List.of("openings"),
                                        List.of(Json.Obj.EMPTY
                                                .with("at", layout.written(start))
                                                .with(keys))));
            }
        }
        if (changed.equals(project)) {
            throw new InputException(TEXT.get(tool == Tool.HOLE ? "needs-slab" : "needs-wall"));
        }
        return changed;
    }
}
