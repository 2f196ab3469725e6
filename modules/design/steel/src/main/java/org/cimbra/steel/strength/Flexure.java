package org.cimbra.steel.strength;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Shape;

/** Chapter F. Lateral buckling is for uniform moment: the member's check multiplies it by Cb. */
final class Flexure {
    private final SectionStrength strength;
    private final Calculation values;
    private final double root;
    private final double unbraced;

    Flexure(SectionStrength strength) {
        this.strength = strength;
        values = strength.values;
        root = values.get("root");
        unbraced = strength.key.bracing().lateral();
    }

    void write() {
        switch (strength.shape.kind()) {
            case I, CHANNEL -> {
                flanged();
                weakAxis();
            }
            case TEE, DOUBLE_ANGLE -> {
                tee();
                weakAxis();
            }
            case BOX -> {
                box(true);
                box(false);
            }
            case PIPE -> pipe();
            default -> angle();
        }
    }

    private void available(String name, String nominal) {
        strength.available(name, nominal, 0.9);
    }

    /** From a full strength at one slenderness down to a lesser at another. */
    private static String sloping(String full, String lesser, String at, String from, String to) {
        return "(" + full + " - (" + full + " - " + lesser + ") * (" + at + " - " + from + ") / (" + to + " - " + from
                + "))";
    }

    private void flanged() {
        double web = values.get("ht") / root;
        boolean compactFlange = values.get("bt") <= 0.38 * root;
        if (strength.is(Shape.Kind.CHANNEL) && (web > 3.76 || !compactFlange)) {
            return;
        }
        values.by(Aisc.specification(web > 5.7 ? "F5" : web > 3.76 ? "F4" : compactFlange ? "F2" : "F3"));
        String radius = web > 3.76 ? "rt" : "rts";
        if (web > 3.76) {
            values.of("aw", "ht * tw^2 / (bf * tf)");
            values.of("rt", "bf / sqrt(12 * (1 + aw / 6))");
        }
        values.of("Rpg", web > 5.7 ? "1 - min(aw, 10) / (1200 + 300 * min(aw, 10)) * (ht - 5.7 * root)" : "1");
        String elastic = web > 5.7 ? "Rpg * Sx" : "Sx";
        values.of(
                "Mp",
                web > 5.7
                        ? "Rpg * Fy * Sx"
                        : web > 3.76 ? sloping("Fy * Zx", "Fy * Sx", "ht / root", "3.76", "5.7") : "Fy * Zx");
        if (compactFlange) {
            available("McLocal", "Mp");
        } else {
            double limit = values.of("lambdaR", values.has("kc") ? "0.95 * sqrt(kc / 0.7) * root" : "root");
            if (!values.has("kc") && values.get("bt") > limit) {
                values.of("kc", "min(max(4 / sqrt(ht), 0.35), 0.76)");
            }
            available(
                    "McLocal",
                    values.get("bt") <= limit
                            ? sloping("Mp", "0.7 * Fy * " + elastic, "bt", "0.38 * root", "lambdaR")
                            : "0.9 * E * kc * " + elastic + " / bt^2");
        }
        if (unbraced <= values.of("Lp", web > 3.76 ? "1.1 * rt * root" : "1.76 * ry * root")) {
            return;
        }
        values.of(
                "twist",
                web > 5.7 ? "0" : strength.is(Shape.Kind.CHANNEL) ? "J * sqrt(Iy / Cw) / (2 * Sx)" : "J / (Sx * ho)");
        double lr = values.of(
                "Lr",
                web > 5.7
                        ? "pi * rt * sqrt(E / (0.7 * Fy))"
                        : "1.95 * " + radius
                                + " * E / (0.7 * Fy) * sqrt(twist + sqrt(twist^2 + 6.76 * (0.7 * Fy / E)^2))");
        available(
                "McLateral",
                unbraced <= lr
                        ? sloping("Mp", "0.7 * Fy * " + elastic, "Lb", "Lp", "Lr")
                        : "pi^2 * E / (Lb / " + radius + ")^2 * sqrt(1 + 0.078 * twist * (Lb / " + radius + ")^2) * "
                                + elastic);
    }

    private void weakAxis() {
        values.by(Aisc.specification("F6")).of("Mpy", "min(Fy * Zy, 1.6 * Fy * Sy)");
        double flange = values.get("bt") / root;
        available(
                "Mc2",
                flange <= 0.38
                        ? "Mpy"
                        : flange <= 1
                                ? sloping("Mpy", "0.7 * Fy * Sy", "bt / root", "0.38", "1")
                                : "0.69 * E / bt^2 * Sy");
    }

    private void box(boolean major) {
        String flange = major ? "bt" : "ht";
        String web = major ? "ht" : "bt";
        String s = major ? "Sx" : "Sy";
        String plastic = major ? "Mp" : "Mpy";
        String t = major ? "tf" : "tw";
        String depth = major ? "d" : "bf";
        if (values.get(web) > 5.7 * root) {
            return;
        }
        values.by(Aisc.specification("F7")).of(plastic, major ? "Fy * Zx" : "Fy * Zy");
        List<String> limits = new ArrayList<>(List.of(plastic));
        if (values.get(flange) > (strength.isBuiltUp() ? 1.49 : 1.4) * root) {
            String lost = major ? "lostWidth" : "lostDepth";
            values.of(
                    lost,
                    "max(0, " + flange + " - 1.92 * root * (1 - " + (strength.isBuiltUp() ? "0.34" : "0.38")
                            + " * root / " + flange + ")) * " + t);
            limits.add("Fy * (" + s + " - " + lost + " * " + t + " * (" + depth + " - " + t + ")^2 / " + depth + ")");
        } else if (values.get(flange) > 1.12 * root) {
            limits.add(plastic + " - (" + plastic + " - Fy * " + s + ") * (3.57 * " + flange + " / root - 4)");
        }
        if (values.get(web) > 2.42 * root) {
            limits.add(plastic + " - (" + plastic + " - Fy * " + s + ") * (0.305 * " + web + " / root - 0.738)");
        }
        SectionProperties plain = strength.shape.properties();
        if (!major && plain.i22() > plain.i33() && unbraced > 0) {
            limits.add("2 * E * sqrt(J * Ag) * rx / Lb");
            limits.add("max(0.7 * Fy * Sy, "
                    + sloping(
                            "Mpy", "0.7 * Fy * Sy", "Lb / (E * rx * sqrt(J * Ag))", "0.13 / Mpy", "2 / (0.7 * Fy * Sy)")
                    + ")");
        }
        available(major ? "McLocal" : "Mc2", limits.size() == 1 ? plastic : "min(" + String.join(", ", limits) + ")");
        if (major && plain.i33() > plain.i22() && unbraced > values.of("Lp", "0.13 * E * ry * sqrt(J * Ag) / Mp")) {
            double lr = values.of("Lr", "2 * E * ry * sqrt(J * Ag) / (0.7 * Fy * Sx)");
            available(
                    "McLateral",
                    unbraced <= lr
                            ? sloping("Mp", "0.7 * Fy * Sx", "Lb", "Lp", "Lr")
                            : "2 * E * sqrt(J * Ag) * ry / Lb");
        }
    }

    private void pipe() {
        double wall = values.get("bt") / (root * root);
        if (wall < 0.45) {
            values.by(Aisc.specification("F8")).of("Mp", "Fy * Zx");
            available(
                    "McLocal",
                    wall <= 0.07 ? "Mp" : wall <= 0.31 ? "min(Mp, (0.021 * E / bt + Fy) * Sx)" : "0.33 * E / bt * Sx");
            values.of("Mc2", "McLocal");
        }
    }

    /** The flange is on the +2 side. A double angle's legs are taken as a tee's flange and stem, which is on the safe side. */
    private void tee() {
        values.by(Aisc.specification("F9")).of("Mp", "min(Fy * Zx, 1.6 * Fy * Sx)");
        List<String> up = new ArrayList<>(List.of("Mp"));
        double flange = values.get("bt") / root;
        if (flange > 0.38) {
            up.add(
                    flange <= 1
                            ? sloping("Mp", "0.7 * Fy * Ix / y", "bt / root", "0.38", "1")
                            : "0.7 * E * Ix / y / bt^2");
        }
        double stem = values.get("d") / values.get("tw") / root;
        String down = stem <= 0.84
                ? "Fy * Sx"
                : stem <= 1.52 ? "(1.43 - 0.515 * d / tw / root) * Fy * Sx" : "1.52 * E / (d / tw)^2 * Sx";
        if (unbraced > 0) {
            values.of("B", "2.3 * d / Lb * sqrt(Iy / J)");
            down = "min(" + down + ", 1.95 * E / Lb * sqrt(Iy * J) * (sqrt(1 + B^2) - B))";
            if (unbraced > values.of("Lp", "1.76 * ry * root")) {
                double lr = values.of("Lr", "1.95 * E / Fy * sqrt(Iy * J) / Sx * sqrt(2.36 * Fy / E * d * Sx / J + 1)");
                up.add(
                        unbraced <= lr
                                ? sloping("Mp", "Fy * Sx", "Lb", "Lp", "Lr")
                                : "1.95 * E / Lb * sqrt(Iy * J) * (B + sqrt(1 + B^2))");
            }
        }
        available("McLocal", "min(" + String.join(", ", up) + ")");
        available("McStem", down);
    }

    /** Equal legs, about a geometric axis, with the toe in compression. */
    private void angle() {
        if (strength.shape.depth() != strength.shape.width()) {
            return;
        }
        values.by(Aisc.specification("F10")).of("My", unbraced == 0 ? "Fy * Sx" : "0.8 * Fy * Sx");
        double leg = values.get("bt") / root;
        String limit =
                leg <= 0.54 ? "1.5 * My" : leg <= 0.91 ? "My * (2.43 - 1.72 * bt / root)" : "0.71 * E / bt^2 * My / Fy";
        if (unbraced > 0) {
            double elastic =
                    values.of("Mcr", "0.58 * E * bf^4 * tf / Lb^2 * (sqrt(1 + 0.88 * (Lb * tf / bf^2)^2) - 1)");
            limit = "min(" + limit
                    + (values.get("My") <= elastic
                            ? ", (1.92 - 1.17 * sqrt(My / Mcr)) * My)"
                            : ", (0.92 - 0.17 * Mcr / My) * Mcr)");
        }
        available("McLocal", limit);
        values.of("Mc2", "McLocal");
    }
}
