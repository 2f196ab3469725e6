package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.Vector3;

/** The stories, the units and the plan's points. */
final class Levels {
    final Units units;
    /** One metre in the file's unit of length. */
    final double metre;
    /** From the base up. */
    final List<String> names = new ArrayList<>();

    final List<Double> elevations = new ArrayList<>();
    private final Source source;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, Statement> points = new HashMap<>();

    Levels(Source source) {
        this.source = source;
        Statement written = source.statements("UNITS").get(0);
        String force = Map.of("KG", "KGF", "TON", "TF", "TONF", "TF", "LB", "LBF", "KIPS", "KIP")
                .getOrDefault(Source.key(written.text(0)), Source.key(written.text(0)));
        units = new Units(
                Stream.of(ForceUnit.values())
                        .filter(unit -> unit.name().equals(force))
                        .findFirst()
                        .orElseThrow(() -> written.error(TEXT.get("bad-unit", written.text(0)))),
                Stream.of(LengthUnit.values())
                        .filter(unit -> unit.name().equals(Source.key(written.text(1))))
                        .findFirst()
                        .orElseThrow(() -> written.error(TEXT.get("bad-unit", written.text(1)))));
        metre = 1 / units.length().metres();
        List<Entry> stories = new ArrayList<>(source.all("STORY", 1).values());
        Collections.reverse(stories);
        for (Entry story : stories) {
            double elevation =
                    names.isEmpty() ? story.number("ELEV") : elevations.get(names.size() - 1) + story.number("HEIGHT");
            if (!names.isEmpty() && !(story.number("HEIGHT") > 0)) {
                throw story.first().error(TEXT.get("bad-height"));
            }
            indexes.put(Source.key(story.name()), names.size());
            names.add(story.name());
            elevations.add(rounded(elevation));
        }
        source.statements("POINT").forEach(point -> points.put(Source.key(point.text(0)), point));
    }

    static double rounded(double number) {
        return new BigDecimal(number, new MathContext(12)).doubleValue();
    }

    int index(String story, Statement user) {
        return Optional.ofNullable(indexes.get(Source.key(story)))
                .orElseThrow(() -> user.error(TEXT.get("undefined", "STORY", story)));
    }

    /** A named point on a story, or on the base where the index falls below it. */
    Vector3 point(String name, int story, Statement user) {
        Statement point = Optional.ofNullable(points.get(Source.key(name)))
                .orElseThrow(() -> user.error(TEXT.get("undefined", "POINT", name)));
        return new Vector3(
                point.number(1),
                point.number(2),
                elevations.get(Math.max(0, Math.min(story, names.size() - 1)))
                        - (point.tokens().size() > 3 ? point.number(3) : 0));
    }

    /** The index of the level at an elevation, or -1. */
    int at(double elevation) {
        return IntStream.range(0, names.size())
                .filter(i -> Math.abs(elevations.get(i) - elevation) <= 1e-3 * metre)
                .findFirst()
                .orElse(-1);
    }

    /** Those of the first grid system, if it is neither moved nor turned, that run along X or Y. */
    List<Json> grids() {
        List<Json> lines = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        List<Entry> all = Stream.concat(source.each("GRID", 1).stream(), source.each("GENGRID", 1).stream())
                .toList();
        for (Entry grid : all) {
            boolean alongX =
                    grid.has("DIR") ? grid.word("DIR").equals("X") : grid.number("X1", 0) == grid.number("X2", 1);
            boolean square = grid.has("DIR")
                    ? grid.word("DIR").matches("[XY]")
                    : alongX || grid.number("Y1", 0) == grid.number("Y2", 1);
            boolean moved = Stream.of("GRIDSYSTEM", "COORDSYSTEM")
                    .flatMap(keyword -> source.all(keyword, 1).values().stream())
                    .anyMatch(system -> system.name().equals(grid.name())
                            && Stream.of("UX", "UY", "RZ").anyMatch(key -> system.number(key, 0) != 0));
            if (square && !moved && !grid.text("LABEL").isBlank() && ids.add(grid.text("LABEL"))) {
                lines.add(Json.Obj.EMPTY
                        .with("id", grid.text("LABEL"))
                        .with("direction", alongX ? "x" : "y")
                        .with("at", grid.number(alongX ? "COORD X1" : "COORD Y1")));
            } else {
                source.omissions.dropped(grid.line(), Omissions.Effect.NONE, "grid");
            }
        }
        return lines;
    }
}
