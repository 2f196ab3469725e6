package org.cimbra.framing;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Vector3;

/** The greatest deflection of a member from the supports of its run, in metres, under the unfactored sum of some cases. */
public final class BeamSag {
    private BeamSag() {}

    /** The worst under the whole live load and under each of its patterns. */
    public static double of(
            Member member, FrameLayout layout, DesignLoads loads, ForceDiagrams diagrams, IntPredicate cases) {
        return loads.live
                .arrangements(cases)
                .mapToDouble(together -> under(member, layout, loads, diagrams, together))
                .max()
                .orElse(0);
    }

    /** The curvature gives the sag from the member's own chord, and its joints that of the chord from the run's supports. */
    private static double under(
            Member member, FrameLayout layout, DesignLoads loads, ForceDiagrams diagrams, IntPredicate cases) {
        List<Member> run = layout.run(member);
        boolean cantilever = layout.isCantilever(member);
        Vector3 axis = member.span().unit();
        Comparator<Joint> along =
                Comparator.comparingDouble(joint -> joint.position().dot(axis));
        Joint first = run.stream().flatMap(FrameLayout::ends).min(along).orElseThrow();
        Joint last = run.stream().flatMap(FrameLayout::ends).max(along).orElseThrow();
        Vector3 up = member.axes().two();
        ToDoubleFunction<Joint> displacement = joint -> IntStream.range(0, loads.results.size())
                .filter(cases)
                .mapToDouble(
                        c -> Vector3.of(loads.results.get(c).joint(joint), 0).dot(up))
                .sum();
        double atFirst = displacement.applyAsDouble(cantilever && layout.isFree(first) ? last : first);
        double atLast = cantilever ? atFirst : displacement.applyAsDouble(last);
        ToDoubleFunction<Joint> fromChord = joint -> displacement.applyAsDouble(joint)
                - atFirst
                - (atLast - atFirst) * joint.position().minus(first.position()).dot(axis) / FrameLayout.length(run);
        double[] x = diagrams.stations;
        double[] moment = diagrams.service(EndForce.M3, cases);
        double rigidity = member.section().material().elasticModulus()
                * member.section().properties().i33();
        double[] deflection = new double[x.length];
        double slope = 0;
        for (int s = 1; s < x.length; s++) {
            double step = x[s] - x[s - 1];
            deflection[s] =
                    deflection[s - 1] + step * (slope + step * (2 * moment[s - 1] + moment[s]) / (6 * rigidity));
            slope += step * (moment[s - 1] + moment[s]) / (2 * rigidity);
        }
        double start = fromChord.applyAsDouble(member.i());
        double end = fromChord.applyAsDouble(member.j());
        return IntStream.range(0, x.length)
                .mapToDouble(s -> Math.abs(
                        deflection[s] + start + (end - start - deflection[x.length - 1]) * x[s] / member.length()))
                .max()
                .orElse(0);
    }
}
