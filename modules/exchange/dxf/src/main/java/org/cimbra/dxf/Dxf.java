package org.cimbra.dxf;

import static org.cimbra.dxf.Texts.TEXT;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.TypedNumber;
import org.cimbra.document.TextDecoder;
import org.cimbra.document.WholeFile;
import org.cimbra.model.Vector3;

/**
 * The lines of a DXF drawing, as polylines in its own units.
 *
 * @param unit empty where the file does not say
 * @param skipped how many entities of each kind are not lines, and so were left out
 */
public record Dxf(List<List<Vector3>> lines, Optional<LengthUnit> unit, Map<String, Integer> skipped) {
    private static final int LARGEST_MEGABYTES = 64;
    private static final int MOST_POINTS = 1_000_000;
    private static final int DEEPEST = 16;
    private static final Map<String, LengthUnit> UNITS =
            Map.of("1", LengthUnit.IN, "2", LengthUnit.FT, "4", LengthUnit.MM, "5", LengthUnit.CM, "6", LengthUnit.M);

    private record Group(int code, String value, int line) {
        double number() {
            try {
                return TypedNumber.parse(value.replace(',', '.'));
            } catch (InputException e) {
                throw new InputException(TEXT.get("dxf.number", line, value));
            }
        }
    }

    private record Entity(String type, List<Group> groups) {
        Optional<Group> first(int code) {
            return groups.stream().filter(group -> group.code == code).findFirst();
        }

        double number(int code, double absent) {
            return first(code).map(Group::number).orElse(absent);
        }

        Vector3 point(int code) {
            return new Vector3(number(code, 0), number(code + 10, 0), 0);
        }

        String name() {
            return first(2).map(group -> group.value.toUpperCase(Locale.ROOT)).orElse("");
        }
    }

    /** Throws {@link InputException}, naming the line, for a file that is not a whole DXF in text. */
    public static Dxf read(Path file) {
        byte[] bytes = WholeFile.read(file, LARGEST_MEGABYTES);
        String start = new String(bytes, 0, Math.min(18, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("AC10") || start.startsWith("AutoCAD Binary")) {
            throw new InputException(TEXT.get("dxf.binary"));
        }
        return parse(TextDecoder.decode(bytes, note -> {}));
    }

    static Dxf parse(String text) {
        Map<String, List<Entity>> blocks = new HashMap<>();
        List<Entity> drawn = new ArrayList<>();
        List<Entity> into = new ArrayList<>();
        Optional<LengthUnit> unit = Optional.empty();
        for (Entity entity : entities(text)) {
            if (entity.type.equals("SECTION")) {
                into = entity.name().equals("ENTITIES") ? drawn : new ArrayList<>();
                unit = unit.or(() -> entity.groups.stream()
                        .dropWhile(group -> !group.value.equalsIgnoreCase("$INSUNITS"))
                        .skip(1)
                        .findFirst()
                        .map(group -> UNITS.get(group.value)));
            } else if (entity.type.equals("BLOCK")) {
                into = blocks.computeIfAbsent(entity.name(), name -> new ArrayList<>());
            }
            into.add(entity);
        }
        Tracer tracer = new Tracer(blocks);
        tracer.trace(drawn, UnaryOperator.identity(), 0);
        if (tracer.lines.isEmpty()) {
            throw new InputException(TEXT.get("dxf.empty"));
        }
        return new Dxf(tracer.lines, unit, tracer.skipped);
    }

    private static List<Entity> entities(String text) {
        List<Entity> entities = new ArrayList<>();
        Iterator<String> lines = text.strip().lines().iterator();
        for (int line = 1; lines.hasNext(); line += 2) {
            String code = lines.next().strip();
            if (!code.matches("-?\\d{1,4}") || !lines.hasNext()) {
                throw new InputException(TEXT.get("dxf.code", line));
            }
            Group group = new Group(Integer.parseInt(code), lines.next().strip(), line + 1);
            if (group.code == 0 && group.value.equalsIgnoreCase("EOF")) {
                return entities;
            } else if (group.code == 0) {
                entities.add(new Entity(group.value.toUpperCase(Locale.ROOT), new ArrayList<>()));
            } else if (!entities.isEmpty() && (group.code <= 70 || group.code == 230)) {
                entities.get(entities.size() - 1).groups.add(group);
            }
        }
        throw new InputException(TEXT.get("dxf.truncated"));
    }

    /** Turns entities, and the blocks that they insert, into polylines. */
    private static final class Tracer {
        final List<List<Vector3>> lines = new ArrayList<>();
        final Map<String, Integer> skipped = new TreeMap<>();
        private final Map<String, List<Entity>> blocks;
        private int work;

        Tracer(Map<String, List<Entity>> blocks) {
            this.blocks = blocks;
        }

        /** A vertex carries, as its z, the bulge of the side that leaves it. */
        void trace(List<Entity> entities, UnaryOperator<Vector3> outer, int depth) {
            for (int i = 0; i < entities.size(); i++) {
                Entity entity = entities.get(i);
                UnaryOperator<Vector3> place = entity.number(230, 1) < 0 && !entity.type.equals("LINE")
                        ? point -> outer.apply(new Vector3(-point.x(), point.y(), 0))
                        : outer;
                List<Vector3> points = new ArrayList<>();
                switch (entity.number(67, 0) == 1 ? "SEQEND" : entity.type) {
                    case "LINE" -> points.addAll(List.of(entity.point(10), entity.point(11)));
                    case "CIRCLE", "ARC" ->
                        points.addAll(arc(
                                entity.point(10),
                                entity.number(40, 0),
                                Math.toRadians(entity.number(50, 0)),
                                Math.toRadians(360 - (720 + entity.number(50, 0) - entity.number(51, 0)) % 360)));
                    case "LWPOLYLINE" -> points.addAll(bulged(vertices(entity.groups), entity));
                    case "POLYLINE" ->
                        points.addAll(bulged(
                                vertices(entities.subList(i + 1, entities.size()).stream()
                                        .takeWhile(next -> next.type.equals("VERTEX"))
                                        .flatMap(vertex -> vertex.groups.stream())
                                        .toList()),
                                entity));
                    case "INSERT" -> insert(entity, place, depth);
                    case "SECTION", "ENDSEC", "BLOCK", "ENDBLK", "VERTEX", "SEQEND" -> {}
                    default -> skipped.merge(entity.type, 1, Integer::sum);
                }
                work += 1 + points.size();
                if (work > MOST_POINTS || depth > DEEPEST) {
                    throw new InputException(
                            Diagnostic.error("too-large", TEXT.get("dxf.large", MOST_POINTS, DEEPEST)));
                }
                if (points.size() > 1) {
                    lines.add(points.stream().map(place).toList());
                }
            }
        }

        private void insert(Entity entity, UnaryOperator<Vector3> place, int depth) {
            List<Entity> block = blocks.getOrDefault(entity.name(), List.of());
            double angle = Math.toRadians(entity.number(50, 0));
            Vector3 along = new Vector3(Math.cos(angle), Math.sin(angle), 0);
            Vector3 unitX = along.times(entity.number(41, 1));
            Vector3 unitY = Vector3.UP.cross(along).times(entity.number(42, 1));
            Vector3 origin = entity.point(10);
            Vector3 base = block.isEmpty() ? Vector3.ZERO : block.get(0).point(10);
            trace(
                    block,
                    point -> place.apply(
                            origin.plus(unitX.times(point.x() - base.x())).plus(unitY.times(point.y() - base.y()))),
                    depth + 1);
        }

        private static List<Vector3> vertices(List<Group> groups) {
            List<Vector3> vertices = new ArrayList<>();
            for (Group group : groups) {
                if (group.code == 10) {
                    vertices.add(new Vector3(group.number(), 0, 0));
                } else if ((group.code == 20 || group.code == 42) && !vertices.isEmpty()) {
                    vertices.add(vertices.remove(vertices.size() - 1)
                            .plus((group.code == 20 ? new Vector3(0, 1, 0) : Vector3.UP).times(group.number())));
                }
            }
            return vertices;
        }

        private static List<Vector3> bulged(List<Vector3> vertices, Entity polyline) {
            List<Vector3> points = new ArrayList<>(
                    vertices.stream().limit(1).map(Vector3::flat).toList());
            for (int i = 0; i < vertices.size() - 1 + (int) polyline.number(70, 0) % 2; i++) {
                Vector3 from = vertices.get(i).flat();
                Vector3 to = vertices.get((i + 1) % vertices.size()).flat();
                double sweep = 4 * Math.atan(vertices.get(i).z());
                if (Math.abs(sweep) > 1e-3) {
                    Vector3 centre = from.plus(to)
                            .plus(Vector3.UP.cross(to.minus(from)).times(1 / Math.tan(sweep / 2)))
                            .times(0.5);
                    points.addAll(arc(
                                    centre,
                                    from.minus(centre).length(),
                                    Math.atan2(from.y() - centre.y(), from.x() - centre.x()),
                                    sweep)
                            .subList(1, 16));
                }
                points.add(to);
            }
            return points;
        }

        private static List<Vector3> arc(Vector3 centre, double radius, double start, double sweep) {
            return IntStream.rangeClosed(0, 16)
                    .mapToObj(i -> centre.plus(
                            new Vector3(Math.cos(start + sweep * i / 16), Math.sin(start + sweep * i / 16), 0)
                                    .times(radius)))
                    .toList();
        }
    }
}
