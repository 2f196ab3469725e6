package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Discontinuities;
import org.cimbra.norm.StructuralAxis;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.Regularity;

/** Plan and vertical irregularities: found in the model where they can be, and asked of the engineer where not. */
final class Irregularities {
    static final List<String> GRADES = List.of("none", "irregular", "extreme");

    private static final int EXTREME = 2;
    private static final double SKEW_DEGREES = 5;

    final boolean torsional;
    final boolean regular;

    private final Worksheet sheet;
    private final Structure structure;
    private final List<Text> found = new ArrayList<>();
    private final List<Text> barred = new ArrayList<>();
    private final List<Text> unanswered = new ArrayList<>();

    Irregularities(Worksheet general, Site site, Structure structure, List<StaticDesign> designs) {
        sheet = general.under("irregularities");
        this.structure = structure;
        boolean highest = site.protectionLevel.compareTo("E") >= 0;
        int torsion = designs.stream()
                .mapToInt(design -> graded(design, "H1", torsion(design), highest))
                .max()
                .orElse(0);
        for (StaticDesign design : designs) {
            graded(
                    design,
                    "V1",
                    Math.max(
                            softness(design, "stiffnessRatio", 1, 0.7), softness(design, "meanStiffnessRatio", 3, 0.8)),
                    highest);
            above(
                    sheet.in(design.direction),
                    "V3",
                    "setbackRatio",
                    Regularity.setback(structure, design.direction),
                    1.3);
        }
        above(sheet, "V2", "massRatio", Regularity.mass(structure), 1.5);
        double skew = structure.axes().stream()
                .mapToDouble(StructuralAxis::skew)
                .max()
                .orElse(0);
        note(sheet.define("H5", Clauses.IRREGULARITY)
                .as("H5", Dimension.NONE)
                .note(TEXT.get("skew", skew, SKEW_DEGREES))
                .decide(skew > SKEW_DEGREES));
        inPlan("H2", "reentrantCorner", "reentrantRatio", Regularity.reentrantCorner(structure), 0.15);
        inPlan("H3", "diaphragmDiscontinuity", "openingRatio", Regularity.openings(structure), 0.5);
        boolean offset = stopping("H4", "outOfPlaneOffset", Discontinuities::outOfPlane);
        if (stopping("V4", "inPlaneDiscontinuity", Discontinuities::inPlane) || offset) {
            sheet.warn("overstrength-needed", TEXT.get("overstrength-needed"));
        }
        int weak = note(question("V5", "weakStory").choose("none", GRADES), highest);
        if ((weak == 1 && highest) || (weak == EXTREME && !highest && site.isHighRisk())) {
            barred.add(Text.of("V5"));
        }
        if (!unanswered.isEmpty()) {
            sheet.warn("question", TEXT.get("unanswered", unanswered));
        }
        if (!found.isEmpty()) {
            sheet.warn(
                    "irregular",
                    TEXT.get(
                            "irregular",
                            found.stream().map(Text::english).distinct().toList()));
        }
        torsional = torsion > 0;
        regular = general.define("regular", Clauses.IRREGULARITY)
                .note(found.isEmpty() ? TEXT.get("none-found") : TEXT.get("found", found))
                .decide(found.isEmpty())
                .flag();
        general.require(
                TEXT.get("check.irregularities", site.protectionLevel),
                general.define("irregularitiesAllowed", Clauses.IRREGULARITY)
                        .note(barred.isEmpty() ? Text.EMPTY : TEXT.get("barred", barred))
                        .decide(barred.isEmpty()));
    }

    private int torsion(StaticDesign design) {
        return Regularity.torsion(structure, design.cases)
                .map(finding -> finding.write(sheet.in(design.direction).define("torsionRatio", Clauses.IRREGULARITY))
                        .number())
                .map(ratio -> ratio > 1.4 ? EXTREME : ratio > 1.2 ? 1 : 0)
                .orElse(0);
    }

    /** The extreme grade begins a tenth below the limit. */
    private int softness(StaticDesign design, String name, int above, double limit) {
        return Regularity.softness(structure, design.cases, above)
                .map(finding -> finding.write(sheet.in(design.direction).define(name, Clauses.IRREGULARITY))
                                .number()
                        + 1e-9)
                .map(ratio -> ratio < limit - 0.1 ? EXTREME : ratio < limit ? 1 : 0)
                .orElse(0);
    }

    private int graded(StaticDesign design, String label, int grade, boolean extremeBarred) {
        return note(
                sheet.in(design.direction)
                        .define(label, Clauses.IRREGULARITY)
                        .as(label, Dimension.NONE)
                        .note(TEXT.get("rule." + label))
                        .choose(GRADES.get(grade), GRADES),
                extremeBarred);
    }

    private void above(Worksheet part, String label, String name, Optional<Regularity.Finding> finding, double limit) {
        boolean exceeded = finding.map(worst ->
                        worst.write(part.define(name, Clauses.IRREGULARITY)).number() > limit + 1e-9)
                .orElse(false);
        note(part.define(label, Clauses.IRREGULARITY)
                .as(label, Dimension.NONE)
                .note(TEXT.get("rule.above", limit))
                .decide(exceeded));
    }

    private void inPlan(String label, String key, String name, Optional<Regularity.Finding> finding, double limit) {
        finding.ifPresentOrElse(
                worst -> {
                    Value ratio = worst.write(sheet.define(name, Clauses.IRREGULARITY));
                    shown(
                            label,
                            key,
                            ratio.number() > limit + 1e-6,
                            TEXT.get("ratio-above", ratio, worst.level().id(), limit));
                },
                () -> asked(label, key));
    }

    private boolean stopping(String label, String key, Function<Discontinuities, List<String>> kind) {
        return structure
                .discontinuities()
                .map(kind)
                .map(ids -> shown(
                        label,
                        key,
                        !ids.isEmpty(),
                        ids.isEmpty()
                                ? TEXT.get("none-stops")
                                : TEXT.get("stops", ids.stream().limit(10).toList())))
                .orElseGet(() -> asked(label, key));
    }

    /** The engineer's answer wins over the geometry, but not in silence. */
    private boolean shown(String label, String key, boolean present, Text evidence) {
        Value value = sheet.define(label, Clauses.IRREGULARITY)
                .as(label, Dimension.NONE)
                .note(evidence)
                .unlessGiven(key)
                .decide(present);
        if (present && !value.flag()) {
            sheet.warn("contradicted", TEXT.get("contradicted", TEXT.get("parameter." + key), label, evidence));
        }
        return note(value);
    }

    private boolean asked(String label, String key) {
        return note(question(label, key).decide(false));
    }

    private Definition question(String label, String key) {
        if (!sheet.has(key)) {
            unanswered.add(TEXT.get("parameter." + key));
        }
        return sheet.define(label, Clauses.IRREGULARITY)
                .as(label, Dimension.NONE)
                .note(TEXT.get("not-answered"))
                .unlessGiven(key);
    }

    private boolean note(Value present) {
        if (present.flag()) {
            found.add(Text.of(present.name()));
        }
        return present.flag();
    }

    private int note(Value value, boolean extremeBarred) {
        int grade = GRADES.indexOf(value.choice());
        Text label = Text.of(value.name() + (grade == EXTREME ? "-B" : "-A"));
        if (grade > 0) {
            found.add(label);
        }
        if (grade == EXTREME && extremeBarred) {
            barred.add(label);
        }
        return grade;
    }
}
