package org.cimbra.norm.agies.nse.components;

import static org.cimbra.norm.agies.nse.components.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cimbra.base.DataTable;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.norm.Standing;

/** A row of table 13.5-1 or 13.6-1, as {@code rows.txt} has it. */
record Row(DataTable.Row cells) {
    static final Map<String, Row> ALL = DataTable.read(Row.class, "rows.txt").stream()
            .collect(Collectors.toMap(row -> row.text("id"), Row::new, (first, next) -> first, LinkedHashMap::new));

    String id() {
        return cells.text("id");
    }

    boolean isEquipment() {
        return cells.text("table").equals("13.6-1");
    }

    boolean is(String mark) {
        return List.of(cells.text("marks").split(" ", -1)).contains(mark);
    }

    Basis basis() {
        return new Basis(
                "ASCE 7-16 Tabla " + cells.text("table"),
                is("recalled") ? Standing.ASSUMED : Standing.SECONDARY,
                false);
    }

    ComponentMethod.Type type() {
        return new ComponentMethod.Type(
                id(),
                TEXT.get("family." + cells.text("family")),
                TEXT.get("group." + id()),
                Text.of("ap " + cells.text("ap") + "; Rp " + cells.text("Rp")
                        + (cells.text("Omega").isEmpty() ? "" : "; Ω0 " + cells.text("Omega"))),
                basis().clause(),
                cells.text("nr3").isEmpty() ? Map.of() : Map.of("nr3", cells.text("nr3")));
    }
}
