package org.cimbra.steel.strength;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Shape;

/** Chapter F. Lateral-torsional buckling is for uniform moment: the member's check multiplies it by Cb. */
final class Flexure {
    /** The class of an I shape's web in flexure, by Table B4.1b. */
    private enum Web {
        COMPACT,
        NONCOMPACT,
        SLENDER
    }

    private final SectionStrength strength;
    private final Calculation values;

    /** √(E/Fy). */
    private final double root;

    private final double unbracedLength;

    Flexure(SectionStrength strength) {
        this.strength = strength;
        values = strength.values;
        root = values.get("root");
        unbracedLength = strength.key.bracing().lateral();
    }

    void write() {
        switch (strength.shape.kind()) {
            case I, CHANNEL -> {
                iShapeOrChannel();
                minorAxis();
            }
            case TEE, DOUBLE_ANGLE -> {
                tee();
                minorAxis();
            }
            case BOX -> {
                boxMajorAxis();
                boxMinorAxis();
            }
            case PIPE -> pipe();
            default -> angle();
        }
    }

    private void available(String name, String nominal) {
        strength.available(name, nominal, 0.9);
    }

    /** The least of the limit states that apply. */
    private static String leastOf(List<String> limitStates) {
        return limitStates.size() == 1 ? limitStates.get(0) : minOf(limitStates);
    }

    private static String minOf(List<String> limitStates) {
        return "min({limitStates})".replace("{limitStates}", String.join(", ", limitStates));
    }

    /** §F2 to §F5. */
    private void iShapeOrChannel() {
        double webSlenderness = values.get("ht") / root;
        Web web = webSlenderness > 5.7 ? Web.SLENDER : webSlenderness > 3.76 ? Web.NONCOMPACT : Web.COMPACT;
        boolean compactFlange = values.get("bt") <= 0.38 * root;
        if (strength.is(Shape.Kind.CHANNEL) && (web != Web.COMPACT || !compactFlange)) {
            return;
        }
        values.by(Aisc.specification(
                switch (web) {
                    case COMPACT -> compactFlange ? "F2" : "F3";
                    case NONCOMPACT -> "F4";
                    case SLENDER -> "F5";
                }));
        yielding(web);
        if (compactFlange) {
            available("McLocal", "Mp");
        } else {
            flangeLocalBuckling(web);
        }
        lateralTorsionalBuckling(web);
    }

    private void yielding(Web web) {
        if (web != Web.COMPACT) {
            values.of("aw", "ht * tw^2 / (bf * tf)"); // F4-12
            values.of("rt", "bf / sqrt(12 * (1 + aw / 6))"); // F4-11
        }
        // F5-6
        values.of("Rpg", web == Web.SLENDER ? "1 - min(aw, 10) / (1200 + 300 * min(aw, 10)) * (ht - 5.7 * root)" : "1");
        values.of(
                "Mp",
                switch (web) {
                    // F2-1
                    case COMPACT -> "Fy * Zx";
                    // F4-1 with F4-9b
                    case NONCOMPACT -> "(Fy * Zx - (Fy * Zx - Fy * Sx) * (ht / root - 3.76) / (5.7 - 3.76))";
                    // F5-1
                    case SLENDER -> "Rpg * Fy * Sx";
                });
    }

    private void flangeLocalBuckling(Web web) {
        double noncompactLimit = values.of("lambdaR", values.has("kc") ? "0.95 * sqrt(kc / 0.7) * root" : "root");
        if (values.get("bt") <= noncompactLimit) {
            available(
                    "McLocal",
                    web == Web.SLENDER
                            // F5-7 with F5-8
                            ? "(Mp - (Mp - 0.7 * Fy * Rpg * Sx) * (bt - 0.38 * root) / (lambdaR - 0.38 * root))"
                            // F3-1, F4-13
                            : "(Mp - (Mp - 0.7 * Fy * Sx) * (bt - 0.38 * root) / (lambdaR - 0.38 * root))");
            return;
        }
        if (!values.has("kc")) {
            values.of("kc", "min(max(4 / sqrt(ht), 0.35), 0.76)");
        }
        available(
                "McLocal",
                web == Web.SLENDER
                        ? "0.9 * E * kc * Rpg * Sx / bt^2" // F5-7 with F5-9
                        : "0.9 * E * kc * Sx / bt^2"); // F3-2, F4-14
    }

    private void lateralTorsionalBuckling(Web web) {
        // F2-5, F4-7
        if (unbracedLength <= values.of("Lp", web == Web.COMPACT ? "1.76 * ry * root" : "1.1 * rt * root")) {
            return;
        }
        // Jc / (Sx·ho), with c by F2-8a and F2-8b.
        if (web == Web.SLENDER) {
            values.of("twist", "0");
        } else {
            values.of("twist", strength.is(Shape.Kind.CHANNEL) ? "J * sqrt(Iy / Cw) / (2 * Sx)" : "J / (Sx * ho)");
        }
        double lr = values.of(
                "Lr",
                switch (web) {
                    // F2-6
                    case COMPACT ->
                        "1.95 * rts * E / (0.7 * Fy) * sqrt(twist + sqrt(twist^2 + 6.76 * (0.7 * Fy / E)^2))";
                    // F4-8
                    case NONCOMPACT ->
                        "1.95 * rt * E / (0.7 * Fy) * sqrt(twist + sqrt(twist^2 + 6.76 * (0.7 * Fy / E)^2))";
                    // F5-5
                    case SLENDER -> "pi * rt * sqrt(E / (0.7 * Fy))";
                });
        if (unbracedLength <= lr) {
            available(
                    "McLateral",
                    web == Web.SLENDER
                            ? "(Mp - (Mp - 0.7 * Fy * Rpg * Sx) * (Lb - Lp) / (Lr - Lp))" // F5-2 with F5-3
                            : "(Mp - (Mp - 0.7 * Fy * Sx) * (Lb - Lp) / (Lr - Lp))"); // F2-2, F4-2
        } else {
            available(
                    "McLateral",
                    switch (web) {
                        // F2-3 with F2-4
                        case COMPACT -> "pi^2 * E / (Lb / rts)^2 * sqrt(1 + 0.078 * twist * (Lb / rts)^2) * Sx";
                        // F4-3 with F4-5
                        case NONCOMPACT -> "pi^2 * E / (Lb / rt)^2 * sqrt(1 + 0.078 * twist * (Lb / rt)^2) * Sx";
                        // F5-2 with F5-4, since twist is zero
                        case SLENDER -> "pi^2 * E / (Lb / rt)^2 * sqrt(1 + 0.078 * twist * (Lb / rt)^2) * Rpg * Sx";
                    });
        }
    }

    private void minorAxis() {
        values.by(Aisc.specification("F6")).of("Mpy", "min(Fy * Zy, 1.6 * Fy * Sy)"); // F6-1
        double flangeSlenderness = values.get("bt") / root;
        if (flangeSlenderness <= 0.38) {
            available("Mc2", "Mpy");
        } else if (flangeSlenderness <= 1) {
            available("Mc2", "(Mpy - (Mpy - 0.7 * Fy * Sy) * (bt / root - 0.38) / (1 - 0.38))"); // F6-2
        } else {
            available("Mc2", "0.69 * E / bt^2 * Sy"); // F6-3 with F6-4
        }
    }

    /** The ratio b/t past which a box's compression flange is slender. */
    private double slenderBoxFlange() {
        return (strength.isBuiltUp() ? 1.49 : 1.4) * root;
    }

    private void boxMajorAxis() {
        if (values.get("ht") > 5.7 * root) {
            return;
        }
        values.by(Aisc.specification("F7")).of("Mp", "Fy * Zx"); // F7-1
        List<String> limitStates = new ArrayList<>(List.of("Mp"));
        if (values.get("bt") > slenderBoxFlange()) {
            values.of(
                    "lostWidth",
                    strength.isBuiltUp()
                            ? "max(0, bt - 1.92 * root * (1 - 0.34 * root / bt)) * tf" // b − be by F7-5
                            : "max(0, bt - 1.92 * root * (1 - 0.38 * root / bt)) * tf"); // b − be by F7-4
            limitStates.add("Fy * (Sx - lostWidth * tf * (d - tf)^2 / d)"); // F7-3
        } else if (values.get("bt") > 1.12 * root) {
            limitStates.add("Mp - (Mp - Fy * Sx) * (3.57 * bt / root - 4)"); // F7-2
        }
        if (values.get("ht") > 2.42 * root) {
            limitStates.add("Mp - (Mp - Fy * Sx) * (0.305 * ht / root - 0.738)"); // F7-6
        }
        available("McLocal", leastOf(limitStates));
        SectionProperties properties = strength.shape.properties();
        if (properties.i33() > properties.i22()) {
            boxLateralTorsionalBuckling();
        }
    }

    private void boxLateralTorsionalBuckling() {
        double lp = values.of("Lp", "0.13 * E * ry * sqrt(J * Ag) / Mp"); // F7-12
        if (unbracedLength > lp) {
            double lr = values.of("Lr", "2 * E * ry * sqrt(J * Ag) / (0.7 * Fy * Sx)"); // F7-13
            available(
                    "McLateral",
                    unbracedLength <= lr
                            ? "(Mp - (Mp - 0.7 * Fy * Sx) * (Lb - Lp) / (Lr - Lp))" // F7-10
                            : "2 * E * sqrt(J * Ag) * ry / Lb"); // F7-11
        }
    }

    /** About axis 2 the webs are the flanges. A box that is wider than it is deep can also buckle laterally. */
    private void boxMinorAxis() {
        if (values.get("bt") > 5.7 * root) {
            return;
        }
        values.by(Aisc.specification("F7")).of("Mpy", "Fy * Zy"); // F7-1
        List<String> limitStates = new ArrayList<>(List.of("Mpy"));
        if (values.get("ht") > slenderBoxFlange()) {
            values.of(
                    "lostDepth",
                    strength.isBuiltUp()
                            ? "max(0, ht - 1.92 * root * (1 - 0.34 * root / ht)) * tw" // b − be by F7-5
                            : "max(0, ht - 1.92 * root * (1 - 0.38 * root / ht)) * tw"); // b − be by F7-4
            limitStates.add("Fy * (Sy - lostDepth * tw * (bf - tw)^2 / bf)"); // F7-3
        } else if (values.get("ht") > 1.12 * root) {
            limitStates.add("Mpy - (Mpy - Fy * Sy) * (3.57 * ht / root - 4)"); // F7-2
        }
        if (values.get("bt") > 2.42 * root) {
            limitStates.add("Mpy - (Mpy - Fy * Sy) * (0.305 * bt / root - 0.738)"); // F7-6
        }
        SectionProperties properties = strength.shape.properties();
        if (properties.i22() > properties.i33() && unbracedLength > 0) {
            limitStates.add("2 * E * sqrt(J * Ag) * rx / Lb"); // F7-11
            // F7-10 with F7-12 and F7-13
            limitStates.add(
                    "max(0.7 * Fy * Sy, (Mpy - (Mpy - 0.7 * Fy * Sy) * (Lb / (E * rx * sqrt(J * Ag)) - 0.13 / Mpy) / (2 / (0.7 * Fy * Sy) - 0.13 / Mpy)))");
        }
        available("Mc2", leastOf(limitStates));
    }

    private void pipe() {
        double wallSlenderness = values.get("bt") / (root * root);
        if (wallSlenderness < 0.45) {
            values.by(Aisc.specification("F8")).of("Mp", "Fy * Zx"); // F8-1
            if (wallSlenderness <= 0.07) {
                available("McLocal", "Mp");
            } else if (wallSlenderness <= 0.31) {
                available("McLocal", "min(Mp, (0.021 * E / bt + Fy) * Sx)"); // F8-2
            } else {
                available("McLocal", "0.33 * E / bt * Sx"); // F8-3 with F8-4
            }
            values.of("Mc2", "McLocal");
        }
    }

    /** The flange is on the +2 side. A double angle's legs are taken as a tee's flange and stem, which is on the safe side. */
    private void tee() {
        values.by(Aisc.specification("F9")).of("Mp", "min(Fy * Zx, 1.6 * Fy * Sx)"); // F9-2
        List<String> stemInTension = new ArrayList<>(List.of("Mp"));
        double flangeSlenderness = values.get("bt") / root;
        if (flangeSlenderness > 1) {
            stemInTension.add("0.7 * E * Ix / y / bt^2"); // F9-15
        } else if (flangeSlenderness > 0.38) {
            stemInTension.add("(Mp - (Mp - 0.7 * Fy * Ix / y) * (bt / root - 0.38) / (1 - 0.38))"); // F9-14
        }
        List<String> stemInCompression = new ArrayList<>();
        double stemSlenderness = values.get("d") / values.get("tw") / root;
        if (stemSlenderness <= 0.84) {
            stemInCompression.add("Fy * Sx"); // F9-16 with F9-17
        } else if (stemSlenderness <= 1.52) {
            stemInCompression.add("(1.43 - 0.515 * d / tw / root) * Fy * Sx"); // F9-16 with F9-18
        } else {
            stemInCompression.add("1.52 * E / (d / tw)^2 * Sx"); // F9-16 with F9-19
        }
        if (unbracedLength > 0) {
            values.of("B", "2.3 * d / Lb * sqrt(Iy / J)"); // F9-11
            stemInCompression.add("1.95 * E / Lb * sqrt(Iy * J) * (sqrt(1 + B^2) - B)"); // F9-10 with F9-12
            double lp = values.of("Lp", "1.76 * ry * root"); // F9-8
            if (unbracedLength > lp) {
                // F9-9
                double lr = values.of("Lr", "1.95 * E / Fy * sqrt(Iy * J) / Sx * sqrt(2.36 * Fy / E * d * Sx / J + 1)");
                stemInTension.add(
                        unbracedLength <= lr
                                ? "(Mp - (Mp - Fy * Sx) * (Lb - Lp) / (Lr - Lp))" // F9-6
                                : "1.95 * E / Lb * sqrt(Iy * J) * (B + sqrt(1 + B^2))"); // F9-10
            }
        }
        available("McLocal", minOf(stemInTension));
        available("McStem", leastOf(stemInCompression));
    }

    /** Equal legs, about a geometric axis, with the toe in compression. */
    private void angle() {
        if (strength.shape.depth() != strength.shape.width()) {
            return;
        }
        values.by(Aisc.specification("F10")).of("My", unbracedLength == 0 ? "Fy * Sx" : "0.8 * Fy * Sx");
        List<String> limitStates = new ArrayList<>();
        double legSlenderness = values.get("bt") / root;
        if (legSlenderness <= 0.54) {
            limitStates.add("1.5 * My"); // F10-1
        } else if (legSlenderness <= 0.91) {
            limitStates.add("My * (2.43 - 1.72 * bt / root)"); // F10-6
        } else {
            limitStates.add("0.71 * E / bt^2 * My / Fy"); // F10-7 with F10-8
        }
        if (unbracedLength > 0) {
            // F10-5a
            double mcr = values.of("Mcr", "0.58 * E * bf^4 * tf / Lb^2 * (sqrt(1 + 0.88 * (Lb * tf / bf^2)^2) - 1)");
            limitStates.add(
                    values.get("My") <= mcr
                            ? "(1.92 - 1.17 * sqrt(My / Mcr)) * My" // F10-2
                            : "(0.92 - 0.17 * Mcr / My) * Mcr"); // F10-3
        }
        available("McLocal", leastOf(limitStates));
        values.of("Mc2", "McLocal");
    }
}
