package org.cimbra.foundations;

import static org.cimbra.foundations.Texts.TEXT;

import java.util.Optional;
import org.cimbra.analysis.trace.ItemValues;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Item;

/** Whether a retaining wall needs seismic design and, if so, the thrust on it, which the norm does not give. */
public record RetainingWall(String id, ItemValues values) {
    static RetainingWall design(Item item, ModuleSheets sheets, Optional<Value> ground, Worksheet general) {
        String id = "wall:" + item.text("id");
        Worksheet sheet = sheets.item(id, item);
        Value height =
                sheet.define("H", Clauses.WALLS).as("H", Dimension.LENGTH).entered(item.number("height"));
        boolean overTwoMetres = height.number() > 2 + 1e-9;
        String reason = height.number() > 4 + 1e-9
                ? "tall"
                : item.flag("endangers")
                        ? "endangers"
                        : overTwoMetres && !item.has("distance")
                                ? "unknown"
                                : overTwoMetres && item.number("distance") < height.number() ? "near" : "none";
        if (sheet.define("seismicDesign", Clauses.WALLS)
                .note(TEXT.get("wall." + reason))
                .decide(!reason.equals("none"))
                .flag()) {
            boolean known = item.has("friction") && item.has("unitWeight") && (ground.isPresent() || item.has("kh"));
            Optional<Text> problem = known ? thrust(item, sheet, height, ground) : Optional.of(TEXT.get("no-backfill"));
            problem.ifPresent(why -> general.notChecked(TEXT.get("check.thrust", item.text("id")), Clauses.WALLS, why));
        }
        return new RetainingWall(item.text("id"), sheets.trace().ofItem(id));
    }

    /** Returns why there is no thrust, if there is none. */
    private static Optional<Text> thrust(Item item, Worksheet sheet, Value height, Optional<Value> ground) {
        Value phi = angle(item, sheet, "friction", "phi", "φ", 60);
        Value delta = angle(item, sheet, "wallFriction", "delta", "δ", phi.number());
        Value beta = angle(item, sheet, "slope", "beta", "β", phi.number());
        Value omega = angle(item, sheet, "batter", "omega", "ω", 30);
        if (item.number("kh", 0) > 1 || Math.abs(item.number("kv", 0)) > 0.5) {
            throw item.invalid(TEXT.get("large-coefficients"));
        }
        Definition horizontal =
                sheet.define("kh", Basis.doubtful(Clauses.THRUST.clause())).as("k_h", Dimension.NONE);
        Value kh = item.has("kh")
                ? horizontal.entered(item.number("kh"))
                : horizontal.note(TEXT.get("yielding")).compute("Ao / 2", ground.orElseThrow());
        Value kv = sheet.define("kv", Clauses.THRUST)
                .as("k_v", Dimension.NONE)
                .signed()
                .entered(item.number("kv", 0));
        Value psi =
                sheet.define("psi", Clauses.THRUST).as("ψ", Dimension.DEGREES).compute("atan(kh / (1 - kv))", kh, kv);
        if (phi.number() - beta.number() < psi.number() || delta.number() + omega.number() + psi.number() >= 90) {
            return Optional.of(TEXT.get("slides", psi));
        }
        Value gamma = sheet.define("gamma", Clauses.THRUST)
                .as("γ", Dimension.UNIT_WEIGHT)
                .entered(item.number("unitWeight"));
        Value ka = sheet.define("KA", Clauses.THRUST)
                .as("K_A", Dimension.NONE)
                .compute(
                        "cos(phi - omega)^2 / (cos(omega)^2 * cos(delta + omega) * (1 + sqrt(sin(phi + delta) * sin(phi - beta) / (cos(delta + omega) * cos(beta - omega))))^2)",
                        phi,
                        omega,
                        delta,
                        beta);
        Value kae = sheet.define("KAE", Clauses.THRUST)
                .as("K_AE", Dimension.NONE)
                .note(TEXT.get("outside-the-norm"))
                .compute(
                        "cos(phi - omega - psi)^2 / (cos(psi) * cos(omega)^2 * cos(delta + omega + psi) * (1 + sqrt(sin(phi + delta) * sin(phi - beta - psi) / (cos(delta + omega + psi) * cos(beta - omega))))^2)",
                        phi,
                        omega,
                        psi,
                        delta,
                        beta);
        Value staticThrust = sheet.define("PA", Clauses.THRUST)
                .as("P_A", Dimension.FORCE_PER_LENGTH)
                .compute("KA * gamma * H^2 / 2", ka, gamma, height);
        Value seismicThrust = sheet.define("PAE", Clauses.THRUST)
                .as("P_AE", Dimension.FORCE_PER_LENGTH)
                .compute("KAE * (1 - kv) * gamma * H^2 / 2", kae, kv, gamma, height);
        sheet.define("thrustHeight", Clauses.THRUST)
                .as("h", Dimension.LENGTH)
                .note(TEXT.get("seed-whitman"))
                .compute("(PA * H / 3 + (PAE - PA) * 0.6 * H) / PAE", staticThrust, height, seismicThrust);
        return Optional.empty();
    }

    private static Value angle(Item item, Worksheet sheet, String key, String name, String symbol, double most) {
        if (Math.abs(item.number(key, 0)) > most) {
            throw item.wrong(key, item.require(key), TEXT.get("expected-angle", most));
        }
        return sheet.define(name, Clauses.THRUST)
                .as(symbol, Dimension.DEGREES)
                .signed()
                .entered(item.number(key, 0));
    }
}
