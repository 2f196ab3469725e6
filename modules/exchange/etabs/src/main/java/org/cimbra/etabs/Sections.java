package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.TypedNumber;
import org.cimbra.document.Json;
import org.cimbra.model.Outline;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Shape;
import org.cimbra.model.ShapeCatalog;
import org.cimbra.model.Vector3;

/** The frame sections that something uses. */
final class Sections {
    /** A circle is drawn as an octagon, which has its area when its corners are this much further out. */
    private static final double OCTAGON = Math.sqrt(Math.PI / Math.sqrt(8));

    /** A section with its size along axes 2 and 3. */
    record Profile(Json.Obj json, double depth, double width) {
        String id() {
            return json.textAt("id").orElseThrow();
        }
    }

    private static final Pattern TUBE = Pattern.compile("(?:HSS|TS)([\\d.]{1,8})X(?:([\\d.]{1,8})X)?(\\d?\\.\\d{1,6})");

    final Map<String, Profile> used = new LinkedHashMap<>();
    private final Source source;
    private final Levels levels;
    private final Materials materials;

    Sections(Source source, Levels levels, Materials materials) {
        this.source = source;
        this.levels = levels;
        this.materials = materials;
    }

    Profile use(String name, Statement user) {
        Entry entry = source.named("FRAMESECTION", name, user);
        if (entry.word("SHAPE").matches("AUTO SELECT.*|NON-?PRISMATIC.*")) {
            List<String> listed = Stream.concat(
                            entry.statements.stream(),
                            Stream.of("AUTOSECTION", "NONPRISMATICSECTION", "NPSECTION")
                                    .flatMap(keyword -> source.statements(keyword).stream()))
                    .filter(list -> list.text(0).equalsIgnoreCase(name))
                    .flatMap(list -> list.tokens().stream().skip(1))
                    .map(Statement.Token::text)
                    .filter(other -> Optional.ofNullable(
                                    source.all("FRAMESECTION", 1).get(Source.key(other)))
                            .filter(found -> found.has("MATERIAL")
                                    && !found.word("SHAPE").matches("AUTO.*|NON-?PRISM.*"))
                            .isPresent())
                    .toList();
            if (listed.isEmpty()) {
                throw entry.first().error(TEXT.get("undefined", "AUTOSECTION", name));
            }
            source.omissions.approximated(
                    entry.line(), Omissions.Effect.BOTH, "listed", entry.name(), listed.get(listed.size() / 2));
            return use(listed.get(listed.size() / 2), user);
        }
        return used.computeIfAbsent(entry.name(), id -> {
            Profile plain = shape(entry);
            Json.Obj section = Json.Obj.EMPTY
                    .with("id", id)
                    .with("material", materials.use(entry.text("MATERIAL"), entry.first()))
                    .with(plain.json);
            Json.Obj modifiers =
                    modifiers(entry, List.of("AMOD", "I3MOD", "I2MOD", "JMOD", "A2MOD", "A3MOD", "WMOD", "MMOD"), 1);
            return new Profile(
                    modifiers.members().isEmpty() ? section : section.with("modifiers", modifiers),
                    plain.depth,
                    plain.width);
        });
    }

    /** The section in the material that a member has in its place, if it has one. */
    Profile madeOf(Profile profile, Entry member) {
        if (member.word("MATERIALOVERWRITE").matches("|NONE|FROM .*")) {
            return profile;
        }
        String material = materials.use(member.text("MATERIALOVERWRITE"), member.first());
        return used.computeIfAbsent(
                profile.id() + "/" + material,
                id -> new Profile(
                        profile.json.with("id", id).with("material", material), profile.depth, profile.width));
    }

    /** The keys are for A, I33, I22, J, As2, As3, weight and mass. */
    Json.Obj modifiers(Entry entry, List<String> keys, double onWeight) {
        List<String> names = List.of("A", "I33", "I22", "J", "As2", "As3", "weight");
        Json.Obj modifiers = Json.Obj.EMPTY;
        for (int i = 0; i < names.size(); i++) {
            double factor = Math.max(i < 3 ? 1e-6 : 0, entry.number(keys.get(i), 1) * (i == 6 ? onWeight : 1));
            modifiers = factor == 1 ? modifiers : modifiers.with(names.get(i), Levels.rounded(factor));
        }
        if (entry.number(keys.get(6), 1) != entry.number(keys.get(7), 1)) {
            source.omissions.approximated(entry.line(), Omissions.Effect.MASS, "mass-modifier");
        }
        return modifiers;
    }

    private static Profile sized(String shape, double depth, double width, double... plates) {
        Json.Obj json = Json.Obj.EMPTY.with("shape", shape).with("depth", Levels.rounded(depth));
        json = shape.equals("circle") || shape.equals("pipe") ? json : json.with("width", Levels.rounded(width));
        for (int i = 0; i < plates.length; i++) {
            json = json.with(i == 0 ? "web" : "flange", Levels.rounded(plates[i]));
        }
        return new Profile(json, depth, width);
    }

    private Profile shape(Entry entry) {
        String shape = entry.word("SHAPE");
        if (shape.equals("GENERAL")) {
            return new Profile(
                    Json.Obj.EMPTY
                            .with("shape", "general")
                            .with("A", entry.number("AREA A"))
                            .with("I33", entry.number("I33"))
                            .with("I22", entry.number("I22"))
                            .with("J", entry.number("TORSION J", 0))
                            .with("As2", entry.number("AS2", 0))
                            .with("As3", entry.number("AS3", 0)),
                    entry.number("D", 0),
                    entry.number("B", 0));
        }
        if (shape.startsWith("SD SECTION") || shape.contains("DESIGNER")) {
            return sectionDesigner(entry);
        }
        if (!entry.has("D")) {
            return catalogue(entry);
        }
        double d = entry.number("D");
        if (shape.matches(".*(FILLED|ENCASE|DOUBLE|COLD|CROSS|PRECAST|BUCKLING).*")) {
            source.omissions.approximated(
                    entry.line(), Omissions.Effect.BOTH, "outline", entry.name(), entry.text("SHAPE"));
        }
        if (shape.contains("PIPE")) {
            return sized("pipe", d, d, entry.number("T TW TF"));
        }
        if (shape.matches(".*(CIRCLE|ROD).*")) {
            return sized("circle", d, d);
        }
        double b = entry.number("B");
        if (!entry.has("TF") && shape.matches(".*(RECT|PLATE).*")) {
            return sized("rectangle", d, b);
        }
        double flange = entry.number("TF T");
        double web = entry.number("TW T");
        if (entry.number("BB B2", b) != b || entry.number("TFB TF2", flange) != flange) {
            source.omissions.approximated(
                    entry.line(), Omissions.Effect.BOTH, "outline", entry.name(), entry.text("SHAPE"));
        }
        String kind = shape.matches(".*(TUBE|BOX).*")
                ? "box"
                : shape.matches(".*(DOUBLE ANGLE|\\bTEE\\b).*")
                        ? "tee"
                        : shape.matches(".*(ANGLE|CONCRETE L)")
                                ? "angle"
                                : shape.matches(".*(CHANNEL| C)") && !shape.contains("DOUBLE") ? "channel" : "i";
        web *= shape.contains("DOUBLE") ? 2 : 1;
        if (2 * web >= b || 2 * flange >= d) {
            return general(
                    Shape.plated(Shape.Kind.valueOf(Source.key(kind)), d, b, web, flange)
                            .properties(),
                    d,
                    b);
        }
        return sized(kind, d, b, web, flange);
    }

    private static Profile general(SectionProperties of, double depth, double width) {
        return new Profile(
                Json.Obj.EMPTY
                        .with("shape", "general")
                        .with("A", of.area())
                        .with("I33", of.i33())
                        .with("I22", of.i22())
                        .with("J", of.torsion())
                        .with("As2", of.shearArea2())
                        .with("As3", of.shearArea3()),
                depth,
                width);
    }

    /** An AISC shape, also by the names of older editions. Any other stays in the project for the engineer to describe. */
    private Profile catalogue(Entry entry) {
        String name = entry.word("SHAPE").replace("SCH40", "STD").replace("SCH80", "XS");
        Optional<Shape> found = ShapeCatalog.lookUp(name);
        Matcher tube = TUBE.matcher(name);
        if (found.isEmpty() && tube.matches()) {
            IntToDoubleFunction size =
                    group -> TypedNumber.parse(tube.group(group)) * LengthUnit.IN.metres() * levels.metre;
            double wall = size.applyAsDouble(3) * (name.startsWith("HSS") ? 0.93 : 1);
            source.omissions.approximated(entry.line(), Omissions.Effect.BOTH, "outline", entry.name(), name);
            return tube.group(2) == null
                    ? sized("pipe", size.applyAsDouble(1), size.applyAsDouble(1), wall)
                    : sized("box", size.applyAsDouble(1), size.applyAsDouble(2), wall, wall);
        }
        if (found.isEmpty()) {
            source.omissions.dropped(
                    entry.line(), Omissions.Effect.BOTH, "catalogue", entry.name(), entry.text("SHAPE"));
        }
        return new Profile(
                Json.Obj.EMPTY
                        .with("shape", "catalog")
                        .with("name", found.map(Shape::name).orElse(name.isEmpty() ? entry.name() : name)),
                found.map(Shape::depth).orElse(0.0) * levels.metre,
                found.map(Shape::width).orElse(0.0) * levels.metre);
    }

    /** A Section Designer shape as the sum of its rectangles, circles and polygons, without bars. X lies along axis 2. */
    private Profile sectionDesigner(Entry entry) {
        Map<String, Entry> shapes = new LinkedHashMap<>();
        source.statements("SDSECTION").stream()
                .filter(each -> each.text(0).equalsIgnoreCase(entry.name())
                        && each.keys(1).containsKey("SHAPE"))
                .forEach(each -> shapes.computeIfAbsent(
                                each.text(each.keys(1).getOrDefault("SHAPE", 0)), number -> new Entry(1))
                        .add(each));
        List<List<Vector3>> rings = new ArrayList<>();
        for (Entry drawnShape : shapes.values()) {
            String kind = drawnShape.word("SHAPETYPE");
            Vector3 centre = new Vector3(drawnShape.number("XC", 0), drawnShape.number("YC", 0), 0);
            if (kind.contains("POLY")) {
                rings.add(drawnShape
                        .each()
                        .filter(corner -> corner.has("X"))
                        .map(corner -> new Vector3(corner.number("X"), corner.number("Y"), 0))
                        .toList());
            } else if (kind.matches("(CONC|SOLID).*(RECT|CIRC).*")) {
                boolean round = kind.contains("CIRC");
                double d = drawnShape.number("D DIAMETER");
                rings.add((round ? Shape.round(OCTAGON * d, d) : Shape.rectangle(drawnShape.number("B"), d))
                        .outline().stream().map(centre::plus).toList());
            } else if (!kind.matches(".*(REBAR|REINF).*")) {
                rings.clear();
                break;
            }
        }
        if (rings.isEmpty() || rings.stream().anyMatch(ring -> ring.size() < 3)) {
            return catalogue(entry);
        }
        Outline whole = new Outline(
                rings.stream().map(ring -> Outline.of(ring, List.of()).rim()).toList());
        Vector3 centroid = whole.centroid();
        double[] inertia = new double[2];
        whole.forEachEdge((from, to) -> IntStream.range(0, 2).forEach(axis -> {
            Vector3 a = from.minus(centroid);
            Vector3 b = to.minus(centroid);
            inertia[axis] += a.cross(b).z()
                    * (Math.pow(a.component(axis), 2)
                            + a.component(axis) * b.component(axis)
                            + Math.pow(b.component(axis), 2))
                    / 12;
        }));
        source.omissions.approximated(entry.line(), Omissions.Effect.STIFFNESS, "drawn", entry.name());
        double area = whole.area();
        return general(
                new SectionProperties(
                        area,
                        inertia[0],
                        inertia[1],
                        Math.pow(area, 4) / (40 * (inertia[0] + inertia[1])),
                        area / 1.2,
                        area / 1.2,
                        area),
                Math.sqrt(12 * inertia[0] / area),
                Math.sqrt(12 * inertia[1] / area));
    }
}
