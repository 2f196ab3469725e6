package org.cimbra.etabs.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.TypedNumber;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;

/** An ETABS text model in newtons and metres while it is written: its sections, its names and its points. */
final class E2kText {
    private static final List<String> HEADINGS = List.of(
            "PROGRAM INFORMATION",
            "CONTROLS",
            "STORIES - IN SEQUENCE FROM TOP",
            "GRIDS",
            "DIAPHRAGM NAMES",
            "MATERIAL PROPERTIES",
            "FRAME SECTIONS",
            "SLAB PROPERTIES",
            "WALL PROPERTIES",
            "POINT SPRING PROPERTIES",
            "PIER/SPANDREL NAMES",
            "POINT COORDINATES",
            "LINE CONNECTIVITIES",
            "AREA CONNECTIVITIES",
            "POINT ASSIGNS",
            "LINE ASSIGNS",
            "AREA ASSIGNS",
            "LOAD PATTERNS",
            "POINT OBJECT LOADS",
            "FRAME OBJECT LOADS",
            "SHELL OBJECT LOADS",
            "ANALYSIS OPTIONS",
            "MASS SOURCE",
            "LOAD CASES");

    /** A named point on a level; the base is level zero. */
    record Place(String point, int level) {}

    final List<String> levels = new ArrayList<>();
    private final List<Double> elevations = new ArrayList<>();
    private final Map<String, Set<String>> sections = new LinkedHashMap<>();
    private final Map<List<Long>, String> points = new HashMap<>();
    private final Map<List<Object>, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    E2kText(Model model) {
        HEADINGS.forEach(heading -> sections.put(heading, new LinkedHashSet<>()));
        levels.add(name("story", this, "Base"));
        elevations.add(model.baseElevation());
        for (Story story : model.stories()) {
            levels.add(name("story", story, story.id()));
            elevations.add(story.elevation());
        }
        double top = model.joints().stream()
                .mapToDouble(joint -> joint.position().z())
                .max()
                .orElse(model.baseElevation());
        if (top > elevations.get(levels.size() - 1) + Model.TOLERANCE) {
            levels.add(name("story", top, "Top"));
            elevations.add(top);
        }
        for (int level = levels.size() - 1; level >= 0; level--) {
            add(
                    "STORIES",
                    "STORY %s %s",
                    levels.get(level),
                    level == 0
                            ? "ELEV " + number(elevations.get(0))
                            : "HEIGHT " + number(elevations.get(level) - elevations.get(level - 1)));
        }
    }

    static String number(double value) {
        return TypedNumber.write(new BigDecimal(value, new MathContext(12)).doubleValue());
    }

    /** In quotes, with nothing that could end them, and unlike any other of its kind. */
    String name(String kind, Object owner, String wanted) {
        return names.computeIfAbsent(List.of(kind, owner), first -> {
            String name = wanted.replaceAll("[^\\x20\\x21\\x23-\\x7E\\xA1-\\xFF]", "_");
            while (!taken.add(kind + name.toUpperCase(Locale.ROOT))) {
                name += "_";
            }
            return '"' + name + '"';
        });
    }

    /** To the section whose heading begins so. A line is written once. */
    void add(String heading, String format, Object... values) {
        sections.entrySet().stream()
                .filter(section -> section.getKey().startsWith(heading))
                .findFirst()
                .orElseThrow()
                .getValue()
                .add(String.format(
                        Locale.ROOT,
                        format,
                        Stream.of(values)
                                .map(value -> value instanceof Double real ? number(real) : value)
                                .toArray()));
    }

    /** On the first level that is not below it. */
    Place place(Vector3 at) {
        int level = IntStream.range(0, levels.size())
                .filter(i -> elevations.get(i) >= at.z() - Model.TOLERANCE)
                .findFirst()
                .orElse(levels.size() - 1);
        double drop = Math.abs(elevations.get(level) - at.z()) <= Model.TOLERANCE ? 0 : elevations.get(level) - at.z();
        return new Place(
                points.computeIfAbsent(
                        List.of(Math.round(1e5 * at.x()), Math.round(1e5 * at.y()), Math.round(1e5 * drop)), key -> {
                            String name = "\"" + (points.size() + 1) + '"';
                            add(
                                    "POINT COORDINATES",
                                    "POINT %s %s %s %s",
                                    name,
                                    at.x(),
                                    at.y(),
                                    drop == 0 ? "" : number(drop));
                            return name;
                        }),
                level);
    }

    /** The point and its story, as assignments name them. */
    String at(Vector3 point) {
        Place place = place(point);
        return place.point + " " + levels.get(place.level);
    }

    /** Returns the area and its story. */
    String area(String name, String kind, List<Vector3> corners) {
        List<Place> places = corners.stream().map(this::place).toList();
        int top = places.stream().mapToInt(Place::level).max().orElseThrow();
        add(
                "AREA CONN",
                "AREA %s %s %s %s %s",
                name,
                kind,
                corners.size(),
                places.stream().map(Place::point).collect(Collectors.joining(" ")),
                places.stream().map(place -> String.valueOf(top - place.level)).collect(Collectors.joining(" ")));
        return name + " " + levels.get(top);
    }

    String whole() {
        StringBuilder text = new StringBuilder();
        sections.forEach((heading, lines) -> text.append(
                lines.isEmpty() ? "" : "$ " + heading + "\r\n  " + String.join("\r\n  ", lines) + "\r\n\r\n"));
        return text.append("  END\r\n$ END OF MODEL FILE\r\n").toString();
    }
}
