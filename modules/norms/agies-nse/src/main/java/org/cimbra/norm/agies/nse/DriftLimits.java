package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.List;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.StoryResults;

/** Tabla 6.2-1 with its notes for steel, and the recalled limits of NSE 3 for other materials. */
final class DriftLimits {
    static final List<String> CLASSES = List.of("general", "lowRise", "cantileverMasonry", "masonry");

    private static final List<DataTable.Row> TABLE = DataTable.read(DriftLimits.class, "drift-limits.txt");

    private DriftLimits() {}

    static void check(StaticDesign design, Site site, StoryResults results, Value redundancy) {
        Worksheet sheet = design.sheet;
        boolean steel = design.system.isOf("steel");
        String driftClass = driftClass(design, results.levels().size());
        if (steel
                && driftClass.equals("lowRise")
                && results.levels().size() == 1
                && List.of("I", "II").contains(site.category)) {
            sheet.require(
                    results.subject(),
                    sheet.define("driftUnlimited", Basis.norm(Clauses.STEEL_DRIFT.clause() + " [a]"))
                            .note(TEXT.get("drift-unlimited"))
                            .decide(true));
            return;
        }
        String[] cell = TABLE.stream()
                .filter(row -> row.text("table").equals(steel ? "steel" : "other")
                        && row.text("class").equals(driftClass))
                .findFirst()
                .orElseThrow()
                .text(site.category)
                .split(" ", -1);
        Basis basis = Clauses.withStanding(steel ? Clauses.STEEL_DRIFT.clause() : Clauses.OTHER_DRIFT, cell[1]);
        Value limit = sheet.define("driftLimit", basis)
                .as("Δ_a/h", Dimension.NONE)
                .note(TEXT.get("drift-row", TEXT.get("parameter.driftClass." + driftClass), site.category))
                .is(Double.parseDouble(cell[0]));
        sheet.checkAtMost(results.subject(), results.worstDrift(), limit);
        if (steel && design.system.isMomentFrame() && site.isHighRisk() && redundancy.number() > 1) {
            Value reduced = sheet.define("frameDriftLimit", Clauses.FRAME_DRIFT)
                    .as("Δ_a/(ρh)", Dimension.NONE)
                    .note(TEXT.get("frame-drift"))
                    .compute("driftLimit / rho", limit, redundancy);
            sheet.checkAtMost(TEXT.get("check.frame-drift", results.subject()), results.worstDrift(), reduced);
        }
    }

    private static String driftClass(StaticDesign design, int stories) {
        String usual =
                design.system.isOf("masonry") ? "masonry" : design.system.hasLimitedDuctility() ? "limited" : "general";
        String chosen = design.sheet.has("driftClass") ? design.sheet.text("driftClass") : usual;
        if (!usual.equals("general") && List.of("general", "lowRise").contains(chosen)) {
            throw design.sheet.refusal("driftClass", TEXT.get("class-not-for-system", design.system.id));
        }
        if (chosen.equals("lowRise") && stories > 4) {
            throw design.sheet.refusal("driftClass", TEXT.get("not-low-rise", stories));
        }
        return chosen;
    }
}
