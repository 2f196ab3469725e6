package org.cimbra.norm.agies.nse.components;

import static org.cimbra.norm.agies.nse.components.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** The forces of §13.3 at one building. */
final class Chapter13Forces implements ComponentMethod.Sizer {
    private static final Basis FORCE = Basis.secondary("ASCE 7-16 §13.3.1");
    private static final Basis IMPORTANCE = Basis.secondary("ASCE 7-16 §13.1.3");
    private static final Basis DISPLACEMENT = Basis.secondary("ASCE 7-16 §13.3.2");
    private static final Basis ANCHORAGE = Basis.secondary("ASCE 7-16 §13.4.2");
    private static final Basis SNUBBERS = Basis.assumed("ASCE 7-16 Tabla 13.6-1");
    private static final Basis BRIDGE = Basis.assumed("NSE 7.5-2018 §4.3.3.3");
    private static final double WIDEST_GAP = 0.006;

    private final Worksheet general;
    private final ComponentMethod.Host host;
    private final Value plateau;
    private final Value buildingImportance;
    private final String level;
    private final boolean essential;
    private final Map<String, Value> tabulated = new HashMap<>();

    Chapter13Forces(Worksheet general, ComponentMethod.Host host) {
        this.general = general;
        this.host = host;
        Definition sds = general.define("SDS", BRIDGE).as("S_DS", Dimension.G);
        plateau = host.value("spectrum.Scd")
                .map(scd -> sds.compute("Scd", scd))
                .orElseGet(() -> sds.note(TEXT.get("borrowed-plateau"))
                        .is(host.spectrum().periods(2, 0.05).stream()
                                .mapToDouble(host.spectrum()::at)
                                .max()
                                .orElseThrow()));
        buildingImportance = general.define("Ie", BRIDGE)
                .as("I_e", Dimension.NONE)
                .note(TEXT.get("no-importance"))
                .is(1);
        level = host.value("protectionLevel").map(Value::choice).orElse("");
        essential = host.value("category")
                .or(() -> host.value("workClass"))
                .filter(work -> work.choice().matches("IV|essential|critical"))
                .isPresent();
    }

    @Override
    public List<Text> size(Worksheet sheet, ComponentMethod.Component component) {
        Optional<Row> row = component.type().map(Row.ALL::get);
        Value weight = component.weight();
        boolean lifeSafety = sheet.has("lifeSafety")
                ? sheet.flag("lifeSafety")
                : row.filter(each -> each.is("egress")).isPresent();
        Value ip = sheet.define("Ip", IMPORTANCE)
                .as("I_p", Dimension.NONE)
                .note(TEXT.get(lifeSafety ? "ip.vital" : essential ? "ip.essential" : "ip.ordinary"))
                .unlessGiven("Ip")
                .is(lifeSafety || essential ? 1.5 : 1);
        Optional<Text> exemption = Exemptions.reason(sheet, row, level, weight.number(), ip.number());
        if (!sheet.define("required", exemption.isPresent() ? Exemptions.BASIS : FORCE)
                .note(exemption.orElse(Text.EMPTY))
                .decide(exemption.isEmpty())
                .flag()) {
            sheet.define("Fp", FORCE).as("F_p", Dimension.FORCE).is(0);
            sheet.define("Fv", FORCE).as("F_v", Dimension.FORCE).is(0);
            return exemption.stream().toList();
        }
        Value force = force(sheet, component, row, ip);
        sheet.define("Fv", FORCE).as("F_v", Dimension.FORCE).signed().compute("0.2 * SDS * W", plateau, weight);
        List<Text> reminders = new ArrayList<>();
        if (!Exemptions.isStated(sheet, "ductileAnchors")) {
            if (sheet.has("Omega0")
                    || row.filter(each -> !each.cells().text("Omega").isEmpty()).isPresent()) {
                sheet.define("Fa", ANCHORAGE)
                        .as("F_a", Dimension.FORCE)
                        .note(TEXT.get("brittle-anchors"))
                        .compute("Omega0 * Fp", factor(sheet, row, "Omega0", "Omega", "Ω_0"), force);
            } else if (row.isEmpty()) {
                reminders.add(TEXT.get("reminder.overstrength"));
            }
        }
        component
                .drift()
                .ifPresent(drift -> sheet.define("displacement", DISPLACEMENT)
                        .as("D_pI", Dimension.LENGTH)
                        .compute("storyDrift * Ie", drift, buildingImportance));
        if (host.value("Ws")
                .filter(building -> weight.number() >= 0.25 * (weight.number() + building.number()))
                .isPresent()) {
            sheet.warn("heavy-component", TEXT.get("heavy"));
        }
        if (row.filter(each -> each.is("isolated")).isPresent() && !sheet.has("snubberGap")) {
            reminders.add(TEXT.get("reminder.snubbers"));
        }
        return reminders;
    }

    private Value force(Worksheet sheet, ComponentMethod.Component component, Optional<Row> row, Value ip) {
        Value weight = component.weight();
        Value height = sheet.has("z")
                ? sheet.define("z", FORCE).as("z", Dimension.LENGTH).signed().given("z")
                : component.height();
        Value heightRatio = sheet.define("heightRatio", FORCE)
                .as("z/h", Dimension.NONE)
                .signed()
                .compute(sheet.has("z") ? "min(1, max(0, z / hn))" : "min(1, max(0, hi / hn))", height, host.height());
        Optional<Value> floor = component.floorAcceleration(sheet, () -> 0);
        Value unboundedForce = floor.isPresent()
                ? sheet.define("FpFormula", Basis.assumed("ASCE 7-16 §13.3.1.4"))
                        .as("F_p0", Dimension.FORCE)
                        .compute(
                                "af * ap * W * Ip / Rp",
                                floor.get(),
                                factor(sheet, row, "ap", "ap", "a_p"),
                                weight,
                                ip,
                                factor(sheet, row, "Rp", "Rp", "R_p"))
                : sheet.define("FpFormula", FORCE)
                        .as("F_p0", Dimension.FORCE)
                        .compute(
                                "0.4 * ap * SDS * W * (1 + 2 * heightRatio) * Ip / Rp",
                                factor(sheet, row, "ap", "ap", "a_p"),
                                plateau,
                                weight,
                                heightRatio,
                                ip,
                                factor(sheet, row, "Rp", "Rp", "R_p"));
        boolean doubled = sheet.has("snubberGap") && sheet.number("snubberGap") > WIDEST_GAP * (1 + 1e-9);
        return sheet.define("Fp", doubled ? SNUBBERS : FORCE)
                .as("F_p", Dimension.FORCE)
                .note(doubled ? TEXT.get("wide-gap") : Text.EMPTY)
                .compute(
                        doubled
                                ? "2 * min(max(FpFormula, 0.3 * SDS * Ip * W), 1.6 * SDS * Ip * W)"
                                : "min(max(FpFormula, 0.3 * SDS * Ip * W), 1.6 * SDS * Ip * W)",
                        unboundedForce,
                        plateau,
                        ip,
                        weight);
    }

    /** The component's own, or its row's. */
    private Value factor(Worksheet sheet, Optional<Row> row, String key, String column, String symbol) {
        if (sheet.has(key)) {
            return sheet.define(key, FORCE).as(symbol, Dimension.NONE).given(key);
        }
        Row own = row.orElseThrow(() -> sheet.refusal(key, TEXT.get("no-type")));
        return tabulated.computeIfAbsent(
                own.id() + " " + key,
                id -> general.under(own.id())
                        .define(key, own.basis())
                        .as(symbol, Dimension.NONE)
                        .is(own.cells().number(column)));
    }
}
