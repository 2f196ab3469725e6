package org.cimbra.norm.peru;

import static org.cimbra.norm.peru.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Level;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.Regularity;
import org.cimbra.norm.method.StaticCases;

/** The factors Ia and Ip: each the lowest that is found, in the model or in the engineer's answers. */
final class Irregularities {
    static final List<String> GRADES = List.of("none", "irregular", "extreme");

    final Value inHeight;
    final Value inPlan;

    private final Worksheet sheet;
    private final Structure structure;
    private final List<Value> vertical = new ArrayList<>();
    private final List<Value> horizontal = new ArrayList<>();
    private final Set<String> shown = new HashSet<>();

    Irregularities(Worksheet general, Site site, Structure structure, List<DirectionDesign> designs) {
        sheet = general.under("irregularities");
        this.structure = structure;
        int soft = 0;
        int torsion = 0;
        double setback = 1;
        for (DirectionDesign design : designs) {
            StaticCases probe = StaticCases.probe(structure, design.direction, 0.05);
            soft = Math.max(
                    soft,
                    Math.max(softness(probe, "stiffnessRatio", 1, 0.7), softness(probe, "meanStiffnessRatio", 3, 0.8)));
            double torsionRatio =
                    ratio(sheet.in(design.direction), "torsionRatio", Regularity.torsion(structure, probe));
            torsion = Math.max(
                    torsion,
                    !design.driftsPastHalfItsLimit(probe) ? 0 : torsionRatio > 1.5 ? 2 : torsionRatio > 1.3 ? 1 : 0);
            setback = Math.max(
                    setback,
                    ratio(sheet.in(design.direction), "setbackRatio", Regularity.setback(structure, design.direction)));
        }
        vertical.add(factor(
                "softStory", Clauses.IRREGULARITY, List.of(1.0, 0.75, 0.50).get(soft)));
        vertical.add(factor(
                "weakStory",
                Clauses.IRREGULARITY_RECALLED,
                List.of(1.0, 0.75, 0.50).get(answer("weakStory"))));
        vertical.add(factor(
                "mass", Clauses.IRREGULARITY, ratio(sheet, "massRatio", Regularity.mass(structure)) > 1.5 ? 0.9 : 1));
        vertical.add(factor("geometry", Clauses.IRREGULARITY_RECALLED, setback > 1.3 ? 0.9 : 1));
        vertical.add(factor(
                "discontinuity", Clauses.IRREGULARITY, List.of(1.0, 0.80, 0.60).get(answer("discontinuity"))));
        horizontal.add(factor(
                "torsion",
                torsion == 2 ? Clauses.IRREGULARITY_RECALLED : Clauses.IRREGULARITY,
                List.of(1.0, 0.75, 0.60).get(torsion)));
        horizontal.add(factor(
                "corners",
                Clauses.IRREGULARITY,
                present("reentrantCorner", Regularity.reentrantCorner(structure), 0.2) ? 0.9 : 1));
        horizontal.add(factor(
                "diaphragm",
                Clauses.IRREGULARITY,
                present("diaphragmDiscontinuity", Regularity.openings(structure), 0.5) ? 0.85 : 1));
        horizontal.add(factor(
                "nonParallel",
                Clauses.IRREGULARITY_RECALLED,
                structure.axes().stream().anyMatch(axis -> axis.skew() >= 30) ? 0.9 : 1));
        inHeight = least(general.define("Ia", Clauses.IRREGULARITY_RECALLED).as("I_a", Dimension.NONE), vertical);
        inPlan = least(general.define("Ip", Clauses.IRREGULARITY_RECALLED).as("I_p", Dimension.NONE), horizontal);
        List<String> unanswered = Stream.of("weakStory", "discontinuity", "reentrantCorner", "diaphragmDiscontinuity")
                .filter(key -> !sheet.has(key) && !shown.contains(key))
                .toList();
        if (!unanswered.isEmpty()) {
            sheet.warn(
                    "question",
                    TEXT.get(
                            "unanswered",
                            unanswered.stream()
                                    .map(key -> TEXT.get("parameter." + key))
                                    .toList()));
        }
        general.require(
                TEXT.get("check.irregularities"),
                general.define("irregularitiesAllowed", Clauses.IRREGULARITY_RECALLED)
                        .decide(allowed(site)));
    }

    boolean isRegular() {
        return inHeight.number() >= 1 && inPlan.number() >= 1;
    }

    private boolean allowed(Site site) {
        boolean extreme = Math.min(inHeight.number(), inPlan.number()) <= 0.6;
        List<Level> levels = structure.levels();
        boolean small = levels.size() <= 2 && levels.get(levels.size() - 1).height() <= 8;
        return switch (site.category) {
            case "A1", "A2" -> site.zone == 1 ? !extreme : isRegular();
            case "B" -> !extreme || site.zone == 1;
            case "C" -> !extreme || site.zone == 1 || (site.zone == 2 && small);
            default -> true;
        };
    }

    private int softness(StaticCases probe, String name, int above, double limit) {
        double ratio = ratio(sheet.in(probe.direction()), name, Regularity.softness(structure, probe, above)) + 1e-9;
        return ratio < limit - 0.1 ? 2 : ratio < limit ? 1 : 0;
    }

    private static double ratio(Worksheet part, String name, Optional<Regularity.Finding> finding) {
        return finding.map(worst ->
                        worst.write(part.define(name, Clauses.IRREGULARITY)).number())
                .orElse(1.0);
    }

    private int answer(String key) {
        return sheet.has(key) ? GRADES.indexOf(sheet.text(key)) : 0;
    }

    /** By the engineer's answer or, without one, by the geometry. */
    private boolean present(String key, Optional<Regularity.Finding> finding, double limit) {
        finding.ifPresent(worst -> shown.add(key));
        return sheet.has(key)
                ? sheet.flag(key)
                : finding.filter(worst -> worst.ratio() > limit).isPresent();
    }

    private Value factor(String name, Basis basis, double factor) {
        return sheet.define(name, basis)
                .as(
                        (vertical.size() < 5 ? "I_a" + (vertical.size() + 1) : "I_p" + (horizontal.size() + 1)),
                        Dimension.NONE)
                .is(factor);
    }

    private static Value least(Definition definition, List<Value> factors) {
        return definition.compute(
                factors.stream().map(Value::name).collect(Collectors.joining(", ", "min(", ")")),
                factors.toArray(Value[]::new));
    }
}
