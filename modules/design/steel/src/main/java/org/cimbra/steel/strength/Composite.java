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
        if (concrete.kind() != CompositeConcrete.Kind.SLAB) {
            column();
        } else if (strength.is(Shape.Kind.I) && values.get("ht") <= 3.76 * values.get("root")) {
            beam();
        }
    }

    private void beam() {
        values.by(Aisc.specification("I3.2")).is("Fus", 65 * KSI);
        values.of(
                "Qn", "pi * ds^2 / 4 * min(0.5 * sqrt(fc * Ec), " + (concrete.deck() > 0 ? "0.6" : "0.75") + " * Fus)");
        values.of("Cf", "min(0.85 * fc * min(bc, L / 4) * tc, Fy * Ag, studs * Qn)");
        values.of("Y2", "deck + tc - Cf / (2 * 0.85 * fc * min(bc, L / 4))");
        double pressed = values.of("Cs", "(Fy * Ag - Cf) / 2");
        // The lever arm of the compressed steel is taken from the steel's own centre.
        strength.available(
                "McComposite",
                pressed <= values.get("Fy") * values.get("bf") * values.get("tf")
                        ? "(Cf * (d / 2 + Y2) + Cs * (d - Cs / (Fy * bf)))"
                        : "(Cf * (d / 2 + Y2) + max(Fy * Zx - Cf^2 / (4 * Fy * tw), Fy * bf * tf * (d - tf)))",
                0.9);
        values.of("ILB", "Ix + Ag * Cf / Fy / (Ag + Cf / Fy) * (d / 2 + Y2)^2");
    }

    private void column() {
        boolean filled = concrete.kind() == CompositeConcrete.Kind.FILL;
        boolean round = strength.is(Shape.Kind.PIPE);
        double root = values.get("root");
        if (filled
                ? !(round
                        ? values.get("bt") <= 0.15 * root * root
                        : strength.is(Shape.Kind.BOX) && Math.max(values.get("bt"), values.get("ht")) <= 2.26 * root)
                : !strength.is(Shape.Kind.I)
                        || values.get("Ag") < 0.01 * concrete.width() * concrete.depth()
                        || concrete.bars() < 0.004 * concrete.width() * concrete.depth()
                        || concrete.width() <= values.get("bf")
                        || concrete.depth() <= values.get("d")) {
            return;
        }
        values.by(Aisc.specification(filled && !round ? "I2.2" : "I2"));
        values.of(
                "Ac",
                !filled
                        ? "bc * tc - Ag - Asr"
                        : round
                                ? "pi * (d - 2 * tw)^2 / 4 - Asr"
                                : "(d - 2 * tf) * (bf - 2 * tw)" + (strength.isBuiltUp() ? "" : " - (4 - pi) * tw^2")
                                        + " - Asr");
        values.of(
                "Pno",
                filled
                        ? "Fy * Ag + " + (round ? "0.95" : "0.85") + " * fc * (Ac + Asr * E / Ec)"
                        : "Fy * Ag + Fysr * Asr + 0.85 * fc * Ac");
        values.of("C3", (filled ? "min(0.9, 0.45" : "min(0.7, 0.25") + " + 3 * (Ag + Asr) / (Ag + Ac + Asr))");
        String major =
                !filled ? "(bc * tc^3 / 12 - Ix)" : round ? "Ac * (d - 2 * tw)^2 / 16" : "Ac * (d - 2 * tf)^2 / 12";
        String minor = !filled ? "(tc * bc^3 / 12 - Iy)" : round ? major : "Ac * (bf - 2 * tw)^2 / 12";
        double elastic = values.of(
                "Pe",
                "pi^2 * min((E * Ix + C3 * Ec * " + major + ") / max(Lc3, d)^2, (E * Iy + C3 * Ec * " + minor
                        + ") / max(Lc2, d)^2)");
        values.of(
                "PcComposite",
                "max(Pc, "
                        + strength.factored(
                                values.get("Pno") / elastic <= 2.25 ? "Pno * 0.658^(Pno / Pe)" : "0.877 * Pe", 0.75)
                        + ")");
    }
}
