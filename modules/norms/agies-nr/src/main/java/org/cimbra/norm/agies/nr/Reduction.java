package org.cimbra.norm.agies.nr;

import static org.cimbra.norm.agies.nr.Texts.TEXT;

import java.util.List;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.StructuralSystem;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.SystemMatch;

/** From the system and the quality indices to R in one direction. {@code verdicts} are those of its checks. */
record Reduction(Value factor, List<Value> indices, List<Verdict> verdicts) {
    private static final List<DataTable.Row> TABLE = DataTable.read(Reduction.class, "systems.txt");

    static List<String> systems() {
        return TABLE.stream().map(row -> row.text("id")).toList();
    }

    static Reduction of(Worksheet sheet, Structure structure, Direction direction) {
        Value system = sheet.define("system", Clauses.SYSTEMS).given("system");
        DataTable.Row row = TABLE.get(systems().indexOf(system.choice()));
        sheet.provide(StructuralSystem.of(system.choice(), row.text("detailing")));
        String cell = row.text("R0");
        if (cell.equals("classify")) {
            throw sheet.refusal("system", TEXT.get("classify"));
        }
        boolean barred = cell.equals("-");
        Verdict allowed = sheet.require(
                TEXT.get("check.system", direction),
                sheet.define("systemAllowed", Clauses.SYSTEMS)
                        .note(barred ? TEXT.get("do-not-use") : system)
                        .decide(!barred));
        Verdict modelled = SystemMatch.of(row.text("modelled"))
                .check(sheet, structure, direction, system.choice(), Clauses.SYSTEMS.clause());
        if (system.choice().startsWith("E4")) {
            sheet.notChecked(TEXT.get("check.dual", direction), Clauses.SYSTEMS, TEXT.get("dual-not-checked"));
        }
        Value basicReduction = sheet.define("R0", barred ? Basis.assumed(Clauses.SYSTEMS.clause()) : Clauses.SYSTEMS)
                .as("R_0", Dimension.NONE)
                .note(barred ? TEXT.get("barred-elastic") : Text.EMPTY)
                .is(barred ? 1 : Double.parseDouble(cell));
        sheet.define("ductility", Clauses.DUCTILITY)
                .choose(
                        basicReduction.number() > 2 ? "ductile" : basicReduction.number() > 1 ? "limited" : "elastic",
                        List.of("ductile", "limited", "elastic"));
        List<Value> indices = QualitySheet.write(sheet, structure, direction);
        Value quality = sheet.define("Q", Clauses.QUALITY)
                .compute("1.00 + 0.01 * (q1 + q2 + q3 + q4 + q5 + q6)", indices.toArray(Value[]::new));
        if (quality.number() <= 0) {
            throw sheet.refusal("q", TEXT.get("no-quality", quality));
        }
        Verdict qualityVerdict = sheet.checkAtLeast(
                TEXT.get("check.quality", direction),
                quality,
                sheet.define("Qmin", Clauses.QUALITY)
                        .as("Q_min", Dimension.NONE)
                        .is(0.80));
        Value factor = sheet.define("R", Clauses.REDUCTION).compute("1.2 * R0 * Q", basicReduction, quality);
        return new Reduction(factor, indices, List.of(allowed, modelled, qualityVerdict));
    }
}
