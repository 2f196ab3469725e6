package org.cimbra.norm.agies.nr.components;

import static org.cimbra.norm.agies.nr.components.Texts.TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Standing;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** Ec. 7.1 to 7.3 at one building. */
final class Chapter7Forces implements ComponentMethod.Sizer {
    private static final List<String> COLUMNS = List.of("ordinary", "important", "essential");
    private static final Map<String, String> COLUMN_BY_CLASS = Map.of(
            "utility",
            "ordinary",
            "critical",
            "essential",
            "I",
            "ordinary",
            "II",
            "ordinary",
            "III",
            "important",
            "IV",
            "essential");
    private static final Basis SCOPE = Basis.norm(nr3("§7.1"));
    private static final Basis ARCHITECTURAL = Basis.assumed(nr3("Ec. 7.1"));
    private static final Basis EQUIPMENT = Basis.assumed(nr3("Ec. 7.2"));
    private static final Basis HEIGHT = Basis.assumed(nr3("Ec. 7.3"));
    private static final Basis VERTICAL = Basis.norm(nr3("cuadros 7.1, 7.2 (b)"));
    private static final Basis SWINGING = Basis.norm(nr3("cuadro 7.2 (c)"));
    private static final Basis DRIFT = Basis.norm(nr3("§7.2.4"));
    private static final Basis SERVICE_DRIFT = Basis.norm(nr3("§7.2.3"));

    /** A row at this building. */
    private record Factors(Row row, Value coefficient, Value protection, List<Text> reminders) {}

    private final Worksheet general;
    private final ComponentMethod.Host host;
    private final Value ground;
    private final String column;
    private final boolean exempt;
    private final Map<String, Factors> byType = new HashMap<>();

    Chapter7Forces(Worksheet general, ComponentMethod.Host host) {
        this.general = general;
        this.host = host;
        ground = host.value("spectrum.Ao")
                .filter(own -> host.isOwnNorm())
                .orElseGet(() -> general.define("Ao", Basis.assumed(nr3("§7.2.2")))
                        .as("A_o", Dimension.G)
                        .note(TEXT.get("borrowed-ground"))
                        .is(host.spectrum().at(0)));
        exempt = host.value("protectionLevel")
                .filter(level -> level.choice().matches("[AB]"))
                .isPresent();
        if (host.value("protectionLevel").isEmpty()) {
            general.warn("question", TEXT.get("no-level"));
        }
        String work = host.value("workClass")
                .or(() -> host.value("category"))
                .map(Value::choice)
                .orElse("");
        String own = COLUMN_BY_CLASS.getOrDefault(work, work);
        Definition chosen = general.define(
                "workColumn",
                new Basis(nr3("cuadros 7.1, 7.2"), COLUMNS.contains(work) ? Standing.NORM : Standing.ASSUMED, false));
        if (!COLUMNS.contains(own) && !exempt) {
            throw new InputException(
                    Diagnostic.error("invalid-input", TEXT.get("no-class")).at("seismic", "workClass"));
        }
        column = exempt ? "" : chosen.choose(own, COLUMNS).choice();
    }

    static String nr3(String place) {
        return "NR-3:2000 " + place;
    }

    @Override
    public List<Text> size(Worksheet sheet, ComponentMethod.Component component) {
        String type = component.type().orElseThrow(() -> new InputException(TEXT.get("no-type")));
        if (exempt) {
            return noDesignForce(
                    sheet,
                    sheet.define("required", SCOPE).note(TEXT.get("exempt")).decide(false),
                    SCOPE,
                    TEXT.get("exempt"));
        }
        Factors factors = byType.computeIfAbsent(type, this::factors);
        Basis table = Basis.norm(factors.row.clause());
        Value required = sheet.define("required", table).decide(factors.protection.number() > 0);
        if (!required.flag()) {
            return Stream.concat(
                            noDesignForce(sheet, required, table, TEXT.get("nothing-required")).stream(),
                            factors.reminders.stream())
                    .toList();
        }
        if (factors.protection.number() == 0 || factors.coefficient.number() == 0) {
            throw new InputException(TEXT.get("no-factors"));
        }
        Value weight = component.weight();
        Value force;
        Optional<Value> floor = component.floorAcceleration(sheet, () -> Mounting.ownPeriod(sheet, weight));
        if (floor.isPresent()) {
            force = sheet.define("Fp", Basis.assumed(nr3("§4.1 e")))
                    .as("F_p", Dimension.FORCE)
                    .note(TEXT.get("from-history"))
                    .compute("af * Cc * P * W", floor.get(), factors.coefficient, factors.protection, weight);
        } else if (factors.row.isEquipment()) {
            Value mounting = Mounting.amplification(sheet, weight, host.periods());
            Value height = sheet.define("thetaI", HEIGHT)
                    .as("θ_i", Dimension.NONE)
                    .compute("1 + hi / hn", component.height(), host.height());
            force = sheet.define("Fp", EQUIPMENT)
                    .as("F_p", Dimension.FORCE)
                    .compute(
                            "Ao * Cc * P * thetaC * thetaI * W",
                            ground,
                            factors.coefficient,
                            factors.protection,
                            mounting,
                            height,
                            weight);
        } else {
            force = sheet.define("Fp", ARCHITECTURAL)
                    .as("F_p", Dimension.FORCE)
                    .compute("Ao * Cc * P * W", ground, factors.coefficient, factors.protection, weight);
        }
        if (!factors.row.isEquipment()) {
            drifts(sheet, component, factors);
        }
        sheet.define("Fv", VERTICAL).as("F_v", Dimension.FORCE).compute("0.5 * Fp", force);
        if (factors.row.reminders().contains("swinging")) {
            sheet.define("supportForce", SWINGING).as("R_s", Dimension.FORCE).compute("4 * W", weight);
        }
        return factors.reminders;
    }

    private static List<Text> noDesignForce(Worksheet sheet, Value required, Basis basis, Text reason) {
        if (required.flag()) {
            throw new InputException(TEXT.get("no-factors"));
        }
        sheet.define("Fp", basis).as("F_p", Dimension.FORCE).is(0);
        sheet.define("Fv", basis).as("F_v", Dimension.FORCE).is(0);
        return List.of(reason);
    }

    private Factors factors(String type) {
        Row row = Row.of(type);
        Worksheet sheet = general.under(type);
        Basis table = Basis.norm(row.clause());
        return new Factors(
                row,
                sheet.define("Cc", table).as("C_c", Dimension.NONE).is(row.coefficient()),
                sheet.define("P", table)
                        .as("P", Dimension.NONE)
                        .signed()
                        .is(row.protection().get(COLUMNS.indexOf(column))),
                row.reminders().stream().map(key -> TEXT.get("reminder." + key)).toList());
    }

    /** The ordinary protection of §7.2.4 is read as P = 0.5. */
    private static void drifts(Worksheet sheet, ComponentMethod.Component component, Factors factors) {
        boolean halved = factors.protection.number() <= 0.5;
        component
                .drift()
                .ifPresent(drift -> sheet.define("displacement", halved ? Basis.assumed(DRIFT.clause()) : DRIFT)
                        .as("D_p", Dimension.LENGTH)
                        .note(halved ? TEXT.get("halved") : Text.EMPTY)
                        .compute(halved ? "storyDrift / 2" : "storyDrift", drift));
        component
                .serviceDrift()
                .filter(drift -> factors.row.reminders().contains("fixing"))
                .ifPresent(drift -> sheet.define("fixingDisplacement", SERVICE_DRIFT)
                        .as("D_s", Dimension.LENGTH)
                        .compute("serviceStoryDrift", drift));
    }
}
