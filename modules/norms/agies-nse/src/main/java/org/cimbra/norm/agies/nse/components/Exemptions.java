package org.cimbra.norm.agies.nse.components;

import static org.cimbra.norm.agies.nse.components.Texts.TEXT;

import java.util.Optional;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Worksheet;

/** The exemptions of §13.1.4, all recalled. None is granted on a fact that the engineer has not stated. */
final class Exemptions {
    static final Basis BASIS = Basis.assumed("ASCE 7-16 §13.1.4");
    private static final double LIGHT_WEIGHT = 89;
    private static final double LIGHT_WEIGHT_PER_LENGTH = 73;
    private static final double SMALL_WEIGHT = 1779.3;
    private static final double LOW_MASS_HEIGHT = 1.22;

    private Exemptions() {}

    /** Why a component needs no design at a protection level, if it does not. */
    static Optional<Text> reason(Worksheet sheet, Optional<Row> row, String level, double weight, double importance) {
        if (isStated(sheet, "movable")) {
            return because("movable");
        }
        if (level.equals("A")) {
            return because("level-a");
        }
        if (row.isEmpty() || level.isEmpty()) {
            return Optional.empty();
        }
        if (level.equals("B")) {
            return row.get().isEquipment() || (importance == 1 && !row.get().is("parapet"))
                    ? because("level-b")
                    : Optional.empty();
        }
        if (!row.get().isEquipment() || !isStated(sheet, "attached")) {
            return Optional.empty();
        }
        if (row.get().is("run")
                ? sheet.has("runLength") && weight / sheet.number("runLength") <= LIGHT_WEIGHT_PER_LENGTH
                : weight <= LIGHT_WEIGHT) {
            return because("light");
        }
        if (importance == 1 && level.startsWith("C")) {
            return because("level-c");
        }
        boolean small = importance == 1
                && weight <= SMALL_WEIGHT
                && sheet.has("massHeight")
                && sheet.number("massHeight") <= LOW_MASS_HEIGHT
                && isStated(sheet, "flexibleConnections");
        return small ? because("small") : Optional.empty();
    }

    static boolean isStated(Worksheet sheet, String flag) {
        return sheet.has(flag) && sheet.flag(flag);
    }

    private static Optional<Text> because(String key) {
        return Optional.of(TEXT.get("exempt." + key));
    }
}
