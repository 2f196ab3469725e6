package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** The factors Na and Nv. */
record NearFault(Value shortPeriod, Value oneSecond) {
    private static final List<DataTable.Row> TABLE = DataTable.read(NearFault.class, "near-fault.txt");

    static NearFault of(Worksheet sheet, boolean model2020) {
        if (!sheet.has("faultType") && !sheet.has("faultDistance")) {
            Basis basis = model2020 ? Clauses.SPECTRUM : Clauses.EARTHQUAKE;
            return write(sheet, basis, TEXT.get("no-fault"), position -> 1);
        }
        String type = sheet.text("faultType");
        double given = sheet.number("faultDistance");
        double km = Math.max(2, Math.min(15, given));
        int after = IntStream.range(1, TABLE.size())
                .filter(i -> TABLE.get(i).number("km") >= km)
                .findFirst()
                .orElseThrow();
        DataTable.Row near = TABLE.get(after - 1);
        DataTable.Row far = TABLE.get(after);
        double share = (km - near.number("km")) / (far.number("km") - near.number("km"));
        boolean tabulated = (share == 0 || share == 1) && !model2020;
        Text note = TEXT.get(model2020 ? "fault-2020" : tabulated ? "fault" : "fault-between", type, given);
        return write(
                sheet,
                tabulated ? Clauses.SPECTRUM : Clauses.NEAR_FAULT_READING,
                note,
                position -> near.numbers(type).get(position) * (1 - share)
                        + far.numbers(type).get(position) * share);
    }

    private static NearFault write(Worksheet sheet, Basis basis, Text note, IntToDoubleFunction factor) {
        return new NearFault(
                sheet.define("Na", basis).as("N_a", Dimension.NONE).note(note).is(factor.applyAsDouble(0)),
                sheet.define("Nv", basis).as("N_v", Dimension.NONE).note(note).is(factor.applyAsDouble(1)));
    }
}
