package org.cimbra.steel;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.base.LoadType;
import org.cimbra.framing.DesignLoads;
import org.cimbra.framing.FrameLayout;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Vector3;
import org.cimbra.steel.strength.Aisc;

/** A beam's sag under service loads, against the span ratios of the project (NSE 7.5 comentario 6.1). */
final class Deflection {
    private Deflection() {}

    static void write(MemberCheck check) {
        DesignLoads loading = check.loading;
        for (boolean total : List.of(false, true)) {
            String name = total ? "total" : "live";
            IntPredicate cases = c -> loading.is(c, LoadType.LIVE)
                    || loading.is(c, LoadType.ROOF)
                    || (total && loading.is(c, LoadType.DEAD));
            List<Member> run = check.skeleton.run(check.member);
            boolean cantilever = run.stream().flatMap(FrameLayout::ends).anyMatch(check.skeleton::isFree);
            double sag = sag(check, run, cantilever, cases);
            if (sag > 1e-7) {
                Calculation values = check.values.by(Aisc.specification("L2"));
                values.measured(name + "Sag", sag);
                OptionalDouble given = check.frame.setting("deflection." + name);
                values.enteredOr(name + "Divisor", given, total ? "240" : "360");
                check.add(
                        name + "Deflection",
                        name + "Sag / (" + (cantilever ? "2 * " : "") + "L / " + name + "Divisor)",
                        Rating.Kind.SERVICE,
                        "");
            }
        }
    }

    /** The curvature gives the sag from the member's own chord, and its joints that of the chord from the run's supports. */
    private static double sag(MemberCheck check, List<Member> run, boolean cantilever, IntPredicate cases) {
        Member member = check.member;
        Vector3 axis = member.span().unit();
        Comparator<Joint> along =
                Comparator.comparingDouble(joint -> joint.position().dot(axis));
        Joint first = run.stream().flatMap(FrameLayout::ends).min(along).orElseThrow();
        Joint last = run.stream().flatMap(FrameLayout::ends).max(along).orElseThrow();
        Vector3 up = member.axes().two();
        ToDoubleFunction<Joint> moved = joint -> IntStream.range(0, check.loading.results.size())
                .filter(cases)
                .mapToDouble(c ->
                        Vector3.of(check.loading.results.get(c).joint(joint), 0).dot(up))
                .sum();
        double atFirst = moved.applyAsDouble(cantilever && check.skeleton.isFree(first) ? last : first);
        double atLast = cantilever ? atFirst : moved.applyAsDouble(last);
        double stiffer = member.section().properties().i33()
                / (check.values.has("ILB")
                        ? check.values.get("ILB")
                        : check.strength.key.shape().properties().i33()
                                * member.section().properties().i33()
                                / member.section().shape().properties().i33());
        ToDoubleFunction<Joint> offset = joint -> moved.applyAsDouble(joint)
                - atFirst
                - (atLast - atFirst) * joint.position().minus(first.position()).dot(axis) / FrameLayout.length(run);
        double[] x = check.diagrams.stations;
        double[] moment = check.diagrams.service(EndForce.M3, cases);
        double rigidity = member.section().material().elasticModulus()
                * member.section().properties().i33();
        double[] bent = new double[x.length];
        double slope = 0;
        for (int s = 1; s < x.length; s++) {
            double step = x[s] - x[s - 1];
            bent[s] = bent[s - 1] + step * (slope + step * (2 * moment[s - 1] + moment[s]) / (6 * rigidity));
            slope += step * (moment[s - 1] + moment[s]) / (2 * rigidity);
        }
        double start = offset.applyAsDouble(member.i());
        double end = offset.applyAsDouble(member.j());
        return stiffer
                * IntStream.range(0, x.length)
                        .mapToDouble(s ->
                                Math.abs(bent[s] + start + (end - start - bent[x.length - 1]) * x[s] / member.length()))
                        .max()
                        .orElse(0);
    }
}
