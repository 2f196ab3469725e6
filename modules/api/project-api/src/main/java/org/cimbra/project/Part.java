package org.cimbra.project;

import static org.cimbra.base.Dimension.AREA;
import static org.cimbra.base.Dimension.DEGREES;
import static org.cimbra.base.Dimension.FORCE;
import static org.cimbra.base.Dimension.FORCE_PER_LENGTH;
import static org.cimbra.base.Dimension.LENGTH;
import static org.cimbra.base.Dimension.MASS;
import static org.cimbra.base.Dimension.MOMENT;
import static org.cimbra.base.Dimension.NONE;
import static org.cimbra.base.Dimension.ROTARY_INERTIA;
import static org.cimbra.base.Dimension.ROTATIONAL_STIFFNESS;
import static org.cimbra.base.Dimension.SECOND_MOMENT;
import static org.cimbra.base.Dimension.STRESS;
import static org.cimbra.base.Dimension.UNIT_WEIGHT;
import static org.cimbra.project.Field.choice;
import static org.cimbra.project.Field.choices;
import static org.cimbra.project.Field.flag;
import static org.cimbra.project.Field.nested;
import static org.cimbra.project.Field.notNegative;
import static org.cimbra.project.Field.number;
import static org.cimbra.project.Field.positive;
import static org.cimbra.project.Field.text;
import static org.cimbra.project.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.base.Messages;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;

/** A kind of object in the project format, with the key of its list and its own keys. */
public final class Part {
    private static final String DOFS = "ux uy uz rx ry rz";
    private static final String END_FORCES = "p v2 v3 t m2 m3";

    public static final Part PROJECT = new Part(
            "project",
            nested("$schema"),
            nested("format"),
            text("name"),
            choice("units.force", "N kN kgf tf lbf kip"),
            choice("units.length", "mm cm m in ft"),
            choices("activeDofs", DOFS),
            number("baseElevation", LENGTH),
            positive("modal.modes", NONE),
            choice("design.method", "lrfd asd"),
            positive("mesh.wall", LENGTH),
            positive("mesh.slab", LENGTH),
            flag("massOptions.lateralOnly"),
            flag("massOptions.atStories"),
            flag("massOptions.slabsAtJoints"),
            flag("massOptions.selfWeight"),
            Field.factors("pDelta"),
            nested("grids"),
            nested("underlay"),
            nested("box"),
            nested("design.members"),
            nested("design.combinations"),
            nested("stories"),
            nested("materials"),
            nested("sections"),
            nested("joints"),
            nested("members"),
            nested("walls"),
            nested("slabs"),
            nested("storySprings"),
            nested("masses"),
            Field.factors("massSource"),
            nested("loadCases"),
            nested("spectrumCases"),
            nested("historyCases"),
            nested("historySettings"),
            nested("seismic"),
            nested("comparisons"),
            nested("components"),
            nested("componentSettings"),
            nested("foundations"),
            nested("steel"),
            nested("wind"),
            nested("ash"),
            nested("report"));
    public static final Part STORIES =
            new Part("stories", text("id"), number("elevation", LENGTH), choice("diaphragm", "rigid none"));
    public static final Part MATERIALS = new Part(
            "materials",
            text("id"),
            positive("E", STRESS),
            number("nu", NONE),
            notNegative("unitWeight", UNIT_WEIGHT),
            positive("Fy", STRESS),
            positive("Fu", STRESS),
            positive("fc", STRESS),
            positive("fm", STRESS),
            positive("Ry", NONE),
            positive("allowable.axial", STRESS),
            positive("allowable.bending", STRESS),
            positive("allowable.shear", STRESS),
            notNegative("allowable.tension", STRESS));
    public static final Part SECTIONS = new Part(
            "sections",
            text("id"),
            text("material"),
            choice("shape", "general rectangle catalog circle pipe box i channel tee angle"),
            text("name"),
            positive("width", LENGTH),
            positive("depth", LENGTH),
            positive("web", LENGTH),
            positive("flange", LENGTH),
            positive("A", AREA),
            notNegative("I33", SECOND_MOMENT),
            notNegative("I22", SECOND_MOMENT),
            notNegative("J", SECOND_MOMENT),
            notNegative("As2", AREA),
            notNegative("As3", AREA),
            positive("modifiers.A", NONE),
            positive("modifiers.I33", NONE),
            positive("modifiers.I22", NONE),
            notNegative("modifiers.J", NONE),
            notNegative("modifiers.As2", NONE),
            notNegative("modifiers.As3", NONE),
            notNegative("modifiers.weight", NONE));
    public static final Part JOINTS = new Part(
            "joints",
            text("id"),
            number("x", LENGTH),
            number("y", LENGTH),
            number("z", LENGTH),
            choices("restraint", DOFS),
            notNegative("springs.ux", FORCE_PER_LENGTH),
            notNegative("springs.uy", FORCE_PER_LENGTH),
            notNegative("springs.uz", FORCE_PER_LENGTH),
            notNegative("springs.rx", ROTATIONAL_STIFFNESS),
            notNegative("springs.ry", ROTATIONAL_STIFFNESS),
            notNegative("springs.rz", ROTATIONAL_STIFFNESS),
            flag("onSpans"),
            choice("diaphragm", "rigid none"));
    public static final Part MEMBERS = new Part(
            "members",
            text("id"),
            text("i"),
            text("j"),
            text("section"),
            number("angle", DEGREES),
            choice("type", "frame truss"),
            choices("releaseI", END_FORCES),
            choices("releaseJ", END_FORCES),
            notNegative("rigidI", LENGTH),
            notNegative("rigidJ", LENGTH),
            choice("insertion", "centre top bottom"),
            positive("modifiers.A", NONE),
            positive("modifiers.I33", NONE),
            positive("modifiers.I22", NONE),
            notNegative("modifiers.J", NONE),
            notNegative("modifiers.As2", NONE),
            notNegative("modifiers.As3", NONE),
            notNegative("modifiers.weight", NONE),
            number("offsetI.x", LENGTH),
            number("offsetI.y", LENGTH),
            number("offsetI.z", LENGTH),
            number("offsetJ.x", LENGTH),
            number("offsetJ.y", LENGTH),
            number("offsetJ.z", LENGTH),
            flag("tensionOnly"),
            flag("steelHinges"),
            positive("hingeI.moment", MOMENT),
            notNegative("hingeI.postYieldStiffness", ROTATIONAL_STIFFNESS),
            positive("hingeJ.moment", MOMENT),
            notNegative("hingeJ.postYieldStiffness", ROTATIONAL_STIFFNESS),
            positive("axialYield.force", FORCE),
            notNegative("axialYield.hardening", NONE));
    public static final Part WALLS = new Part(
            "walls",
            text("id"),
            text("story"),
            Field.points("from", Field.Kind.POINT, LENGTH),
            Field.points("to", Field.Kind.POINT, LENGTH),
            positive("thickness", LENGTH),
            text("material"),
            text("pier"),
            choice("foot", "fixed pinned joints"),
            positive("modifiers.inPlane", NONE),
            positive("modifiers.outOfPlane", NONE),
            notNegative("modifiers.weight", NONE),
            number("bottom", LENGTH),
            number("top", LENGTH),
            nested("openings"));
    public static final Part OPENINGS = new Part(
            "openings",
            notNegative("at", LENGTH),
            positive("width", LENGTH),
            notNegative("sill", LENGTH),
            positive("height", LENGTH));
    public static final Part SLABS = new Part(
            "slabs",
            text("id"),
            text("story"),
            positive("thickness", LENGTH),
            text("material"),
            choice("behaviour", "loads membrane shell"),
            number("span", DEGREES),
            Field.points("outline", Field.Kind.POINTS, LENGTH),
            Field.points("holes", Field.Kind.RINGS, LENGTH),
            positive("modifiers.inPlane", NONE),
            positive("modifiers.outOfPlane", NONE),
            notNegative("modifiers.weight", NONE),
            positive("meshSize", LENGTH),
            positive("divisions.first", NONE),
            positive("divisions.second", NONE),
            number("elevation", LENGTH));
    public static final Part GRIDS = new Part("grids", text("id"), choice("direction", "x y"), number("at", LENGTH));
    public static final Part SLAB_LOADS = new Part("slabLoads", text("slab"), number("pressure", STRESS));
    public static final Part STORY_SPRINGS = new Part(
            "storySprings",
            text("story"),
            choice("direction", "x y"),
            number("position", LENGTH),
            positive("stiffness", FORCE_PER_LENGTH),
            positive("yield", FORCE),
            number("hardening", NONE));
    public static final Part MASSES = new Part(
            "masses",
            text("story"),
            text("joint"),
            notNegative("mass", MASS),
            number("x", LENGTH),
            number("y", LENGTH),
            notNegative("inertia", ROTARY_INERTIA));
    public static final Part LOAD_CASES = new Part(
            "loadCases",
            text("id"),
            choice("type", "dead live roof rain ash wind other"),
            number("selfWeight", NONE),
            flag("secondOrder"),
            nested("storyLoads"),
            nested("jointLoads"),
            nested("memberLoads"),
            nested("slabLoads"));
    public static final Part STORY_LOADS =
            new Part("storyLoads", text("story"), number("fx", FORCE), number("fy", FORCE), number("mz", MOMENT));
    public static final Part JOINT_LOADS = new Part(
            "jointLoads",
            text("joint"),
            number("fx", FORCE),
            number("fy", FORCE),
            number("fz", FORCE),
            number("mx", MOMENT),
            number("my", MOMENT),
            number("mz", MOMENT));
    public static final Part MEMBER_LOADS = new Part(
            "memberLoads",
            text("member"),
            number("wx", FORCE_PER_LENGTH),
            number("wy", FORCE_PER_LENGTH),
            number("wz", FORCE_PER_LENGTH),
            notNegative("from", LENGTH),
            notNegative("to", LENGTH),
            number("wxEnd", FORCE_PER_LENGTH),
            number("wyEnd", FORCE_PER_LENGTH),
            number("wzEnd", FORCE_PER_LENGTH),
            notNegative("at", LENGTH),
            number("fx", FORCE),
            number("fy", FORCE),
            number("fz", FORCE));
    public static final Part SPECTRUM_CASES = new Part(
            "spectrumCases",
            text("id"),
            choice("direction", "x y"),
            notNegative("damping", NONE),
            choice("combination", "cqc srss"),
            Field.points("spectrum", Field.Kind.POINTS, NONE));
    public static final Part COMBINATIONS = new Part("design.combinations", text("id"), nested("factors"));
    public static final Part COMPARISONS = new Part("comparisons", text("id"), nested("seismic"));

    private final String key;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Set<String> groups = new HashSet<>();

    private final Messages words;

    private Part(String key, Field... fields) {
        this(TEXT, key, fields);
    }

    /** A module's own part. Its wording has {@code part.KEY}, {@code parts.KEY} and any {@code field.NAME}. */
    public Part(Messages words, String key, Field... fields) {
        this.words = words;
        this.key = key;
        for (Field field : fields) {
            this.fields.put(field.key(), field.labelledBy(words, key));
            if (field.key().contains(".")) {
                groups.add(Json.path(field.key()).get(0));
            }
        }
    }

    public String key() {
        return key;
    }

    public Collection<Field> fields() {
        return Collections.unmodifiableCollection(fields.values());
    }

    /** The parts whose lists lie inside this one and that describe the building. */
    public List<Part> children() {
        if (this == PROJECT) {
            return List.of(
                    GRIDS,
                    STORIES,
                    MATERIALS,
                    SECTIONS,
                    JOINTS,
                    MEMBERS,
                    WALLS,
                    SLABS,
                    STORY_SPRINGS,
                    MASSES,
                    LOAD_CASES,
                    SPECTRUM_CASES);
        }
        return this == LOAD_CASES
                ? List.of(STORY_LOADS, JOINT_LOADS, MEMBER_LOADS, SLAB_LOADS)
                : this == WALLS ? List.of(OPENINGS) : List.of();
    }

    /** The name of the list, such as "Members". */
    public Text plural() {
        return words.get("parts." + key);
    }

    /** The name of one object, such as "Member". */
    public Text singular() {
        return words.get("part." + key);
    }

    public Field field(String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    /** What a spreadsheet may call a key: itself, its label in each language, and those of {@code field.KEY.aliases}. */
    public List<String> names(Field field) {
        List<String> names = new ArrayList<>(List.of(field.key()));
        Stream.of(Locale.ENGLISH, Display.SPANISH)
                .forEach(language -> names.add(field.label().in(new Display(language, Units.SI))));
        String aliases = "field." + field.key() + ".aliases";
        if (words.has(aliases)) {
            names.addAll(List.of(words.get(aliases).english().split(", ", -1)));
        }
        return names;
    }

    Set<String> keys() {
        return fields.keySet();
    }

    /** Whether a key holds an object of further keys, as {@code units} does. */
    boolean isGroup(String name) {
        return groups.contains(name);
    }
}
