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

import java.util.List;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;

/** The keys that describe the building and its loads. */
public final class ModelParts {
    private static final String DOFS = "ux uy uz rx ry rz";
    private static final String END_FORCES = "p v2 v3 t m2 m3";

    public static final Part GRIDS =
            new Part(TEXT, "grids", text("id"), choice("direction", "x y"), number("at", LENGTH));

    public static final Part STORIES = new Part(
            TEXT,
            "stories",
            text("id").required(),
            number("elevation", LENGTH).required(),
            choice("diaphragm", "rigid none blocks"));

    public static final Part MATERIALS = new Part(
            TEXT,
            "materials",
            text("id").required(),
            choice("kind", "steel concrete masonry timber other"),
            positive("E", STRESS).required(),
            number("nu", NONE).restricted("'minimum': 0, 'maximum': 0.5").required(),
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
                    TEXT,
                    "sections",
                    text("id").required(),
                    text("material").uses("materials").required(),
                    choice("shape", "general rectangle catalog circle pipe box i channel tee angle")
                            .required(),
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
                    notNegative("modifiers.weight", NONE))
            .restricted("""
            'anyOf': [
              {'properties': {'shape': {'const': 'general'}}, 'required': ['A', 'I33', 'I22', 'J']},
              {'properties': {'shape': {'const': 'rectangle'}}, 'required': ['width', 'depth']},
              {'properties': {'shape': {'const': 'catalog'}}, 'required': ['name']},
              {'properties': {'shape': {'const': 'circle'}}, 'required': ['depth']},
              {'properties': {'shape': {'const': 'pipe'}}, 'required': ['depth', 'web']},
              {'properties': {'shape': {'enum': ['box', 'i', 'channel', 'tee', 'angle']}}, 'required': ['width', 'depth', 'web', 'flange']}]
            """);

    public static final Part JOINTS = new Part(
            TEXT,
            "joints",
            text("id").required(),
            number("x", LENGTH).required(),
            number("y", LENGTH).required(),
            number("z", LENGTH).required(),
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
            TEXT,
            "members",
            text("id").required(),
            text("i").dependsOn("joints").required(),
            text("j").dependsOn("joints").required(),
            text("section").uses("sections").required(),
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

    public static final Part OPENINGS = new Part(
            TEXT,
            "openings",
            notNegative("at", LENGTH),
            positive("width", LENGTH),
            notNegative("sill", LENGTH),
            positive("height", LENGTH));

    public static final Part WALLS = new Part(
            TEXT,
            "walls",
            text("id"),
            text("story").dependsOn("stories"),
            Field.points("from", Field.Kind.POINT, LENGTH),
            Field.points("to", Field.Kind.POINT, LENGTH),
            positive("thickness", LENGTH),
            text("material").uses("materials"),
            text("pier"),
            choice("foot", "fixed pinned joints"),
            positive("modifiers.inPlane", NONE),
            positive("modifiers.outOfPlane", NONE),
            notNegative("modifiers.weight", NONE),
            number("bottom", LENGTH),
            number("top", LENGTH),
            Field.list(OPENINGS));

    public static final Part SLABS = new Part(
            TEXT,
            "slabs",
            text("id"),
            text("story").dependsOn("stories"),
            positive("thickness", LENGTH),
            text("material").uses("materials"),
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

    public static final Part STORY_SPRINGS = new Part(
            TEXT,
            "storySprings",
            text("story").dependsOn("stories").required(),
            choice("direction", "x y").required(),
            number("position", LENGTH),
            positive("stiffness", FORCE_PER_LENGTH).required(),
            positive("yield", FORCE),
            number("hardening", NONE));

    public static final Part MASSES = new Part(
                    TEXT,
                    "masses",
                    text("story").dependsOn("stories"),
                    text("joint").dependsOn("joints"),
                    notNegative("mass", MASS).required(),
                    number("x", LENGTH),
                    number("y", LENGTH),
                    notNegative("inertia", ROTARY_INERTIA))
            .restricted("'oneOf': [{'required': ['story']}, {'required': ['joint']}]");

    public static final Part STORY_LOADS = new Part(
            TEXT,
            "storyLoads",
            text("story").dependsOn("stories").required(),
            number("fx", FORCE),
            number("fy", FORCE),
            number("mz", MOMENT));

    public static final Part JOINT_LOADS = new Part(
            TEXT,
            "jointLoads",
            text("joint").dependsOn("joints").required(),
            number("fx", FORCE),
            number("fy", FORCE),
            number("fz", FORCE),
            number("mx", MOMENT),
            number("my", MOMENT),
            number("mz", MOMENT));

    public static final Part MEMBER_LOADS = new Part(
            TEXT,
            "memberLoads",
            text("member").dependsOn("members").required(),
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

    public static final Part SLAB_LOADS =
            new Part(TEXT, "slabLoads", text("slab").dependsOn("slabs").required(), number("pressure", STRESS));

    public static final Part WALL_LOADS = new Part(
            TEXT,
            "wallLoads",
            text("wall").dependsOn("walls").required(),
            choice("toward", "inside outside left right"),
            notNegative("unitWeight", UNIT_WEIGHT),
            positive("coefficient", NONE),
            number("ground", LENGTH),
            notNegative("surcharge", STRESS),
            number("pressure", STRESS),
            number("pressureTop", STRESS),
            number("bottom", LENGTH),
            number("top", LENGTH));

    public static final Part LOAD_CASES = new Part(
            TEXT,
            "loadCases",
            text("id").required(),
            choice("type", "dead live roof rain ash wind other").required(),
            number("selfWeight", NONE),
            flag("secondOrder"),
            number("massShare", NONE).restricted("'minimum': 0, 'maximum': 1"),
            Field.list(STORY_LOADS),
            Field.list(JOINT_LOADS),
            Field.list(MEMBER_LOADS),
            Field.list(SLAB_LOADS),
            Field.list(WALL_LOADS));

    public static final Part SPECTRUM_CASES = new Part(
            TEXT,
            "spectrumCases",
            text("id").required(),
            choice("direction", "x y").required(),
            notNegative("damping", NONE).restricted("'exclusiveMaximum': 1").required(),
            choice("combination", "cqc srss").required(),
            Field.points("spectrum", Field.Kind.POINTS, NONE)
                    .restricted("'minItems': 1")
                    .required());

    /** These keys alone; {@link ProjectFormat#project} has those of every feature. */
    public static final Part PROJECT = new Part(
            TEXT,
            Part.PROJECT_KEY,
            nested("$schema").restricted("'type': 'string'"),
            nested("format").restricted("'const': " + ProjectHeader.FORMAT).required(),
            Field.remark("name"),
            choice("units.force", "N kN kgf tf lbf kip").required(),
            choice("units.length", "mm cm m in ft").required(),
            choices("activeDofs", DOFS).restricted("'minItems': 1"),
            number("baseElevation", LENGTH),
            positive("modal.modes", NONE).restricted("'type': 'integer'"),
            positive("mesh.wall", LENGTH),
            positive("mesh.slab", LENGTH),
            flag("massOptions.lateralOnly"),
            flag("massOptions.atStories"),
            flag("massOptions.slabsAtJoints"),
            flag("massOptions.selfWeight"),
            Field.factors("pDelta").dependsOn("loadCases"),
            Field.factors("massSource")
                    .dependsOn("loadCases")
                    .restricted("'additionalProperties': {'type': 'number', 'minimum': 0}"),
            Field.list(GRIDS),
            Field.list(STORIES),
            Field.list(MATERIALS),
            Field.list(SECTIONS),
            Field.list(JOINTS),
            Field.list(MEMBERS),
            Field.list(WALLS),
            Field.list(SLABS),
            Field.list(STORY_SPRINGS),
            Field.list(MASSES),
            Field.list(LOAD_CASES),
            Field.list(SPECTRUM_CASES));

    private static final Set<String> LABELS = Set.of("$schema", "name", GRIDS.key());

    private ModelParts() {}

    /** What only names things. */
    @ServiceProvider(service = Feature.class, position = 100)
    public static final class Labels implements Feature {
        @Override
        public List<Field> keys() {
            return PROJECT.fields().stream()
                    .filter(field -> LABELS.contains(field.key()))
                    .toList();
        }
    }

    /** What the solver works from. */
    @ServiceProvider(service = Feature.class, position = 200)
    public static final class Building implements Feature {
        @Override
        public List<Field> keys() {
            return PROJECT.fields().stream()
                    .filter(field -> !LABELS.contains(field.key()))
                    .toList();
        }

        @Override
        public boolean changesStructure() {
            return true;
        }
    }
}
