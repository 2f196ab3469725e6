package org.cimbra.steel;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.base.Direction;
import org.cimbra.model.EndForce;
import org.cimbra.model.Member;
import org.cimbra.model.Shape;
import org.cimbra.model.Story;
import org.cimbra.steel.strength.Aisc;

/** AISC 341 §F3: links, and the rest of the frame under their adjusted shear. */
final class EccentricFrames {
    private EccentricFrames() {}

    /** Returns the link's adjusted shear over that of the overstrength earthquake; empty if it is not an I shape. */
    static OptionalDouble link(Piece piece) {
        if (!piece.strength.is(Shape.Kind.I) || !piece.values.has("Ry")) {
            return OptionalDouble.empty();
        }
        Survey survey = new Survey(piece, piece.loading.usual);
        Survey.Peak shear = survey.peaks[EndForce.V2.index()];
        Calculation values = piece.values
                .by(Aisc.seismic("F3.5b"))
                .offer("e", piece.member.length())
                .offer("Vr", shear.force())
                .offer("Plink", piece.level() * Math.max(survey.compression.force(), survey.tension.force()));
        boolean loaded = values.of("p", "min(0.99, Plink / (Fy * Ag))") > 0.15;
        values.of("Vp", "0.6 * Fy * (d - 2 * tf) * tw" + (loaded ? " * sqrt(1 - p^2)" : ""));
        values.of("Mlink", "Fy * Zx" + (loaded ? " * (1 - p) / 0.85" : ""));
        values.of("Vn", "min(Vp, 2 * Mlink / e)");
        piece.rate("linkShear", "Vr / (" + piece.strength.factored("Vn", 0.9) + ")", shear.combination());
        if (loaded) {
            piece.limit(
                    "linkLength",
                    "e / (1.6 * Mlink / Vp * max(0.1, min(1, 1.15 - 0.3 * p * Vp / (" + piece.level() + " * Vr))))");
        }
        Direction direction = Skeleton.direction(piece.member);
        piece.frame
                .drift(piece.member, direction)
                .ifPresent(drift -> piece.frame
                        .context
                        .value(direction.key() + ".Cd")
                        .ifPresent(cd -> {
                            values.by(Aisc.seismic("F3.4a"))
                                    .adopt(cd)
                                    .offer("storyDrift", drift)
                                    .of("gammaLimit", "min(0.08, max(0.02, 0.08 - 0.06 * (e * Vp / Mlink - 1.6)))");
                            piece.rate("linkRotation", "L / e * storyDrift * (1 - 1 / Cd) / gammaLimit", "");
                        }));
        double adjusted = values.by(Aisc.seismic("F3.3")).of("Vadjusted", "1.25 * Ry * Vn / " + piece.level());
        double gravity = new Survey(piece, piece.gravity("")).peaks[EndForce.V2.index()].force();
        double seismic =
                new Survey(piece, piece.loading.seismic(piece.loading.usual, 1, "")).peaks[EndForce.V2.index()].force()
                        - gravity;
        return seismic > 0 ? OptionalDouble.of(adjusted / seismic) : OptionalDouble.empty();
    }

    /** The design earthquake is scaled until the strongest link that bears on the member reaches its adjusted shear. */
    static void outside(Piece piece) {
        Skeleton skeleton = piece.skeleton;
        boolean column = piece.role() == Role.COLUMN;
        List<Member> links = (column ? skeleton.served(piece.member).stream() : Stream.of(piece.member))
                .flatMap(each -> skeleton.role(each) == Role.BRACE
                        ? Skeleton.ends(each).flatMap(joint -> skeleton.at(joint).stream())
                        : skeleton.run(each).stream())
                .filter(each -> skeleton.role(each) == Role.LINK)
                .distinct()
                .toList();
        OptionalDouble factor = links.stream()
                .flatMapToDouble(link -> piece.frame.linkFactor(link).stream())
                .max();
        if (factor.isEmpty()) {
            piece.skip("link", Aisc.seismic("F3.3"));
            return;
        }
        double scale = piece.values
                .by(Aisc.seismic("F3.3"))
                .measured("linkFactor", factor.getAsDouble() * (piece.role() == Role.BEAM ? 0.88 : 1));
        List<Loading.Mix> mixes = piece.loading.seismic(piece.loading.usual, scale, " (Ecl)");
        if (column) {
            Ductility.axial(piece, Aisc.seismic("F3.3"), "linkLoad", mixes);
            return;
        }
        if (piece.role() == Role.BEAM) {
            // A rigid floor hides the thrust of the braces from the beam.
            double thrust = Skeleton.ends(piece.member)
                    .flatMap(joint -> skeleton.at(joint, Role.BRACE))
                    .filter(skeleton.bayBraces(piece.member)::contains)
                    .mapToDouble(brace -> piece.frame.axial(brace, mixes)
                            * brace.span().flat().length()
                            / brace.length())
                    .max()
                    .orElse(0);
            boolean hidden = skeleton.model
                    .storyAt(piece.member.i().position().z())
                    .filter(Story::rigid)
                    .isPresent();
            mixes.forEach(mix -> mix.compression = hidden ? thrust : 0);
        }
        Ductility.combined(piece, Aisc.seismic("F3.3"), "capacity", mixes);
    }
}
