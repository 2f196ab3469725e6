package org.cimbra.steel.strength;

import org.cimbra.analysis.trace.Calculation;
import org.cimbra.model.Shape;

/** Chapter G without stiffeners, and the torsion of tubes (§H3). */
final class Shear {
    private final SectionStrength strength;
    private final Calculation values;
    private final double root;

    Shear(SectionStrength strength) {
        this.strength = strength;
        values = strength.values;
        root = values.get("root");
    }

    void write() {
        double web = values.has("ht") ? values.get("ht") : values.get("d") / values.get("tw");
        switch (strength.shape.kind()) {
            case PIPE -> {
                values.by(Aisc.specification("G5"));
                strength.available(
                        "Vc2",
                        "min(0.6 * Fy, max(1.6 * E / (sqrt(L / d) * bt^1.25), 0.78 * E / bt^1.5)) * Ag / 2",
                        0.9);
                values.of("Vc3", "Vc2");
                values.by(Aisc.specification("H3.1"));
                strength.available(
                        "Qc",
                        "min(0.6 * Fy, max(1.23 * E / (sqrt(L / d) * bt^1.25), 0.6 * E / bt^1.5)) * pi * (d - tw)^2 * tw / 2",
                        0.9);
            }
            case BOX -> {
                values.by(Aisc.specification("G4"));
                strength.available("Vc2", "0.6 * Fy * 2 * ht * tw^2" + buckling("ht", web, 5), 0.9);
                strength.available("Vc3", "0.6 * Fy * 2 * bt * tf^2" + buckling("bt", values.get("bt"), 5), 0.9);
                double wall = Math.max(web, values.get("bt")) / root;
                values.by(Aisc.specification("H3.1"));
                strength.available(
                        "Qc",
                        (wall <= 2.45
                                        ? "0.6 * Fy"
                                        : wall <= 3.07
                                                ? "0.6 * Fy * 2.45 * root / max(ht, bt)"
                                                : "0.458 * pi^2 * E / max(ht, bt)^2")
                                + " * (2 * (bf - tw) * (d - tf) * min(tw, tf) - 4.5 * (4 - pi) * min(tw, tf)^3)",
                        0.9);
            }
            case I, CHANNEL -> {
                values.by(Aisc.specification("G2.1"));
                strength.available(
                        "Vc2",
                        "0.6 * Fy * d * tw"
                                + (web <= 1.1 * Math.sqrt(5.34) * root ? "" : " * 1.1 * sqrt(5.34) * root / ht"),
                        strength.is(Shape.Kind.I) && !strength.isBuiltUp() && web <= 2.24 * root ? 1 : 0.9);
                flanges(2);
            }
            default -> {
                boolean pair = strength.is(Shape.Kind.DOUBLE_ANGLE);
                values.by(Aisc.specification("G3"));
                strength.available(
                        "Vc2", "0.6 * Fy * " + (pair ? "2 * " : "") + "d * tw" + buckling("(d / tw)", web, 1.2), 0.9);
                flanges(pair ? 2 : 1);
            }
        }
    }

    private void flanges(int count) {
        values.by(Aisc.specification("G6"));
        strength.available(
                "Vc3",
                "0.6 * Fy * " + (count == 2 ? "2 * " : "") + "bf * tf" + buckling("bt", values.get("bt"), 1.2),
                0.9);
    }

    /** Cv2, as a factor of a formula. */
    private String buckling(String name, double ratio, double kv) {
        double scaled = ratio / (Math.sqrt(kv) * root);
        return scaled <= 1.1
                ? ""
                : scaled <= 1.37
                        ? " * 1.1 * sqrt(" + kv + ") * root / " + name
                        : " * 1.51 * " + kv + " * root^2 / " + name + "^2";
    }
}
