package org.cimbra.steel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.framing.FactoredCombination;
import org.cimbra.framing.FrameLayout;
import org.cimbra.framing.MemberRole;
import org.cimbra.model.EndForce;
import org.cimbra.model.Member;
import org.cimbra.model.Shape;
import org.cimbra.norm.Basis;
import org.cimbra.steel.strength.Aisc;

/** AISC 341 §D1: the widths and bracing of ductile members, and the overstrength load on columns and collectors. */
final class Ductility {
    /** How ductile a member must be. */
    enum Grade {
        NONE,
        MODERATE,
        HIGH
    }

    private Ductility() {}

    static Grade grade(SteelFrame frame, Member member) {
        FrameLayout layout = frame.layout;
        MemberRole role = layout.role(member);
        Stream<Member> framing = role == MemberRole.COLUMN ? layout.served(member).stream() : Stream.of(member);
        return framing.map(other -> {
                    SeismicSystem system = frame.system(other);
                    boolean brace = layout.role(other) == MemberRole.BRACE;
                    Grade asFrame = brace || !layout.takesMoment(other)
                            ? Grade.NONE
                            : system.frames() == SeismicSystem.Frames.SMF
                                    ? Grade.HIGH
                                    : system.frames() == SeismicSystem.Frames.IMF ? Grade.MODERATE : Grade.NONE;
                    Grade asBraced = !brace && !layout.isInBracedBay(other)
                            ? Grade.NONE
                            : switch (system.braces()) {
                                case NONE -> Grade.NONE;
                                case SCBF -> Grade.HIGH;
                                case OCBF -> role == MemberRole.BRACE ? Grade.MODERATE : Grade.NONE;
                                case EBF ->
                                    role == MemberRole.LINK || role == MemberRole.COLUMN ? Grade.HIGH : Grade.MODERATE;
                                case BRBF -> role == MemberRole.BRACE ? Grade.NONE : Grade.MODERATE;
                            };
                    return Collections.max(List.of(asFrame, asBraced));
                })
                .max(Comparator.naturalOrder())
                .orElse(Grade.NONE);
    }

    static void widths(MemberCheck check, Grade grade, GoverningDemand governing) {
        boolean high = grade == Grade.HIGH;
        boolean brace = check.role() == MemberRole.BRACE;
        Calculation values = check.values.by(Aisc.seismic("D1.1"));
        values.of("expectedRoot", "sqrt(E / (Ry * Fy))");
        Shape.Kind kind = check.strength.key.shape().kind();
        if (kind == Shape.Kind.PIPE) {
            check.limit("flangeWidth", "bt / (" + (high ? "0.053" : "0.062") + " * expectedRoot^2)");
        } else if (kind == Shape.Kind.BOX) {
            check.limit(
                    "flangeWidth", "max(bt, ht) / (" + (high ? "0.65" : brace ? "0.76" : "1.18") + " * expectedRoot)");
        } else {
            check.limit(
                    "flangeWidth",
                    (kind == Shape.Kind.TEE ? "max(bt, ht)" : "bt") + " / (" + (high ? "0.32" : "0.4")
                            + " * expectedRoot)");
        }
        if (kind == Shape.Kind.I || kind == Shape.Kind.CHANNEL) {
            values.offer("Pu", governing.compression.force());
            double ca = brace
                    ? 1
                    : values.of(
                            "Ca", check.loads.allowable ? "1.67 * Pu / (Ry * Fy * Ag)" : "Pu / (0.9 * Ry * Fy * Ag)");
            check.limit(
                    "webWidth",
                    "ht / ("
                            + (brace
                                    ? "1.57"
                                    : ca <= 0.114
                                            ? high ? "2.57 * (1 - 1.04 * Ca)" : "3.96 * (1 - 3.04 * Ca)"
                                            : high ? "max(1.57, 0.88 * (2.68 - Ca))" : "max(1.57, 1.29 * (2.12 - Ca))")
                            + " * expectedRoot)");
        }
    }

    static void bracing(MemberCheck check, Grade grade) {
        check.values.by(Aisc.seismic("D1.2"));
        check.limit("beamBracing", "Lb / (" + (grade == Grade.HIGH ? "0.095" : "0.19") + " * ry * E / (Ry * Fy))");
        if (check.values.has("ho")) {
            check.values.of("braceForce", "0.06 * Ry * Fy * Zx / (" + check.forceLevelFactor() + " * ho)");
        }
    }

    /** Axial force alone, with no moment. */
    static void axial(MemberCheck check, Basis basis, String name, List<FactoredCombination> combinations) {
        GoverningDemand governing = new GoverningDemand(check, combinations);
        boolean pushed = governing.compression.force() / check.strength.get(check.strength.compression())
                >= governing.tension.force() / check.strength.get("Tc");
        GoverningDemand.Peak peak = pushed ? governing.compression : governing.tension;
        check.values.by(basis).measured(name + "Force", peak.force());
        check.rate(name, name + "Force / " + (pushed ? check.strength.compression() : "Tc"), peak.combination());
    }

    /** All forces together. */
    static void combined(MemberCheck check, Basis basis, String name, List<FactoredCombination> combinations) {
        GoverningDemand governing = new GoverningDemand(check, combinations);
        GoverningDemand.Demand worst = governing.worst;
        Calculation values = check.values.by(basis);
        values.measured(name + "Force", Math.abs(worst.axial()));
        values.measured(name + "Moment", Math.abs(worst.m3()));
        values.measured(name + "Interaction", worst.ratio());
        values.measured(name + "Shear", governing.peaks[EndForce.V2.index()].force());
        check.rate(name, "max(" + name + "Interaction, " + name + "Shear / Vc2)", worst.combination());
    }
}
