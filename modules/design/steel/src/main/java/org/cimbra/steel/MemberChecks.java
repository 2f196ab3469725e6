package org.cimbra.steel;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.model.Member;
import org.cimbra.model.Shape;
import org.cimbra.norm.Basis;
import org.cimbra.steel.strength.Aisc;
import org.cimbra.steel.strength.Strength;

/** Which checks a member gets, by its role and its system. */
final class MemberChecks {
    private MemberChecks() {}

    static void run(Piece piece) {
        Skeleton skeleton = piece.skeleton;
        Shape shape = piece.strength.key.shape();
        boolean restrained =
                piece.role() == Role.BRACE && skeleton.system(piece.member).braces() == SeismicSystem.Braces.BRBF;
        if (restrained) {
            BracedFrames.core(piece);
            return;
        }
        if (!piece.values.has("Tc")) {
            piece.skip("shape", Aisc.specification("B4.1"));
            return;
        }
        Survey survey = piece.survey();
        StrengthCheck.write(piece, survey);
        if (!Strength.isCovered(shape)) {
            return;
        }
        if (piece.frame.checksService() && skeleton.isBeamLike(piece.member) && !piece.member.truss()) {
            Deflection.write(piece);
        }
        if (piece.role() == Role.COLLECTOR) {
            collector(piece);
        } else if (piece.role() != Role.GRAVITY
                && piece.values.has("Pc")
                && !piece.gravity("").isEmpty()) {
            if (piece.values.has("Ry")) {
                seismic(piece, survey);
            } else {
                piece.skip("expected", Aisc.seismic("A3.2"));
            }
        }
    }

    private static void collector(Piece piece) {
        Basis basis = Basis.secondary("ASCE 7-16 §12.10.2");
        OptionalDouble force = piece.frame.collectorForce(piece.member);
        if (force.isEmpty() || piece.details.number("collectorShare").isEmpty()) {
            piece.skip("collector", basis);
            return;
        }
        List<Loading.Mix> mixes = piece.gravity(" + Ω·Fpx");
        for (Loading.Mix mix : mixes) {
            mix.compression = force.getAsDouble()
                    * piece.details.required("collectorShare")
                    * (piece.loading.allowable ? 0.7 : 1);
            mix.tension = mix.compression;
        }
        Ductility.combined(
                piece,
                basis,
                "capacity",
                Stream.concat(mixes.stream(), piece.loading.overstrength.stream())
                        .toList());
    }

    private static void seismic(Piece piece, Survey survey) {
        Skeleton skeleton = piece.skeleton;
        Member member = piece.member;
        Ductility.Grade grade = Ductility.grade(skeleton, member);
        if (grade != Ductility.Grade.NONE) {
            Ductility.widths(piece, grade, survey);
        }
        SeismicSystem system = skeleton.system(member);
        SeismicSystem.Braces braces = system.braces();
        switch (piece.role()) {
            case COLUMN -> column(piece);
            case LINK -> {
                if (EccentricFrames.link(piece).isEmpty()) {
                    piece.skip("link", Aisc.seismic("F3.5b"));
                }
            }
            case BRACE -> {
                if (braces == SeismicSystem.Braces.EBF) {
                    EccentricFrames.outside(piece);
                } else if (braces != SeismicSystem.Braces.NONE) {
                    BracedFrames.brace(piece, braces);
                    if (braces == SeismicSystem.Braces.SCBF && !piece.loading.overstrength.isEmpty()) {
                        BracedFrames.balance(piece);
                    }
                }
            }
            default -> beam(piece, system, grade);
        }
        if (piece.role() == Role.COLUMN || (piece.role() == Role.BEAM && skeleton.takesMoment(member))) {
            List<Loading.Mix> mixes = piece.frame.framesAlone(piece);
            if (!mixes.isEmpty()) {
                Ductility.combined(piece, FramesAlone.CLAUSE, "dual", mixes);
            }
        }
    }

    private static void beam(Piece piece, SeismicSystem system, Ductility.Grade grade) {
        boolean braced = piece.skeleton.isInBracedBay(piece.member);
        boolean moment = piece.skeleton.takesMoment(piece.member);
        boolean chevron = braced
                && piece.skeleton.bayBraces(piece.member).stream()
                        .flatMap(Skeleton::ends)
                        .anyMatch(joint -> piece.skeleton.column(joint).isEmpty() && !joint.isSupport());
        if (moment && grade != Ductility.Grade.NONE) {
            Ductility.bracing(
                    piece,
                    system.frames() == SeismicSystem.Frames.SMF ? Ductility.Grade.HIGH : Ductility.Grade.MODERATE);
        } else if (chevron
                && (system.braces() == SeismicSystem.Braces.SCBF || system.braces() == SeismicSystem.Braces.BRBF)) {
            Ductility.bracing(piece, Ductility.Grade.MODERATE);
        }
        if (moment) {
            MomentFrames.beam(piece, system.frames());
        }
        if (braced && system.braces() == SeismicSystem.Braces.EBF) {
            EccentricFrames.outside(piece);
        } else if (chevron || (braced && system.braces() != SeismicSystem.Braces.OCBF)) {
            BracedFrames.beam(
                    piece,
                    Aisc.seismic(
                            system.braces() == SeismicSystem.Braces.OCBF
                                    ? "F1.4a"
                                    : system.braces() == SeismicSystem.Braces.SCBF ? "F2.3" : "F4.3"));
        }
    }

    private static void column(Piece piece) {
        if (piece.loading.overstrength.isEmpty()) {
            piece.skip("overstrength", Aisc.seismic("D1.4a"));
        } else {
            Ductility.axial(piece, Aisc.seismic("D1.4a"), "amplified", piece.loading.overstrength);
        }
        MomentFrames.column(piece);
        Set<SeismicSystem.Braces> kinds = piece.skeleton.served(piece.member).stream()
                .filter(other -> piece.skeleton.role(other) != Role.BEAM || piece.skeleton.isInBracedBay(other))
                .map(other -> piece.skeleton.system(other).braces())
                .collect(Collectors.toSet());
        if (kinds.contains(SeismicSystem.Braces.SCBF) || kinds.contains(SeismicSystem.Braces.BRBF)) {
            BracedFrames.column(piece, Aisc.seismic(kinds.contains(SeismicSystem.Braces.SCBF) ? "F2.3" : "F4.3"));
        }
        if (kinds.contains(SeismicSystem.Braces.EBF)) {
            EccentricFrames.outside(piece);
        }
    }
}
