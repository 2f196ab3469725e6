package org.cimbra.steel.strength;

import org.cimbra.analysis.trace.Calculation;
import org.cimbra.model.Shape;

/** Chapter G without stiffeners, and the torsion of tubes (§H3). */
final class Shear {
    /** How a plate fails in shear, which decides its Cv2: G2-9, G2-10 and G2-11. */
    private enum LimitState {
        YIELDING,
        INELASTIC_BUCKLING,
        ELASTIC_BUCKLING
    }

    private final SectionStrength strength;
    private final Calculation values;
    private final double root;

    Shear(SectionStrength strength) {
        this.strength = strength;
        values = strength.values;
        root = values.get("root");
    }

    void write() {
        double webSlenderness = values.has("ht") ? values.get("ht") : values.get("d") / values.get("tw");
        switch (strength.shape.kind()) {
            case PIPE -> pipe();
            case BOX -> {
                box(webSlenderness);
                boxTorsion(webSlenderness);
            }
            case I, CHANNEL -> {
                web(webSlenderness);
                twoFlanges();
            }
            case DOUBLE_ANGLE -> {
                twoLegs(webSlenderness);
                twoFlanges();
            }
            default -> {
                stemOrLeg(webSlenderness);
                oneFlange();
            }
        }
    }

    private void available(String name, String nominal) {
        strength.available(name, nominal, 0.9);
    }

    private LimitState limitState(double widthToThickness, double kv) {
        double slenderness = widthToThickness / (Math.sqrt(kv) * root);
        return slenderness <= 1.1
                ? LimitState.YIELDING
                : slenderness <= 1.37 ? LimitState.INELASTIC_BUCKLING : LimitState.ELASTIC_BUCKLING;
    }

    private void pipe() {
        values.by(Aisc.specification("G5"));
        // G5-1 with G5-2a and G5-2b
        available("Vc2", "min(0.6 * Fy, max(1.6 * E / (sqrt(L / d) * bt^1.25), 0.78 * E / bt^1.5)) * Ag / 2");
        values.of("Vc3", "Vc2");
        values.by(Aisc.specification("H3.1"));
        // H3-1 with H3-2a and H3-2b
        available(
                "Qc",
                "min(0.6 * Fy, max(1.23 * E / (sqrt(L / d) * bt^1.25), 0.6 * E / bt^1.5)) * pi * (d - tw)^2 * tw / 2");
    }

    /** G4-1. */
    private void box(double webSlenderness) {
        values.by(Aisc.specification("G4"));
        available(
                "Vc2",
                switch (limitState(webSlenderness, 5)) {
                    case YIELDING -> "0.6 * Fy * 2 * ht * tw^2";
                    case INELASTIC_BUCKLING -> "0.6 * Fy * 2 * ht * tw^2 * 1.1 * sqrt(5.0) * root / ht";
                    case ELASTIC_BUCKLING -> "0.6 * Fy * 2 * ht * tw^2 * 1.51 * 5.0 * root^2 / ht^2";
                });
        available(
                "Vc3",
                switch (limitState(values.get("bt"), 5)) {
                    case YIELDING -> "0.6 * Fy * 2 * bt * tf^2";
                    case INELASTIC_BUCKLING -> "0.6 * Fy * 2 * bt * tf^2 * 1.1 * sqrt(5.0) * root / bt";
                    case ELASTIC_BUCKLING -> "0.6 * Fy * 2 * bt * tf^2 * 1.51 * 5.0 * root^2 / bt^2";
                });
    }

    /** H3-1: Fcr times the torsional constant C. */
    private void boxTorsion(double webSlenderness) {
        double wallSlenderness = Math.max(webSlenderness, values.get("bt")) / root;
        values.by(Aisc.specification("H3.1"));
        if (wallSlenderness <= 2.45) {
            // H3-3
            available("Qc", "0.6 * Fy * (2 * (bf - tw) * (d - tf) * min(tw, tf) - 4.5 * (4 - pi) * min(tw, tf)^3)");
        } else if (wallSlenderness <= 3.07) {
            // H3-4
            available(
                    "Qc",
                    "0.6 * Fy * 2.45 * root / max(ht, bt) * (2 * (bf - tw) * (d - tf) * min(tw, tf) - 4.5 * (4 - pi) * min(tw, tf)^3)");
        } else {
            // H3-5
            available(
                    "Qc",
                    "0.458 * pi^2 * E / max(ht, bt)^2 * (2 * (bf - tw) * (d - tf) * min(tw, tf) - 4.5 * (4 - pi) * min(tw, tf)^3)");
        }
    }

    private void web(double webSlenderness) {
        values.by(Aisc.specification("G2.1"));
        boolean stockyRolledWeb = strength.is(Shape.Kind.I) && !strength.isBuiltUp() && webSlenderness <= 2.24 * root;
        strength.available(
                "Vc2",
                webSlenderness <= 1.1 * Math.sqrt(5.34) * root
                        ? "0.6 * Fy * d * tw" // G2-1
                        : "0.6 * Fy * d * tw * 1.1 * sqrt(5.34) * root / ht", // G2-1 with G2-4
                stockyRolledWeb ? 1 : 0.9);
    }

    /** G3-1. */
    private void stemOrLeg(double slenderness) {
        values.by(Aisc.specification("G3"));
        available(
                "Vc2",
                switch (limitState(slenderness, 1.2)) {
                    case YIELDING -> "0.6 * Fy * d * tw";
                    case INELASTIC_BUCKLING -> "0.6 * Fy * d * tw * 1.1 * sqrt(1.2) * root / (d / tw)";
                    case ELASTIC_BUCKLING -> "0.6 * Fy * d * tw * 1.51 * 1.2 * root^2 / (d / tw)^2";
                });
    }

    /** G3-1 for each angle of a pair. */
    private void twoLegs(double slenderness) {
        values.by(Aisc.specification("G3"));
        available(
                "Vc2",
                switch (limitState(slenderness, 1.2)) {
                    case YIELDING -> "0.6 * Fy * 2 * d * tw";
                    case INELASTIC_BUCKLING -> "0.6 * Fy * 2 * d * tw * 1.1 * sqrt(1.2) * root / (d / tw)";
                    case ELASTIC_BUCKLING -> "0.6 * Fy * 2 * d * tw * 1.51 * 1.2 * root^2 / (d / tw)^2";
                });
    }

    /** G6-1. */
    private void oneFlange() {
        values.by(Aisc.specification("G6"));
        available(
                "Vc3",
                switch (limitState(values.get("bt"), 1.2)) {
                    case YIELDING -> "0.6 * Fy * bf * tf";
                    case INELASTIC_BUCKLING -> "0.6 * Fy * bf * tf * 1.1 * sqrt(1.2) * root / bt";
                    case ELASTIC_BUCKLING -> "0.6 * Fy * bf * tf * 1.51 * 1.2 * root^2 / bt^2";
                });
    }

    /** G6-1 for each flange. */
    private void twoFlanges() {
        values.by(Aisc.specification("G6"));
        available(
                "Vc3",
                switch (limitState(values.get("bt"), 1.2)) {
                    case YIELDING -> "0.6 * Fy * 2 * bf * tf";
                    case INELASTIC_BUCKLING -> "0.6 * Fy * 2 * bf * tf * 1.1 * sqrt(1.2) * root / bt";
                    case ELASTIC_BUCKLING -> "0.6 * Fy * 2 * bf * tf * 1.51 * 1.2 * root^2 / bt^2";
                });
    }
}
