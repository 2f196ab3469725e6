package org.cimbra.steel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.base.Direction;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.norm.Basis;
import org.cimbra.steel.strength.Aisc;

/** AISC 341 §F1, §F2 and §F4: braces, and by statics what their expected strengths put on beams and columns. */
final class BracedFrames {
    /** A brace's expected tension, compression and strength after buckling. */
    record Expected(double tension, double compression, double buckled) {
        /** Positive in tension. */
        double force(boolean stretched, boolean late) {
            return stretched ? tension : late ? -buckled : -compression;
        }
    }

    private BracedFrames() {}

    static Optional<Expected> expected(Piece piece) {
        Calculation values = piece.values;
        SeismicSystem.Braces kind = piece.skeleton.system(piece.member).braces();
        if (!values.has("Ry")) {
            return Optional.empty();
        }
        if (kind == SeismicSystem.Braces.BRBF) {
            if (piece.details.number("omega").isEmpty()
                    || piece.details.number("beta").isEmpty()) {
                return Optional.empty();
            }
            values.by(Aisc.seismic("F4.3")).entered("omega", piece.details.required("omega"));
            values.entered("beta", piece.details.required("beta"));
            return Optional.of(new Expected(
                    values.of("Te", "omega * Ry * Fy * Ag"), values.of("Ce", "beta * Te"), values.get("Ce")));
        }
        if (!values.has("Fe")) {
            return Optional.empty();
        }
        values.by(Aisc.seismic("F2.3")).of("Te", "Ry * Fy * Ag");
        values.of(
                "Fcre",
                values.get("Ry") * values.get("Fy") / values.get("Fe") <= 2.25
                        ? "0.658^(Ry * Fy / Fe) * Ry * Fy"
                        : "0.877 * Fe");
        values.of("Ce", "min(Te, 1.14 * Fcre * Ag)");
        if (kind == SeismicSystem.Braces.OCBF) {
            values.by(Aisc.seismic("F1.4a"))
                    .offer(
                            "Tm",
                            piece.loading.overstrength.isEmpty()
                                    ? values.get("Te")
                                    : piece.level() * new Survey(piece, piece.loading.overstrength).tension.force());
            return Optional.of(new Expected(
                    values.of("Tv", "min(Te, Tm)"), values.of("Cb3", "0.3 * Fcr * Ag"), values.get("Cb3")));
        }
        return Optional.of(new Expected(values.get("Te"), values.get("Ce"), values.of("Cb3", "0.3 * Ce")));
    }

    /** A buckling-restrained brace's section is its core. */
    static void core(Piece piece) {
        Survey survey = new Survey(piece, piece.loading.usual);
        Survey.Peak worst = survey.compression.or(survey.tension.force(), survey.tension.combination());
        Calculation values = piece.values.by(Aisc.seismic("F4.5"));
        values.measured("Pr", worst.force());
        values.of("Pcore", piece.strength.factored("Fy * Ag", 0.9));
        piece.rate("strength", "Pr / Pcore", worst.combination());
        Stream.of("compression", "tension").forEach(key -> piece.capacity.put(key, values.value("Pcore")));
        piece.frame
                .drift(piece.member, Skeleton.direction(piece.member))
                .ifPresent(drift -> values.offer("storyDrift", drift)
                        .offer("rise", Math.abs(piece.member.span().z()))
                        .offer("reach", piece.member.span().flat().length())
                        .of("stroke", "max(0.02, 2 * storyDrift) * rise * reach / sqrt(rise^2 + reach^2)"));
        if (expected(piece).isEmpty()) {
            piece.skip("expected", Aisc.seismic("F4.3"));
        }
    }

    static void brace(Piece piece, SeismicSystem.Braces kind) {
        Calculation values = piece.values;
        expected(piece);
        Skeleton skeleton = piece.skeleton;
        boolean knee = Skeleton.ends(piece.member)
                .anyMatch(joint -> !joint.isSupport()
                        && skeleton.column(joint).isPresent()
                        && skeleton.at(joint).stream().noneMatch(skeleton::isBeamLike)
                        && skeleton.model.storyAt(joint.position().z()).isEmpty());
        values.by(Aisc.seismic(kind == SeismicSystem.Braces.SCBF ? "F2.4c" : "F1.4b"));
        piece.limit("kBrace", knee ? "2" : "0");
        if (kind == SeismicSystem.Braces.SCBF) {
            values.by(Aisc.seismic("F2.5b"));
            piece.limit("braceSlenderness", "slenderness / 200");
            if (values.has("U")) {
                piece.limit("netArea", "1 / U");
            }
        } else if (Skeleton.ends(piece.member)
                .anyMatch(joint -> !joint.isSupport()
                        && skeleton.column(joint).isEmpty()
                        && skeleton.at(joint).stream().anyMatch(skeleton::isBeamLike))) {
            values.by(Aisc.seismic("F1.5b"));
            piece.limit("braceSlenderness", "slenderness / (4 * root)");
        }
    }

    /** The share of a line's shear that its braces in tension take, against 30 % and 70 %. */
    static void balance(Piece piece) {
        Direction direction = Skeleton.direction(piece.member);
        Function<Member, Vector3> middle =
                brace -> brace.i().position().plus(brace.j().position()).times(0.5);
        Vector3 own = middle.apply(piece.member);
        double[] shears = new double[2];
        piece.frame.braces().stream()
                .filter(other -> Skeleton.direction(other) == direction
                        && Math.abs(middle.apply(other).z() - own.z())
                                < 0.3 * Math.abs(piece.member.span().z())
                        && Math.abs(middle.apply(other).along(direction.other()) - own.along(direction.other()))
                                < 0.1 * piece.frame.width(direction.other()) + Model.TOLERANCE)
                .forEach(other -> shears[stretches(other, 1) ? 0 : 1] +=
                        piece.frame.shape(other).properties().area()
                                * other.span().flat().dot(other.span().flat())
                                / Math.pow(other.length(), 3));
        piece.values
                .by(Aisc.seismic("F2.4a"))
                .measured("tensionShare", Math.max(shears[0], shears[1]) / (shears[0] + shears[1]));
        if (piece.values.get("tensionShare") > 0.7) {
            // Its exception: braces that resist the overstrength load in compression.
            Ductility.axial(piece, Aisc.seismic("F2.4a"), "amplified", piece.loading.overstrength);
        }
    }

    private static boolean stretches(Member brace, int sway) {
        return sway * brace.span().z() * brace.span().along(Skeleton.direction(brace)) > 0;
    }

    /** What the braces along a direction exert on a joint; empty if one's strength is unknown. */
    private static Vector3 onJoint(Piece piece, Joint joint, Predicate<Member> counted, int sway, boolean late) {
        Vector3 sum = Vector3.ZERO;
        for (Member brace : piece.skeleton.at(joint, Role.BRACE).filter(counted).toList()) {
            Optional<Expected> expected = piece.frame.expected(brace);
            if (expected.isEmpty()) {
                piece.skip("expected", Aisc.seismic("F2.3"));
            }
            double toward = joint.index() == brace.i().index()
                    ? 1
                    : joint.index() == brace.j().index() ? -1 : 0;
            sum = sum.plus(brace.span()
                    .unit()
                    .times(toward
                            * expected.map(known -> known.force(stretches(brace, sway), late))
                                    .orElse(0.0)
                            / piece.level()));
        }
        return sum;
    }

    /** The beam is simply supported between its columns, and the braces do not prop it. */
    static void beam(Piece piece, Basis basis) {
        List<Member> run = piece.skeleton.run(piece.member);
        List<Member> braces = piece.skeleton.bayBraces(piece.member);
        Vector3 axis = piece.member.span().unit();
        List<Joint> joints = run.stream()
                .flatMap(each -> piece.skeleton.path(each).stream())
                .distinct()
                .sorted(Comparator.comparingDouble(joint -> joint.position().dot(axis)))
                .toList();
        double length = Skeleton.length(run);
        ToDoubleFunction<Joint> place =
                joint -> joint.position().minus(joints.get(0).position()).dot(axis);
        double start = place.applyAsDouble(piece.member.i());
        double[] stations = piece.diagrams.stations;
        List<Loading.Mix> mixes = new ArrayList<>();
        for (int state = 0; state < 4; state++) {
            for (Loading.Mix mix : piece.gravity(" + Ecl")) {
                mix.further = new double[6 * stations.length];
                for (Joint joint : joints) {
                    Vector3 force = onJoint(piece, joint, braces::contains, state < 2 ? 1 : -1, state % 2 == 1);
                    double at = place.applyAsDouble(joint);
                    boolean inner = at > Model.TOLERANCE && at < length - Model.TOLERANCE;
                    mix.compression = Math.max(mix.compression, Math.abs(force.dot(axis)) / (inner ? 2 : 1));
                    double load = inner ? Math.abs(force.z()) + propped(piece, joint, braces, mix) : 0;
                    for (int s = 0; s < stations.length; s++) {
                        double x = start + stations[s];
                        mix.further[6 * s + EndForce.M3.index()] +=
                                load * Math.min(x, at) * (length - Math.max(x, at)) / length;
                        mix.further[6 * s + EndForce.V2.index()] += load * (x <= at ? length - at : at) / length;
                    }
                }
                mix.tension = mix.compression;
                mixes.add(mix);
            }
        }
        Ductility.combined(piece, basis, "capacity", mixes);
    }

    /** The gravity load that braces carry at a joint in the elastic analysis. */
    private static double propped(Piece piece, Joint joint, List<Member> braces, Loading.Mix mix) {
        return Math.abs(piece.skeleton
                .at(joint, Role.BRACE)
                .filter(braces::contains)
                .mapToDouble(brace -> (joint.index() == brace.i().index() ? 1 : -1)
                        * brace.span().unit().z()
                        * IntStream.range(0, mix.factors.length)
                                .filter(c -> mix.factors[c] != 0)
                                .mapToDouble(c -> mix.factors[c]
                                        * piece.loading.results.get(c).member(brace)[0])
                                .sum())
                .sum());
    }

    /** All braces above yield at once, in both directions where the column serves both. */
    static void column(Piece piece, Basis basis) {
        Skeleton skeleton = piece.skeleton;
        double foot = Math.min(
                piece.member.i().position().z(), piece.member.j().position().z());
        Set<Joint> above = new LinkedHashSet<>();
        Deque<Member> climb = new ArrayDeque<>(List.of(piece.member));
        while (!climb.isEmpty()) {
            skeleton.path(climb.pop()).stream()
                    .filter(joint -> joint.position().z() > foot + Model.TOLERANCE && above.add(joint))
                    .forEach(joint -> skeleton.at(joint).stream()
                            .filter(Skeleton::isUpright)
                            .forEach(climb::push));
        }
        double down = 0;
        double up = 0;
        for (Direction direction : Direction.values()) {
            SeismicSystem.Braces kind = skeleton.system(direction).braces();
            DoubleSummaryStatistics lifts = IntStream.range(
                            0, kind == SeismicSystem.Braces.SCBF || kind == SeismicSystem.Braces.BRBF ? 4 : 0)
                    .mapToDouble(state -> above.stream()
                            .mapToDouble(joint -> lift(piece, joint, direction, state < 2 ? 1 : -1, state % 2 == 1))
                            .sum())
                    .summaryStatistics();
            down += Math.max(0, -lifts.getMin());
            up += Math.max(0, lifts.getMax());
        }
        List<Loading.Mix> mixes = piece.gravity(" + Ecl");
        for (Loading.Mix mix : mixes) {
            mix.compression = down;
            mix.tension = up;
        }
        Ductility.axial(piece, basis, "braceLoad", mixes);
    }

    /** The upward force on a column's joint from its own braces and, by the lever rule, from those on its beams. */
    private static double lift(Piece piece, Joint joint, Direction direction, int sway, boolean late) {
        Predicate<Member> along = brace -> Skeleton.direction(brace) == direction;
        double lift = onJoint(piece, joint, along, sway, late).z();
        for (Member beam : piece.skeleton.at(joint, Role.BEAM).filter(along).toList()) {
            List<Member> run = piece.skeleton.run(beam);
            lift += run.stream()
                    .flatMap(each -> piece.skeleton.path(each).stream())
                    .distinct()
                    .filter(inner -> piece.skeleton.column(inner).isEmpty())
                    .mapToDouble(inner -> onJoint(piece, inner, along, sway, late)
                                    .z()
                            * (1 - inner.position().minus(joint.position()).length() / Skeleton.length(run)))
                    .sum();
        }
        return lift;
    }
}
