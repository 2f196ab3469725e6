package org.cimbra.norm.agies.nr;

import static org.cimbra.norm.agies.nr.Texts.TEXT;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.StructuralAxis;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.Regularity;
import org.cimbra.norm.method.StaticCases;

/** The indices q1 to q6 of one direction. The engineer gives them; beside each stands what the model says. */
final class QualitySheet {
    static final int INDICES = 6;

    /** Axes within this angle of a direction work in it (§1.1.2). */
    static final double PARALLEL_DEGREES = 15;

    private static final List<String> SECTIONS =
            List.of("1.6.1.1", "1.6.1.2", "1.6.1.3", "1.6.2.1", "1.6.2.2", "1.6.3.1");

    private QualitySheet() {}

    static List<Value> write(Worksheet sheet, Structure structure, Direction direction) {
        List<Text> evidence = evidence(structure, direction);
        if (!sheet.has("q")) {
            sheet.warn("question", TEXT.get("no-indices", direction));
        }
        List<Value> indices = new ArrayList<>();
        for (int i = 0; i < INDICES; i++) {
            Definition index = sheet.define("q" + (i + 1), Basis.assumed(Clauses.nr3("§" + SECTIONS.get(i))))
                    .as("q_" + (i + 1), Dimension.NONE)
                    .signed()
                    .note(TEXT.get("model-says", evidence.get(i)));
            indices.add(sheet.has("q") ? index.entered(sheet.numbers("q").get(i)) : index.is(0));
        }
        return indices;
    }

    private static List<Text> evidence(Structure structure, Direction direction) {
        List<StructuralAxis> axes = structure.axes().stream()
                .filter(axis -> axis.skew(direction) <= PARALLEL_DEGREES + 1e-6)
                .toList();
        IntSummaryStatistics bays = axes.stream()
                .mapToInt(StructuralAxis::bays)
                .filter(count -> count > 0)
                .summaryStatistics();
        StaticCases probe = StaticCases.probe(structure, direction, 0.05);
        return List.of(
                bays.getCount() == 0
                        ? TEXT.get("says.nothing")
                        : TEXT.get(
                                "says.bays",
                                bays.getMin() == bays.getMax() ? bays.getMin() : bays.getMin() + "–" + bays.getMax()),
                TEXT.get("says.axes", axes.size()),
                bays.getCount() == 0
                        ? TEXT.get("says.nothing")
                        : TEXT.get(
                                "says.braces",
                                axes.stream().filter(StructuralAxis::braced).count(),
                                axes.size()),
                findings(List.of(
                        describe("says.torsion", Regularity.torsion(structure, probe)),
                        Optional.of(TEXT.get(
                                "says.skew",
                                structure.axes().stream()
                                        .filter(axis -> axis.skew() > PARALLEL_DEGREES)
                                        .count())))),
                findings(List.of(describe("says.eccentricity", Regularity.eccentricity(structure, direction)))),
                findings(List.of(
                        describe("says.stiffness", Regularity.softness(structure, probe, 1)),
                        describe("says.mass", Regularity.mass(structure)),
                        describe("says.setback", Regularity.setback(structure, direction)))));
    }

    private static Optional<Text> describe(String key, Optional<Regularity.Finding> finding) {
        return finding.map(worst -> TEXT.get(
                key, Math.round(worst.ratio() * 1000) / 1000.0, worst.level().id()));
    }

    private static Text findings(List<Optional<Text>> findings) {
        List<Text> known = findings.stream().flatMap(Optional::stream).toList();
        return known.isEmpty() ? TEXT.get("says.nothing") : Text.join("; ", known);
    }
}
