package org.cimbra.editing;

import static org.cimbra.editing.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.TypedNumber;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.Vector3;
import org.cimbra.project.Field;
import org.cimbra.project.Part;
import org.cimbra.project.ProjectHeader;
import org.cimbra.project.TypedQuantity;

/** Makes a project, in tonnes and metres, from a few answers. */
public final class NewBuilding {
    private static final List<DataTable.Row> SYSTEMS = DataTable.read(NewBuilding.class, "systems.txt");
    private static final Units UNITS = new Units(ForceUnit.TF, LengthUnit.M);
    private static final Pattern REPEATED = Pattern.compile("(\\d{1,4})[xX×*@](.+)");
    private static final int MOST_JOINTS = 20_000;
    private static final double SLAB = 0.12;

    private static final List<Field> SITE = List.of(Field.text("municipality"), Field.choice("siteClass", "A B C D E"));

    /** The questions for a building, and for a model of story masses and stiffnesses. */
    public static final Part BUILDING = part(
            Field.choice("system", SYSTEMS.stream().map(row -> row.text("id")).collect(Collectors.joining(" "))),
            Field.text("baysX"),
            Field.text("baysY"),
            Field.text("heights"),
            Field.text("sections"),
            Field.text("dead"),
            Field.text("live"));

    public static final Part STORY_MODEL =
            part(Field.text("heights"), Field.text("weights"), Field.text("stiffnessX"), Field.text("stiffnessY"));

    private NewBuilding() {}

    private static Part part(Field... fields) {
        return new Part(
                TEXT, "new", Stream.concat(Stream.of(fields), SITE.stream()).toArray(Field[]::new));
    }

    /** Such as {@code 4 3x3.2}: a 4 and three of 3.2. */
    private static List<Double> series(Json.Obj answers, Part part, String key) {
        List<Double> values = new ArrayList<>();
        for (String word : answers.textAt(key)
                .orElse("")
                .strip()
                .replaceAll("\\s*([xX×*@])\\s*", "$1")
                .split(",?[\\s;]+", -1)) {
            Matcher repeated = REPEATED.matcher(word);
            double value = word.isEmpty() ? 0 : TypedNumber.parse(repeated.matches() ? repeated.group(2) : word);
            values.addAll(Collections.nCopies(repeated.matches() ? Integer.parseInt(repeated.group(1)) : 1, value));
        }
        if (values.isEmpty() || values.size() > 200 || values.stream().anyMatch(value -> value < 0.1 || value > 1e9)) {
            throw new InputException(TEXT.get("bad-series", part.field(key).label()));
        }
        return values;
    }

    private static List<Double> running(List<Double> steps) {
        List<Double> sums = new ArrayList<>(List.of(0.0));
        steps.forEach(step -> sums.add(Math.rint((sums.get(sums.size() - 1) + step) * 1e6) / 1e6));
        return sums;
    }

    private static Json.Obj start(Json.Obj answers, List<Double> zs, DataTable.Row system) {
        List<String> place = List.of(answers.textAt("municipality").orElse("").split("\\s*,\\s*", 2));
        Json.Obj direction = Json.Obj.EMPTY.with("system", system.text("system"));
        Json.Obj seismic = Json.Obj.EMPTY
                .with("norm", system.text("norm"))
                .with("hazard", "2020")
                .with("municipality", place.get(0));
        seismic = (place.size() > 1 ? seismic.with("department", place.get(1)) : seismic)
                .with("siteClass", answers.textAt("siteClass").orElse("D"))
                .with("category", "II")
                .with("x", direction)
                .with("y", direction);
        return Json.Obj.EMPTY
                .with("format", ProjectHeader.FORMAT)
                .with(
                        "units",
                        Json.Obj.EMPTY
                                .with("force", UNITS.force().symbol())
                                .with("length", UNITS.length().symbol()))
                .with("seismic", seismic)
                .adding(
                        List.of("stories"),
                        IntStream.range(1, zs.size())
                                .mapToObj(
                                        k -> Json.Obj.EMPTY.with("id", "N" + k).with("elevation", zs.get(k)))
                                .toList());
    }

    public static Json.Obj storyModel(Json.Obj answers) {
        List<Double> heights = series(answers, STORY_MODEL, "heights");
        Map<String, List<Double>> given = new HashMap<>();
        for (String key : List.of("weights", "stiffnessX", "stiffnessY")) {
            List<Double> values = series(answers, STORY_MODEL, key);
            if (values.size() != 1 && values.size() != heights.size()) {
                throw new InputException(
                        TEXT.get("one-for-each", STORY_MODEL.field(key).label(), heights.size()));
            }
            given.put(key, values.size() == 1 ? Collections.nCopies(heights.size(), values.get(0)) : values);
        }
        Json.Obj project = start(answers, running(heights), SYSTEMS.get(0));
        for (int k = 0; k < heights.size(); k++) {
            Json.Obj story = Json.Obj.EMPTY.with("story", "N" + (k + 1));
            project = project.adding(
                    List.of("masses"),
                    List.of(story.with(
                            "mass",
                            new BigDecimal(
                                            given.getOrDefault("weights", heights)
                                                            .get(k)
                                                    / Units.GRAVITY,
                                            new MathContext(8))
                                    .doubleValue())));
            for (Direction direction : Direction.values()) {
                project = project.adding(
                        List.of("storySprings"),
                        List.of(story.with("direction", direction.key())
                                .with(
                                        "stiffness",
                                        given.getOrDefault("stiffness" + direction, heights)
                                                .get(k))));
            }
        }
        return project;
    }

    public static Json.Obj building(Json.Obj answers) {
        DataTable.Row system = SYSTEMS.stream()
                .filter(row -> answers.textAt("system").equals(Optional.of(row.text("id"))))
                .findFirst()
                .orElseThrow();
        List<Double> xs = running(series(answers, BUILDING, "baysX"));
        List<Double> ys = running(series(answers, BUILDING, "baysY"));
        List<Double> zs = running(series(answers, BUILDING, "heights"));
        if (xs.size() * ys.size() * zs.size() > MOST_JOINTS) {
            throw new InputException(TEXT.get("many-joints", MOST_JOINTS));
        }
        List<String> names =
                List.of(answers.textAt("sections").orElse("").strip().split("\\s*;\\s*|,\\s+|,(?=\\p{L})", -1));
        if (names.size() != 2) {
            throw new InputException(TEXT.get("two-sections"));
        }
        Json.Obj project = start(answers, zs, system);
        project = project.adding(
                        List.of("grids"),
                        IntStream.range(0, xs.size())
                                .mapToObj(i -> Json.Obj.EMPTY
                                        .with(
                                                "id",
                                                (i < 26 ? "" : String.valueOf((char) ('A' + i / 26 - 1)))
                                                        + (char) ('A' + i % 26))
                                        .with("direction", "x")
                                        .with("at", xs.get(i)))
                                .toList())
                .adding(
                        List.of("grids"),
                        IntStream.range(0, ys.size())
                                .mapToObj(i -> Json.Obj.EMPTY
                                        .with("id", String.valueOf(i + 1))
                                        .with("direction", "y")
                                        .with("at", ys.get(i)))
                                .toList());
        String concrete = system.text("frame").startsWith("C") ? system.text("frame") : system.text("wall");
        project = Library.withMaterial(Library.withMaterial(project, concrete), system.text("wall"));
        List<String> sections = new ArrayList<>();
        for (String name : names) {
            boolean rectangle = Library.isRectangle(name);
            if (rectangle && !concrete.equals(system.text("frame"))) {
                throw new InputException(TEXT.get("steel-sections"));
            }
            String material = rectangle ? concrete : "A992";
            sections.add(
                    rectangle && Character.isDigit(name.charAt(0)) ? (sections.isEmpty() ? "C" : "V") + name : name);
            project = Library.withSection(
                    Library.withMaterial(project, material),
                    sections.get(sections.size() - 1),
                    material,
                    sections.size() == 1 ? 0.7 : 0.35);
        }
        return loaded(drawn(project, system, xs, ys, zs, sections, concrete), answers);
    }

    private static Json.Obj drawn(
            Json.Obj project,
            DataTable.Row system,
            List<Double> xs,
            List<Double> ys,
            List<Double> zs,
            List<String> sections,
            String concrete) {
        Drafting drafting = new Drafting(project);
        List<String> parts = List.of(system.text("parts").split(" ", -1));
        for (int k = 1; k < zs.size(); k++) {
            Json.Obj story = Json.Obj.EMPTY.with("story", "N" + k);
            Json.Obj wall = story.with("thickness", system.number("thickness")).with("material", system.text("wall"));
            for (int i = 0; i < xs.size(); i++) {
                for (int j = 0; j < ys.size(); j++) {
                    Vector3 at = new Vector3(xs.get(i), ys.get(j), zs.get(k));
                    if (parts.contains("frames")) {
                        drafting.member(
                                new Vector3(at.x(), at.y(), zs.get(k - 1)),
                                at,
                                Json.Obj.EMPTY.with("section", sections.get(0)));
                    }
                    for (Direction direction : Direction.values()) {
                        boolean alongX = direction == Direction.X;
                        int bay = alongX ? i : j;
                        Vector3 from = new Vector3(
                                xs.get(alongX ? Math.max(0, i - 1) : i),
                                ys.get(alongX ? j : Math.max(0, j - 1)),
                                at.z());
                        boolean onRim = alongX ? j == 0 || j == ys.size() - 1 : i == 0 || i == xs.size() - 1;
                        if (parts.contains("walls")
                                || (parts.contains("ends") && onRim && bay == (alongX ? xs : ys).size() / 2)) {
                            drafting.wall(
                                    from,
                                    at,
                                    parts.contains("ends")
                                            ? wall.with(
                                                    "modifiers",
                                                    Json.Obj.EMPTY
                                                            .with("inPlane", 0.7)
                                                            .with("outOfPlane", 0.25))
                                            : wall);
                        } else if (parts.contains("frames")) {
                            drafting.member(from, at, Json.Obj.EMPTY.with("section", sections.get(1)));
                        }
                    }
                }
            }
            double x = xs.get(xs.size() - 1);
            double y = ys.get(ys.size() - 1);
            if (parts.contains("slabs")) {
                drafting.slab(
                        List.of(Vector3.ZERO, new Vector3(x, 0, 0), new Vector3(x, y, 0), new Vector3(0, y, 0)),
                        story.with("thickness", SLAB).with("material", concrete));
            }
        }
        return drafting.unconnected();
    }

    private static Json.Obj loaded(Json.Obj project, Json.Obj answers) {
        List<Json> cases = new ArrayList<>();
        for (String type : List.of("dead", "live")) {
            String typed = answers.textAt(type).orElse("0");
            double pressure = TypedQuantity.parse(
                    typed.matches(".*\\p{L}.*") ? typed : typed + " kgf/m2", Dimension.STRESS, UNITS);
            if (pressure < 0) {
                throw new InputException(
                        TEXT.get("bad-series", BUILDING.field(type).label()));
            }
            Json.Obj loads =
                    Json.Obj.EMPTY.with("id", type.equals("dead") ? "M" : "V").with("type", type);
            cases.add((type.equals("dead") ? loads.with("selfWeight", 1) : loads)
                    .adding(
                            List.of("slabLoads"),
                            Layout.objects(project, "slabs")
                                    .map(slab -> Json.Obj.EMPTY
                                            .with("slab", Layout.id(slab))
                                            .with("pressure", pressure))
                                    .toList()));
        }
        return project.adding(List.of("loadCases"), cases);
    }
}
