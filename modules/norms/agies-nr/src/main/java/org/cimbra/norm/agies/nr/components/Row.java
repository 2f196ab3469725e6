package org.cimbra.norm.agies.nr.components;

import static org.cimbra.norm.agies.nr.components.Texts.TEXT;

import java.util.List;
import java.util.stream.Stream;
import org.cimbra.base.DataTable;
import org.cimbra.base.Display;
import org.cimbra.base.Text;

/**
 * A row of cuadro 7.1 or 7.2.
 *
 * @param protection for ordinary, important and essential works; zero where nothing is required
 */
record Row(String id, String table, double coefficient, List<Double> protection, List<String> reminders) {
    static final List<DataTable.Row> WRITTEN = DataTable.read(Row.class, "rows.txt");

    /** The row whose figures apply to a type. */
    static Row of(String type) {
        DataTable.Row row = WRITTEN.stream()
                .filter(each -> each.text("id").equals(type))
                .findFirst()
                .orElseThrow();
        return row.text("as").isEmpty()
                ? new Row(
                        type,
                        row.text("table"),
                        row.number("Cc"),
                        row.numbers("P"),
                        Stream.of(row.text("reminders").split(" ", -1))
                                .filter(word -> !word.isEmpty())
                                .toList())
                : of(row.text("as"));
    }

    boolean isEquipment() {
        return table.equals("7.2");
    }

    String clause() {
        return "NR-3:2000 cuadro " + table;
    }

    Text factors() {
        return coefficient == 0
                ? TEXT.get("nothing-required")
                : TEXT.get(
                        "factors",
                        coefficient,
                        Text.join(
                                " / ",
                                protection.stream()
                                        .map(factor -> Text.of(factor == 0 ? "—" : Display.rounded(factor)))
                                        .toList()));
    }
}
