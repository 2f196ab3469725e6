package org.cimbra.steel.strength;

import org.cimbra.analysis.trace.Calculation;
import org.cimbra.model.Shape;

/** Chapter I: beams by plastic stresses, and compact filled or encased columns, which bend as their bare steel. */
final class Composite {
    private static final double KSI = 6.894757e6;

    private final SectionStrength strength;
    private final CompositeConcrete concrete;
    private final Calculation values;

    Composite(SectionStrength strength, CompositeConcrete concrete) {
        this.strength = strength;
        this.concrete = concrete;
        values = strength.values
                .offer("fc", concrete.strength())
                .offer("Ec", concrete.modulus())
                .offer("bc", concrete.width())
                .offer("tc", concrete.depth())
                .offer("deck", concrete.deck())
                .offer("studs", concrete.studs())
                .offer("ds", concrete.studDiameter())
                .offer("Asr", concrete.bars())
                .offer("Fysr", concrete.barStrength());
    }

    void write() {
        if (concrete.strength() < 2.95 * KSI || concrete.strength() > 10 * KSI || values.get("Fy") > 75.1 * KSI) {
            return;
        }
        if (concrete.kind() == CompositeConcrete.Kind.ENCASEMENT) {
            encasedColumn();
        } else if (concrete.kind() == CompositeConcrete.Kind.FILL) {
            if (strength.is(Shape.Kind.PIPE)) {
                filledPipe();
            } else if (strength.is(Shape.Kind.BOX)) {
                filledBox();
            }
        } else if (strength.is(Shape.Kind.I) && values.get("ht") <= 3.76 * values.get("root")) {
            beam();
        }
    }

    private void beam() {
        values.by(Aisc.specification("I3.2")).is("Fus", 65 * KSI);
        // I8-1
        values.of(
                "Qn",
                concrete.deck() > 0
                        ? "pi * ds^2 / 4 * min(0.5 * sqrt(fc * Ec), 0.6 * Fus)"
                        : "pi * ds^2 / 4 * min(0.5 * sqrt(fc * Ec), 0.75 * Fus)");
        values.of("Cf", "min(0.85 * fc * min(bc, L / 4) * tc, Fy * Ag, studs * Qn)");
        values.of("Y2", "deck + tc - Cf / (2 * 0.85 * fc * min(bc, L / 4))");
        double steelCompression = values.of("Cs", "(Fy * Ag - Cf) / 2");
        // The lever arm of the compressed steel is taken from the steel's own centre.
        strength.available(
                "McComposite",
                steelCompression <= values.get("Fy") * values.get("bf") * values.get("tf")
                        ? "(Cf * (d / 2 + Y2) + Cs * (d - Cs / (Fy * bf)))"
                        : "(Cf * (d / 2 + Y2) + max(Fy * Zx - Cf^2 / (4 * Fy * tw), Fy * bf * tf * (d - tf)))",
                0.9);
        values.of("ILB", "Ix + Ag * Cf / Fy / (Ag + Cf / Fy) * (d / 2 + Y2)^2");
    }

    /** An I shape inside the concrete, with the least steel and bars of §I2.1a. */
    private void encasedColumn() {
        if (!strength.is(Shape.Kind.I)
                || values.get("Ag") < 0.01 * concrete.width() * concrete.depth()
                || concrete.bars() < 0.004 * concrete.width() * concrete.depth()
                || concrete.width() <= values.get("bf")
                || concrete.depth() <= values.get("d")) {
            return;
        }
        values.by(Aisc.specification("I2"));
        values.of("Ac", "bc * tc - Ag - Asr");
        values.of("Pno", "Fy * Ag + Fysr * Asr + 0.85 * fc * Ac"); // I2-4
        values.of("C3", "min(0.7, 0.25 + 3 * (Ag + Asr) / (Ag + Ac + Asr))"); // C1 of I2-7
        // I2-5 with I2-6
        values.of(
                "Pe",
                "pi^2 * min((E * Ix + C3 * Ec * (bc * tc^3 / 12 - Ix)) / max(Lc3, d)^2, (E * Iy + C3 * Ec * (tc * bc^3 / 12 - Iy)) / max(Lc2, d)^2)");
        compressiveStrength();
    }

    private void filledPipe() {
        double root = values.get("root");
        if (values.get("bt") > 0.15 * root * root) {
            return;
        }
        values.by(Aisc.specification("I2"));
        values.of("Ac", "pi * (d - 2 * tw)^2 / 4 - Asr");
        values.of("Pno", "Fy * Ag + 0.95 * fc * (Ac + Asr * E / Ec)"); // I2-9b
        values.of("C3", "min(0.9, 0.45 + 3 * (Ag + Asr) / (Ag + Ac + Asr))"); // I2-13
        // I2-5 with I2-12
        values.of(
                "Pe",
                "pi^2 * min((E * Ix + C3 * Ec * Ac * (d - 2 * tw)^2 / 16) / max(Lc3, d)^2, (E * Iy + C3 * Ec * Ac * (d - 2 * tw)^2 / 16) / max(Lc2, d)^2)");
        compressiveStrength();
    }

    private void filledBox() {
        if (Math.max(values.get("bt"), values.get("ht")) > 2.26 * values.get("root")) {
            return;
        }
        values.by(Aisc.specification("I2.2"));
        values.of(
                "Ac",
                strength.isBuiltUp()
                        ? "(d - 2 * tf) * (bf - 2 * tw) - Asr"
                        : "(d - 2 * tf) * (bf - 2 * tw) - (4 - pi) * tw^2 - Asr");
        values.of("Pno", "Fy * Ag + 0.85 * fc * (Ac + Asr * E / Ec)"); // I2-9b
        values.of("C3", "min(0.9, 0.45 + 3 * (Ag + Asr) / (Ag + Ac + Asr))"); // I2-13
        // I2-5 with I2-12
        values.of(
                "Pe",
                "pi^2 * min((E * Ix + C3 * Ec * Ac * (d - 2 * tf)^2 / 12) / max(Lc3, d)^2, (E * Iy + C3 * Ec * Ac * (bf - 2 * tw)^2 / 12) / max(Lc2, d)^2)");
        compressiveStrength();
    }

    /** It is never less than the bare steel's. */
    private void compressiveStrength() {
        // I2-2, I2-3
        String nominal = values.get("Pno") / values.get("Pe") <= 2.25 ? "Pno * 0.658^(Pno / Pe)" : "0.877 * Pe";
        values.of("PcComposite", "max(Pc, {available})".replace("{available}", strength.factored(nominal, 0.75)));
    }
}
