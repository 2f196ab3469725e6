package org.cimbra.steel.strength;

import java.util.Optional;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.framing.UnbracedLengths;
import org.cimbra.model.Shape;

/** Chapter E. */
final class Compression {
    private final SectionStrength strength;
    private final Calculation values;

    Compression(SectionStrength strength) {
        this.strength = strength;
        values = strength.values;
    }

    void write() {
        values.by(
                Aisc.specification(strength.key.oneLeg() ? "E5" : strength.is(Shape.Kind.DOUBLE_ANGLE) ? "E6" : "E3"));
        values.of("slenderness", slenderness());
        String elastic = "Fef";
        values.by(Aisc.specification("E3")).of("Fef", "pi^2 * E / max(slenderness, 1)^2");
        Optional<String> torsional = torsional();
        if (torsional.isPresent()) {
            values.of("Fet", torsional.get());
            elastic = "min(Fef, Fet)";
        }
        double fe = values.by(Aisc.specification("E3")).of("Fe", elastic);
        values.of("Fcr", values.get("Fy") / fe <= 2.25 ? "0.658^(Fy / Fe) * Fy" : "0.877 * Fe");
        if (strength.is(Shape.Kind.PIPE) && values.get("bt") >= 0.45 * values.get("E") / values.get("Fy")) {
            return;
        }
        values.by(Aisc.specification("E7"));
        String area = effectiveArea();
        if (!area.equals("Ag")) {
            values.of("Ae", area);
        }
        values.by(Aisc.specification(!area.equals("Ag") ? "E7" : fe < values.get("Fef") ? "E4" : "E3"));
        strength.available("Pc", area.equals("Ag") ? "Fcr * Ag" : "Fcr * Ae", 0.9);
    }

    private String slenderness() {
        if (strength.is(Shape.Kind.ANGLE)) {
            return strength.key.oneLeg()
                    ? "max(max(Lc3, Lc2) / rz, 72 + 0.75 * Lc2 / ry, 32 + 1.25 * Lc2 / ry)"
                    : "max(Lc3, Lc2) / rz";
        }
        if (strength.is(Shape.Kind.DOUBLE_ANGLE)) {
            // With connectors as far apart as §E6.2 allows.
            values.of("slendernessY", "sqrt((Lc2 / ry)^2 + (0.375 * max(Lc3 / rx, Lc2 / ry))^2)");
            return "max(Lc3 / rx, slendernessY)";
        }
        return "max(Lc3 / rx, Lc2 / ry)";
    }

    private Optional<String> torsional() {
        values.by(Aisc.specification("E4"));
        UnbracedLengths bracing = strength.key.bracing();
        if (strength.is(Shape.Kind.I)) {
            return Optional.of("(pi^2 * E * Cw / Lcz^2 + G * J) / (Ix + Iy)")
                    .filter(formula -> bracing.torsional() > bracing.minor() * (1 + 1e-9));
        }
        if (strength.is(Shape.Kind.ANGLE)) {
            return Optional.of("G * J / (Ag * ro^2)").filter(formula -> values.get("bt") > 0.71 * values.get("root"));
        }
        boolean channel = strength.is(Shape.Kind.CHANNEL);
        if ((!channel && !strength.isTeeLike()) || (channel && bracing.torsional() == 0)) {
            return Optional.empty();
        }
        values.of("Fez", channel ? "(pi^2 * E * Cw / Lcz^2 + G * J) / (Ag * ro^2)" : "G * J / (Ag * ro^2)");
        values.of(
                "Fes",
                "pi^2 * E / max(" + (channel ? "Lc3 / rx" : values.has("slendernessY") ? "slendernessY" : "Lc2 / ry")
                        + ", 1)^2");
        return Optional.of("(Fes + Fez) / (2 * H) * (1 - sqrt(1 - 4 * Fes * Fez * H / (Fes + Fez)^2))");
    }

    private String effectiveArea() {
        return switch (strength.shape.kind()) {
            case PIPE ->
                values.get("bt") > 0.11 * values.get("E") / values.get("Fy")
                        ? "(0.038 * E / (Fy * bt) + 2 / 3) * Ag"
                        : "Ag";
            case BOX ->
                "Ag" + loss(true, 2, "bt", strength.isBuiltUp() ? "1.49" : "1.4", 0.2, 1.38)
                        + loss(false, 2, "ht", strength.isBuiltUp() ? "1.49" : "1.4", 0.2, 1.38);
            case I, CHANNEL ->
                "Ag"
                        + loss(
                                true,
                                strength.is(Shape.Kind.I) ? 4 : 2,
                                "bt",
                                values.has("kc") ? "0.64 * sqrt(kc)" : "0.56",
                                0.22,
                                1.49)
                        + loss(false, 1, "ht", "1.49", 0.18, 1.31);
            case TEE -> "Ag" + loss(true, 2, "bt", "0.56", 0.22, 1.49) + loss(false, 1, "ht", "0.75", 0.22, 1.49);
            default ->
                "Ag" + loss(true, strength.isTeeLike() ? 2 : 1, "(bf / tf)", "0.45", 0.22, 1.49)
                        + loss(false, strength.isTeeLike() ? 2 : 1, "(d / tw)", "0.45", 0.22, 1.49);
        };
    }

    /** What some slender plates take off the area, as a term of its formula. */
    private String loss(boolean flange, int count, String ratio, String limit, double c1, double c2) {
        double lambda = ratio.startsWith("(")
                ? (flange ? values.get("bf") / values.get("tf") : values.get("d") / values.get("tw"))
                : values.get(ratio);
        double factor = limit.contains("kc") ? 0.64 * Math.sqrt(values.get("kc")) : Double.parseDouble(limit);
        if (lambda <= factor * Math.sqrt(values.get("E") / values.get("Fcr"))) {
            return "";
        }
        String reach = flange ? "flangeReach" : "webReach";
        values.of(reach, c2 + " * " + limit + " * sqrt(E / Fcr) / " + ratio);
        return " - " + count + " * " + ratio + " * " + (flange ? "tf" : "tw") + "^2 * (1 - min(1, (1 - " + c1 + " * "
                + reach + ") * " + reach + "))";
    }
}
