package org.cimbra.etabs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cimbra.document.Json;
import org.cimbra.mesh.SlabOpenings;
import org.cimbra.model.Outline;
import org.cimbra.model.Vector3;

/** Walls, floors and openings. One that is neither a level floor nor an upright rectangle gives only its weight and loads. */
final class Areas {
    /** An area on a story, with the ids of the slabs that stand for it. */
    record Area(Entry entry, String id, String kind, List<Joints.Node> corners, List<String> slabs) {
        List<Vector3> points() {
            return corners.stream().map(corner -> corner.at).toList();
        }

        /** Normal to it, and as long as it is large. */
        Vector3 normal() {
            List<Vector3> points = points();
            return IntStream.range(2, points.size())
                    .mapToObj(i -> points.get(i - 1)
                            .minus(points.get(0))
                            .cross(points.get(i).minus(points.get(0))))
                    .reduce(Vector3.ZERO, Vector3::plus)
                    .times(0.5);
        }

        DoubleSummaryStatistics extent(Vector3 axis) {
            return points().stream().mapToDouble(axis::dot).summaryStatistics();
        }

        boolean isOpening() {
            return entry.isYes("OPENING");
        }
    }

    final Map<String, Area> all = new LinkedHashMap<>();
    final List<Json> walls = new ArrayList<>();
    final List<Json> slabs = new ArrayList<>();
    /** The self-weight of the areas that are not carried as such. */
    final Map<Area, Double> weights = new LinkedHashMap<>();
    /** The diaphragm of each floor that names one. */
    final List<Map.Entry<Area, Outline>> tied = new ArrayList<>();

    private final List<Predicate<Vector3>> stiffAreas = new ArrayList<>();
    private final Source source;
    private final Levels levels;
    private final Materials materials;
    private final double tolerance;
    private final double floorMesh;
    /** The size of the walls' elements: that of the largest wall, unless some wall is meshed. */
    double wallMesh;

    private boolean meshed;

    Areas(Source source, Levels levels, Joints joints, Materials materials) {
        this.source = source;
        this.levels = levels;
        this.materials = materials;
        tolerance = joints.tolerance;
        Entry options =
                source.settings(source.statements("AUTOMESHOPTIONS").isEmpty() ? "AUTORECTMESH" : "AUTOMESHOPTIONS");
        floorMesh = options.number("FLOORMESHMAXSIZE", 1.25 * levels.metre);
        source.all("AREAASSIGN", 2).forEach((key, entry) -> {
            Statement template =
                    source.named("AREA", entry.name(), entry.first()).first();
            int story = levels.index(entry.story(), entry.first());
            int count = (int) Math.min(template.number(2), template.tokens().size());
            all.put(
                    key,
                    new Area(
                            entry,
                            entry.name() + "@" + levels.names.get(story),
                            Source.key(template.text(1)),
                            IntStream.range(0, count)
                                    .mapToObj(i -> joints.at(
                                            template.text(3 + i),
                                            story
                                                    - (template.tokens().size() > 3 + count + i
                                                            ? (int) template.number(3 + count + i)
                                                            : 0),
                                            template))
                                    .distinct()
                                    .toList(),
                            new ArrayList<>()));
        });
        List<Area> openings = all.values().stream()
                .filter(area -> area.isOpening() && area.corners.size() > 2)
                .toList();
        for (Area area : all.values()) {
            if (area.corners.size() < 3 || area.normal().length() < 100 * tolerance * tolerance) {
                source.omissions.dropped(area.entry.line(), Omissions.Effect.NONE, "no-length");
            } else if (!area.isOpening()) {
                carry(area, openings);
            }
        }
        wallMesh = meshed ? options.number("WALLMESHMAXSIZE", 1.25 * levels.metre) : Math.ceil(wallMesh);
        joints.all.stream()
                .filter(node -> node.frames.isEmpty())
                .forEach(node -> node.held = stiffAreas.stream().anyMatch(stiffArea -> stiffArea.test(node.at)));
    }

    private void carry(Area area, List<Area> openings) {
        DoubleSummaryStatistics heights = area.extent(Vector3.UP);
        boolean level = heights.getMax() - heights.getMin() <= tolerance;
        Optional<ShellProperty> property = Optional.of(area.entry)
                .filter(entry -> !entry.word("SECTION").matches("NONE|"))
                .map(entry -> ShellProperty.of(entry, !level, source, materials));
        boolean transformed = area.entry.isYes("TRANSFORMSTIFFNESSFOROFFSETS");
        boolean offset = !area.entry.word("CARDINALPOINT").matches("MIDDLE|");
        if (transformed && offset) {
            source.omissions.approximated(area.entry.line(), Omissions.Effect.STIFFNESS, "shell-offset");
        }
        if (level) {
            floor(
                    area,
                    heights.getMax(),
                    property,
                    openings.stream()
                            .filter(opening -> opening.points().stream()
                                    .allMatch(point -> Math.abs(point.z() - heights.getMax()) <= tolerance))
                            .toList());
        } else if (property.isPresent() && !wall(area, property.get(), openings)) {
            ShellProperty known = property.get();
            weights.put(
                    area,
                    area.normal().length()
                            * known.thickness()
                            * known.weight()
                            * materials.unitWeight(known.material(), area.entry.first()));
            source.omissions.approximated(area.entry.line(), Omissions.Effect.STIFFNESS, "sloping");
        }
    }

    static Json plan(Vector3 point) {
        return new Json.Arr(List.of(Json.Num.of(Levels.rounded(point.x())), Json.Num.of(Levels.rounded(point.y()))));
    }

    private static Json ring(List<Vector3> points) {
        return new Json.Arr(points.stream().map(Areas::plan).toList());
    }

    private void floor(Area area, double elevation, Optional<ShellProperty> property, List<Area> openings) {
        Entry entry = area.entry;
        List<Outline> pieces = SlabOpenings.without(
                area.points(), openings.stream().map(Area::points).toList());
        for (Outline outline : pieces) {
            String id = area.id + (area.slabs.isEmpty() ? "" : "/" + (area.slabs.size() + 1));
            area.slabs.add(id);
            Json.Obj slab = Json.Obj.EMPTY.with("id", id);
            slab = (levels.at(elevation) > 0
                            ? slab.with("story", levels.names.get(levels.at(elevation)))
                            : slab.with("elevation", elevation))
                    .with("outline", ring(outline.rim()));
            slab = outline.rings().size() == 1
                    ? slab
                    : slab.with(
                            "holes",
                            new Json.Arr(outline.rings().stream()
                                    .skip(1)
                                    .map(Areas::ring)
                                    .toList()));
            if (property.isPresent()) {
                ShellProperty known = property.get();
                boolean stiff = known.bends() || known.inPlane() > 1e-5;
                slab = slab.with(known.written(false))
                        .with("behaviour", known.bends() ? "shell" : stiff ? "membrane" : "loads")
                        .with("meshSize", Levels.rounded(meshSize(area, known.bends())));
                if (entry.word("OBJMESHTYPE").contains("N1XN2")
                        && area.corners.size() == 4
                        && outline.rim().size() == 4
                        && outline.rings().size() == 1) {
                    Vector3 first =
                            area.points().get(1).minus(area.points().get(0)).unit();
                    boolean turned = Math.abs(outline.rim()
                                    .get(1)
                                    .minus(outline.rim().get(0))
                                    .unit()
                                    .dot(first))
                            < Math.abs(outline.rim()
                                    .get(2)
                                    .minus(outline.rim().get(1))
                                    .unit()
                                    .dot(first));
                    slab = slab.with(
                            "divisions",
                            Json.Obj.EMPTY
                                    .with(turned ? "second" : "first", entry.number("MESHFLOORN1", 1))
                                    .with(turned ? "first" : "second", entry.number("MESHFLOORN2", 1)));
                }
                slab = known.oneWay() && !known.bends() ? slab.with("span", entry.number("ANG", 0)) : slab;
                if (stiff) {
                    stiffAreas.add(point -> Math.abs(point.z() - elevation) <= tolerance / 2 && outline.covers(point));
                }
            }
            entry.has("ANG ADDRESTRAINT");
            slabs.add(slab);
            if (entry.has("DIAPH")) {
                tied.add(Map.entry(area, outline));
            }
        }
    }

    private double meshSize(Area area, boolean bends) {
        Entry entry = area.entry;
        String kind = entry.word("OBJMESHTYPE");
        double longest = IntStream.range(0, area.corners.size())
                .mapToDouble(i -> area.points()
                        .get(i)
                        .minus(area.points().get((i + 1) % area.corners.size()))
                        .length())
                .max()
                .orElseThrow();
        if (kind.contains("N1XN2")) {
            return longest / Math.max(1, Math.max(entry.number("MESHFLOORN1", 1), entry.number("MESHFLOORN2", 1)));
        }
        return entry.number("MAXMESHSIZE", 0) > 0 && !kind.equals("NOAUTOMESH")
                ? entry.number("MAXMESHSIZE")
                : bends && !kind.equals("NOAUTOMESH") ? floorMesh : longest;
    }

    /** Returns whether it is an upright rectangle. */
    private boolean wall(Area area, ShellProperty property, List<Area> openings) {
        if (Math.abs(area.normal().unit().z()) > 1e-3) {
            return false;
        }
        Vector3 along = area.normal().cross(Vector3.UP).unit().times(-1);
        DoubleSummaryStatistics run = area.extent(along);
        DoubleSummaryStatistics rise = area.extent(Vector3.UP);
        double length = run.getMax() - run.getMin();
        double height = rise.getMax() - rise.getMin();
        if (area.normal().length() < 0.98 * length * height || Math.min(length, height) < 15 * tolerance) {
            return false;
        }
        Vector3 from = Collections.min(area.points(), Comparator.comparingDouble(along::dot))
                .flat();
        Vector3 to = Collections.max(area.points(), Comparator.comparingDouble(along::dot))
                .flat();
        int story = Math.max(1, levels.index(area.entry.story(), area.entry.first()));
        Json.Obj wall = Json.Obj.EMPTY
                .with("id", area.id)
                .with("story", levels.names.get(story))
                .with("from", plan(from))
                .with("to", plan(to))
                .with(property.written(true));
        wall = levels.at(rise.getMin()) == story - 1 ? wall : wall.with("bottom", Levels.rounded(rise.getMin()));
        wall = levels.at(rise.getMax()) == story ? wall : wall.with("top", Levels.rounded(rise.getMax()));
        wall = area.entry.text("PIER").isBlank() ? wall : wall.with("pier", area.entry.text("PIER"));
        if (levels.at(rise.getMin()) == 0) {
            int held = area.corners.stream()
                    .filter(corner -> levels.at(corner.at.z()) == 0)
                    .mapToInt(corner ->
                            corner.restraint.containsAll(List.of("ux", "uy", "uz")) ? corner.restraint.size() : 0)
                    .min()
                    .orElse(0);
            wall = wall.with("foot", held == 6 ? "fixed" : held >= 3 ? "pinned" : "joints");
        }
        Vector3 across = area.normal().unit();
        for (Area opening : openings) {
            double start = Math.max(0, opening.extent(along).getMin() - run.getMin());
            double width = Math.min(
                    Math.min(length, opening.extent(along).getMax() - run.getMin()) - start, length - 25 * tolerance);
            double sill = Math.max(0, opening.extent(Vector3.UP).getMin() - rise.getMin());
            double tall = Math.min(height, opening.extent(Vector3.UP).getMax() - rise.getMin()) - sill;
            if (Math.min(width, tall) > tolerance
                    && opening.points().stream()
                            .allMatch(point -> Math.abs(point.minus(from).dot(across)) <= tolerance)) {
                wall = wall.adding(
                        List.of("openings"),
                        List.of(Json.Obj.EMPTY
                                .with("at", Levels.rounded(start))
                                .with("width", Levels.rounded(width))
                                .with("sill", Levels.rounded(sill))
                                .with("height", Levels.rounded(tall))));
            }
        }
        area.entry.has("ADDRESTRAINT DIAPH");
        if (area.entry.word("OBJMESHTYPE").matches("DEFAULT|NOAUTOMESH|")) {
            source.omissions.approximated(area.entry.line(), Omissions.Effect.STIFFNESS, "wall-mesh");
        } else {
            meshed = true;
        }
        wallMesh = Math.max(wallMesh, Math.max(length, height));
        walls.add(wall);
        stiffAreas.add(point -> point.z() > rise.getMin() - tolerance / 2
                && point.z() < rise.getMax() + tolerance / 2
                && point.flat().distanceTo(from, to) <= tolerance / 2);
        return true;
    }

    int count(String kind) {
        return (int) all.values().stream()
                .filter(area -> area.kind.equals(kind) && !area.isOpening())
                .count();
    }
}
