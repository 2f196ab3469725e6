package org.cimbra.steel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Calculation;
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

    static Grade grade(Skeleton skeleton, Member member) {
        Role role = skeleton.role(member);
        Stream<Member> framing = role == Role.COLUMN ? skeleton.served(member).stream() : Stream.of(member);
        return framing.map(other -> {
                    SeismicSystem system = skeleton.system(other);
                    boolean brace = skeleton.role(other) == Role.BRACE;
                    Grade asFrame = brace || !skeleton.takesMoment(other)
                            ? Grade.NONE
                            : system.frames() == SeismicSystem.Frames.SMF
                                    ? Grade.HIGH
                                    : system.frames() == SeismicSystem.Frames.IMF ? Grade.MODERATE : Grade.NONE;
                    Grade asBraced = !brace && !skeleton.isInBracedBay(other)
                            ? Grade.NONE
                            : switch (system.braces()) {
                                case NONE -> Grade.NONE;
                                case SCBF -> Grade.HIGH;
                                case OCBF -> role == Role.BRACE ? Grade.MODERATE : Grade.NONE;
                                case EBF -> role == Role.LINK || role == Role.COLUMN ? Grade.HIGH : Grade.MODERATE;
                                case BRBF -> role == Role.BRACE ? Grade.NONE : Grade.MODERATE;
                            };
                    return Collections.max(List.of(asFrame, asBraced));
                })
                .max(Comparator.naturalOrder())
                .orElse(Grade.NONE);
    }

    static void widths(Piece piece, Grade grade, Survey survey) {
        boolean high = grade == Grade.HIGH;
        boolean brace = piece.role() == Role.BRACE;
        Calculation values = piece.values.by(Aisc.seismic("D1.1"));
        values.of("expectedRoot", "sqrt(E / (Ry * Fy))");
        Shape.Kind kind = piece.strength.key.shape().kind();
        if (kind == Shape.Kind.PIPE) {
            piece.limit("flangeWidth", "bt / (" + (high ? "0.053" : "0.062") + " * expectedRoot^2)");
        } else if (kind == Shape.Kind.BOX) {
            piece.limit(
                    "flangeWidth", "max(bt, ht) / (" + (high ? "0.65" : brace ? "0.76" : "1.18") + " * expectedRoot)");
        } else {
            piece.limit(
                    "flangeWidth",
                    (kind == Shape.Kind.TEE ? "max(bt, ht)" : "bt") + " / (" + (high ? "0.32" : "0.4")
                            + " * expectedRoot)");
        }
        if (kind == Shape.Kind.I || kind == Shape.Kind.CHANNEL) {
            values.offer("Pu", survey.compression.force());
            double ca = brace
                    ? 1
                    : values.of(
                            "Ca", piece.loading.allowable ? "1.67 * Pu / (Ry * Fy * Ag)" : "Pu / (0.9 * Ry * Fy * Ag)");
            piece.limit(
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

    static void bracing(Piece piece, Grade grade) {
        piece.values.by(Aisc.seismic("D1.2"));
        piece.limit("beamBracing", "Lb / (" + (grade == Grade.HIGH ? "0.095" : "0.19") + " * ry * E / (Ry * Fy))");
        if (piece.values.has("ho")) {
            piece.values.of("braceForce", "0.06 * Ry * Fy * Zx / (" + piece.level() + " * ho)");
        }
    }

    /** Axial force alone, with no moment. */
    static void axial(Piece piece, Basis basis, String name, List<Loading.Mix> mixes) {
        Survey survey = new Survey(piece, mixes);
        boolean pushed = survey.compression.force() / piece.strength.get(piece.strength.compression())
                >= survey.tension.force() / piece.strength.get("Tc");
        Survey.Peak peak = pushed ? survey.compression : survey.tension;
        piece.values.by(basis).measured(name + "Force", peak.force());
        piece.rate(name, name + "Force / " + (pushed ? piece.strength.compression() : "Tc"), peak.combination());
    }

    /** All forces together. */
    static void combined(Piece piece, Basis basis, String name, List<Loading.Mix> mixes) {
        Survey survey = new Survey(piece, mixes);
        Survey.Demand worst = survey.worst;
        Calculation values = piece.values.by(basis);
        values.measured(name + "Force", Math.abs(worst.axial()));
        values.measured(name + "Moment", Math.abs(worst.m3()));
        values.measured(name + "Interaction", worst.ratio());
        values.measured(name + "Shear", survey.peaks[EndForce.V2.index()].force());
        piece.rate(name, "max(" + name + "Interaction, " + name + "Shear / Vc2)", worst.combination());
    }
}
