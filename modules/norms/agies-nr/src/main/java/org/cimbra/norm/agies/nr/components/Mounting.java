package org.cimbra.norm.agies.nr.components;

import static org.cimbra.norm.agies.nr.components.Texts.TEXT;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** Cuadro 7.3: how a mounting amplifies the force. */
final class Mounting {
    private static final Basis TABLE = Basis.norm(Chapter7Forces.nr3("cuadro 7.3"));
    private static final Basis READING = Basis.assumed(TABLE.clause());
    private static final Basis LAST_ROW = Basis.doubtful(TABLE.clause());
    private static final double ROUND_OFF = 1e-9;

    private Mounting() {}

    /** Defines {@code thetaC}. The component may be shaken along either direction, so either period can resonate. */
    static Value amplification(Worksheet sheet, Value weight, List<Value> periods) {
        String mounting = sheet.has("mounting") ? sheet.text("mounting") : "direct";
        if (!mounting.equals("elastic")) {
            if (!sheet.has("mounting") && (sheet.has("stiffness") || sheet.has("period"))) {
                sheet.warn("unused-key", TEXT.get("not-elastic"));
            }
            return mounting.equals("ground")
                    ? factor(sheet, LAST_ROW).note(TEXT.get("on-ground")).is(1)
                    : factor(sheet, TABLE)
                            .note(TEXT.get("parameter.mounting." + mounting))
                            .is(1);
        }
        if ((!sheet.has("period") && !sheet.has("stiffness")) || periods.isEmpty()) {
            Text reason = TEXT.get(periods.isEmpty() ? "no-building-period" : "no-own-period");
            sheet.warn("question", reason);
            return factor(sheet, READING).note(reason).is(2);
        }
        Value period = period(sheet, weight);
        Value nearest = Collections.min(
                periods, Comparator.comparingDouble(building -> Math.abs(period.number() / building.number() - 1)));
        double ratio = sheet.define("periodRatio", TABLE)
                .as("T_c/T", Dimension.NONE)
                .compute("Tc / period", period, nearest)
                .number();
        double outside = Math.abs(ratio - 1) - 0.4;
        return factor(sheet, Math.abs(outside) <= ROUND_OFF ? READING : TABLE)
                .note(TEXT.get(outside <= ROUND_OFF ? "resonant" : "not-resonant"))
                .is(outside <= ROUND_OFF ? 2 : 1);
    }

    private static Value period(Worksheet sheet, Value weight) {
        Definition own = sheet.define("Tc", READING).as("T_c", Dimension.SECONDS);
        return sheet.has("period")
                ? own.given("period")
                : own.compute(
                        "2 * pi * sqrt(W / (9.80665 * K))",
                        weight,
                        sheet.define("K", TABLE)
                                .as("K", Dimension.FORCE_PER_LENGTH)
                                .given("stiffness"));
    }

    /** Zero unless its mounting is elastic. */
    static double ownPeriod(Worksheet sheet, Value weight) {
        boolean elastic = sheet.has("mounting") && sheet.text("mounting").equals("elastic");
        if (elastic && !sheet.has("period") && !sheet.has("stiffness")) {
            throw new InputException(TEXT.get("needs-own-period"));
        }
        return elastic ? period(sheet, weight).number() : 0;
    }

    private static Definition factor(Worksheet sheet, Basis basis) {
        return sheet.define("thetaC", basis).as("θ_c", Dimension.NONE);
    }
}
