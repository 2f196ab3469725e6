package org.cimbra.norm.agies.nr;

import static org.cimbra.norm.agies.nr.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.StructuralAxis;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.Worksheet;

/** The layout of the building: its structural axes (§1.1.2), its regularity, and whether it needs three dimensions. */
final class Configuration {
    private static final double WIDEST_GAP_DEGREES = 105;

    final boolean regular;
    final List<Verdict> verdicts = new ArrayList<>();

    Configuration(Worksheet sheet, Structure structure, Collection<Reduction> reductions) {
        checkAxes(sheet, structure);
        ShownIrregularities shown = ShownIrregularities.of(structure);
        Value inPlan = regularity(sheet, "regularInPlan", Clauses.PLAN, reductions, List.of(4, 5), shown.inPlan());
        Value inHeight =
                regularity(sheet, "regularInHeight", Clauses.ELEVATION, reductions, List.of(6), shown.inHeight());
        regular = inPlan.flag() && inHeight.flag();
        if (sheet.define("threeDimensionsRequired", Clauses.THREE_DIMENSIONS)
                .decide(!inPlan.flag())
                .flag()) {
            verdicts.add(sheet.require(
                    TEXT.get("check.three-dimensions"),
                    sheet.define("threeDimensional", Clauses.THREE_DIMENSIONS)
                            .decide(structure.twists() && structure.directions().size() == 2)));
        }
    }

    /** Regular unless one of some quality indices is negative or the model shows otherwise. The engineer's word wins, but not in silence. */
    private static Value regularity(
            Worksheet sheet,
            String key,
            Basis basis,
            Collection<Reduction> reductions,
            List<Integer> indices,
            List<Text> shown) {
        List<String> names = indices.stream().map(index -> "q" + index).toList();
        boolean byIndices = reductions.stream()
                .allMatch(reduction -> indices.stream()
                        .allMatch(index -> reduction.indices().get(index - 1).number() >= 0));
        Value regular = sheet.define(key, basis)
                .note(shown.isEmpty() ? TEXT.get("by-indices", names) : TEXT.get("shown", Text.join("; ", shown)))
                .unlessGiven(key)
                .decide(byIndices && shown.isEmpty());
        if (!shown.isEmpty() && (byIndices || regular.flag())) {
            sheet.warn(
                    "contradicted", TEXT.get("contradicted." + key, TEXT.get("shown", Text.join("; ", shown)), names));
        }
        return regular;
    }

    /** Two directions at 75° to 105° leave no gap wider than 105°, and that is also the rule for more directions. */
    private void checkAxes(Worksheet sheet, Structure structure) {
        double[] angles = structure.axes().stream()
                .mapToDouble(StructuralAxis::degrees)
                .sorted()
                .toArray();
        boolean uncovered = structure.directions().size() < 2 || angles.length == 0;
        if (uncovered) {
            verdicts.add(sheet.notChecked(TEXT.get("check.axes"), Clauses.AXES, TEXT.get("axes-unknown")));
            return;
        }
        double widest = IntStream.range(0, angles.length)
                .mapToDouble(i -> i == 0 ? angles[0] + 180 - angles[angles.length - 1] : angles[i] - angles[i - 1])
                .max()
                .orElseThrow();
        verdicts.add(sheet.checkAtMost(
                TEXT.get("check.axes"),
                sheet.define("axisGap", Clauses.AXES).as("α", Dimension.DEGREES).measured(widest),
                sheet.define("axisGapLimit", Clauses.AXES)
                        .as("α_max", Dimension.DEGREES)
                        .is(WIDEST_GAP_DEGREES)));
        List<Long> skewed = structure.axes().stream()
                .filter(axis -> axis.skew() > QualitySheet.PARALLEL_DEGREES + 1e-6)
                .map(axis -> Math.round(axis.degrees()))
                .distinct()
                .sorted()
                .toList();
        if (!skewed.isEmpty()) {
            verdicts.add(sheet.notChecked(TEXT.get("check.skew"), Clauses.AXES, TEXT.get("skew-axes", skewed)));
        }
    }
}
