package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.editing.Layout;
import org.cimbra.model.GridLine;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.project.Place;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.Workbench;

/** What the editor shows: a level from above or, given a line, the elevation on it. Its points are (u, v) in metres. */
public record WorkPlane(Layout layout, int level, Optional<GridLine> line) {
    /** An object as it is seen: an open or closed run of points, with any holes. */
    record Item(Place.Entry place, Look look, List<List<Point2D>> rings, double thickness, String label) {
        List<Point2D> points() {
            return rings.get(0);
        }
    }

    /** In the order of drawing; what is drawn last is picked first. */
    enum Look {
        SLAB,
        WALL_FACE,
        WALL,
        BRACE,
        BEAM,
        COLUMN,
        JOINT,
        SUPPORT
    }

    static Map<Chooser.Item, WorkPlane> all(Layout layout) {
        Map<Chooser.Item, WorkPlane> planes = new LinkedHashMap<>();
        for (int level = layout.levels().size() - 1; level >= 0; level--) {
            String id = layout.levels().get(level).id();
            planes.put(
                    new Chooser.Item(
                            "plan " + id, Workbench.say(level == 0 ? TEXT.get("plan.base") : TEXT.get("plan", id))),
                    new WorkPlane(layout, level, Optional.empty()));
        }
        for (GridLine line : layout.lines()) {
            String name = line.id().isEmpty()
                    ? line.direction().key() + " = " + Workbench.display().number(line.at(), Dimension.LENGTH)
                    : line.id();
            planes.put(
                    new Chooser.Item(
                            "line " + line.direction() + line.at(), Workbench.say(TEXT.get("elevation", name))),
                    new WorkPlane(layout, 0, Optional.of(line)));
        }
        return planes;
    }

    public boolean isPlan() {
        return line.isEmpty();
    }

    public double z() {
        return layout.levels().get(level).z();
    }

    Point2D flat(Vector3 point) {
        return line.<Point2D>map(
                        on -> new Point2D.Double(point.along(on.direction().other()), point.z()))
                .orElseGet(() -> new Point2D.Double(point.x(), point.y()));
    }

    public Vector3 solid(Point2D point) {
        return line.map(on -> on.direction() == Direction.X
                        ? new Vector3(on.at(), point.getX(), point.getY())
                        : new Vector3(point.getX(), on.at(), point.getY()))
                .orElseGet(() -> new Vector3(point.getX(), point.getY(), z()));
    }

    boolean holds(Vector3 point) {
        return solid(flat(point)).minus(point).length() <= Model.NEAR_MISS;
    }

    /** The lines of constant u or of constant v, with their names. */
    NavigableMap<Double, String> rulings(boolean constantU) {
        NavigableMap<Double, String> rulings = new TreeMap<>();
        if (isPlan() || constantU) {
            Direction direction = line.map(on -> on.direction().other()).orElse(constantU ? Direction.X : Direction.Y);
            layout.lines().stream()
                    .filter(each -> each.direction() == direction)
                    .forEach(each -> rulings.putIfAbsent(each.at(), each.id()));
        } else {
            layout.levels().forEach(each -> rulings.put(each.z(), each.id()));
        }
        return rulings;
    }

    List<Item> items() {
        List<Item> items = new ArrayList<>();
        Function<List<Vector3>, List<Point2D>> seen =
                points -> points.stream().map(this::flat).toList();
        for (Layout.Floor slab : layout.slabs()) {
            if (isPlan() && Math.abs(slab.z() - z()) <= Model.TOLERANCE) {
                items.add(new Item(
                        new Place.Entry("slabs", slab.id()),
                        Look.SLAB,
                        slab.outline().rings().stream().map(seen).toList(),
                        0,
                        ""));
            }
        }
        for (Layout.Panel wall : layout.walls()) {
            double height = wall.top() - wall.from().z();
            Function<Wall.Opening, List<Point2D>> shape = hole -> seen.apply(
                    isPlan()
                            ? List.of(wall.point(hole.at(), 0), wall.point(hole.at() + hole.width(), 0))
                            : List.of(
                                    wall.point(hole.at(), hole.sill()),
                                    wall.point(hole.at() + hole.width(), hole.sill()),
                                    wall.point(hole.at() + hole.width(), hole.sill() + hole.height()),
                                    wall.point(hole.at(), hole.sill() + hole.height())));
            if (isPlan() ? layout.levelOver(wall.top()) == level : holds(wall.from()) && holds(wall.to())) {
                items.add(new Item(
                        new Place.Entry("walls", wall.id()),
                        isPlan() ? Look.WALL : Look.WALL_FACE,
                        Stream.concat(
                                        Stream.of(new Wall.Opening(0, wall.length(), 0, height)),
                                        wall.openings().stream())
                                .map(shape)
                                .toList(),
                        wall.thickness(),
                        ""));
            }
        }
        for (Layout.Bar bar : layout.members()) {
            double low = Math.min(bar.i().at().z(), bar.j().at().z());
            double high = Math.max(bar.i().at().z(), bar.j().at().z());
            if (isPlan()
                    ? layout.levelOver(high) == level || (low < z() - Model.TOLERANCE && high > z())
                    : holds(bar.i().at()) && holds(bar.j().at())) {
                items.add(new Item(
                        new Place.Entry("members", bar.id()),
                        bar.isColumn() ? Look.COLUMN : bar.isBeam() ? Look.BEAM : Look.BRACE,
                        List.of(seen.apply(List.of(bar.i().at(), bar.j().at()))),
                        0,
                        bar.json().textAt("section").orElse("")));
            }
        }
        layout.joints().values().stream()
                .filter(joint -> holds(joint.at()))
                .forEach(joint -> items.add(new Item(
                        new Place.Entry("joints", joint.id()),
                        joint.support() ? Look.SUPPORT : Look.JOINT,
                        List.of(List.of(flat(joint.at()))),
                        0,
                        "")));
        items.sort(Comparator.comparing(Item::look));
        return items;
    }
}
