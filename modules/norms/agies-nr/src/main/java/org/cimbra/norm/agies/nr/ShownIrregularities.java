package org.cimbra.norm.agies.nr;

import static org.cimbra.norm.agies.nr.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.norm.Structure;
import org.cimbra.norm.method.Regularity;
import org.cimbra.norm.method.StaticCases;

/** What the model shows of irregularity. The norm's own limits were not available, so those of ASCE 7 stand in. */
record ShownIrregularities(List<Text> inPlan, List<Text> inHeight) {
    static ShownIrregularities of(Structure structure) {
        ShownIrregularities shown = new ShownIrregularities(new ArrayList<>(), new ArrayList<>());
        for (Direction direction : structure.directions()) {
            StaticCases probe = StaticCases.probe(structure, direction, 0.05);
            add(shown.inPlan, "torsion", Regularity.torsion(structure, probe), ratio -> ratio > 1.2);
            add(shown.inHeight, "soft", Regularity.softness(structure, probe, 1), ratio -> ratio < 0.7 - 1e-9);
            add(shown.inHeight, "setback", Regularity.setback(structure, direction), ratio -> ratio > 1.3 + 1e-9);
        }
        add(shown.inPlan, "corner", Regularity.reentrantCorner(structure), ratio -> ratio > 0.15 + 1e-6);
        add(shown.inPlan, "openings", Regularity.openings(structure), ratio -> ratio > 0.5 + 1e-6);
        add(shown.inHeight, "mass", Regularity.mass(structure), ratio -> ratio > 1.5 + 1e-9);
        structure
                .discontinuities()
                .map(found -> Stream.concat(found.inPlane().stream(), found.outOfPlane().stream())
                        .limit(8)
                        .toList())
                .filter(ids -> !ids.isEmpty())
                .ifPresent(ids -> shown.inHeight.add(TEXT.get("shown.stops", ids)));
        return shown;
    }

    private static void add(
            List<Text> found, String kind, Optional<Regularity.Finding> finding, DoublePredicate irregular) {
        finding.filter(worst -> irregular.test(worst.ratio()))
                .ifPresent(worst ->
                        found.add(TEXT.get("shown." + kind, worst.level().id(), worst.ratio())));
    }
}
