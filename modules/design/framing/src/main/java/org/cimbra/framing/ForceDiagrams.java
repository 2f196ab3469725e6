package org.cimbra.framing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.model.EndForce;
import org.cimbra.model.Member;
import org.cimbra.model.Vector3;
import org.cimbra.solver.CaseResult;

/** One member's forces at its stations under every case, and their sum under a combination with the effects of sway. */
final class ForceDiagrams {
    static final int INTERVALS = 16;
    /** The direct analysis method's factor on stiffness, and R_M. */
    static final double STIFFNESS = 0.8;

    private static final double CURVATURE = 0.85;

    final double[] stations;
    /** Of the last {@link #combine}: forces with their signs, magnitudes that act either way, and B2. */
    final double[] signed;

    final double[] peak;
    double sway;
    private final DesignLoads loading;
    private final double[][] byCase;
    /** By case and direction: the forces and the drift ratio under a unit lean. */
    private final double[][][] leaning;

    private final double[][] leanDrift;
    private final double[] ownDrift;
    private final double[][] notional;

    ForceDiagrams(Member member, FrameLayout skeleton, DesignLoads loading, List<Double> pointLoads) {
        this.loading = loading;
        double length = member.length();
        DoubleStream kinks = Stream.concat(
                        pointLoads.stream(),
                        skeleton.path(member).stream()
                                .map(joint -> joint.position()
                                        .minus(member.i().position())
                                        .length()))
                .mapToDouble(at -> at)
                .filter(at -> at > 1e-4 && at < length - 1e-4);
        stations = DoubleStream.concat(
                        IntStream.rangeClosed(0, INTERVALS).mapToDouble(i -> length * i / INTERVALS),
                        kinks.flatMap(at -> DoubleStream.of(at - 1e-6, at + 1e-6)))
                .sorted()
                .toArray();
        byCase = loading.results.stream()
                .map(result -> result.along(member, stations))
                .toArray(double[][]::new);
        List<Member> columns = FrameLayout.isUpright(member)
                ? List.of(member)
                : skeleton.run(member).stream()
                        .flatMap(FrameLayout::ends)
                        .flatMap(joint -> skeleton.at(joint).stream())
                        .filter(other -> Math.abs(other.span().z()) > 0.5 * other.length())
                        .toList();
        ToDoubleFunction<CaseResult> drift = result -> columns.stream()
                .mapToDouble(column -> Vector3.of(result.joint(column.j()), 0)
                                .minus(Vector3.of(result.joint(column.i()), 0))
                                .flat()
                                .length()
                        / Math.abs(column.span().z()))
                .max()
                .orElse(0);
        leaning = loading.leanings.stream()
                .map(both -> both.stream()
                        .map(result -> result.along(member, stations))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        leanDrift = loading.leanings.stream()
                .map(both -> both.stream().mapToDouble(drift).toArray())
                .toArray(double[][]::new);
        ownDrift = IntStream.range(0, byCase.length)
                .mapToDouble(c -> loading.kinds.get(c) == DesignLoads.Kind.GRAVITY
                        ? drift.applyAsDouble(loading.results.get(c))
                        : 0)
                .toArray();
        signed = new double[6 * stations.length];
        peak = new double[signed.length];
        notional = new double[2][signed.length];
    }

    /** The sum of one force of the cases of some types, unfactored, at each station. */
    double[] service(EndForce force, IntPredicate cases) {
        return IntStream.range(0, stations.length)
                .mapToDouble(s -> IntStream.range(0, byCase.length)
                        .filter(cases)
                        .mapToDouble(c -> byCase[c][6 * s + force.index()])
                        .sum())
                .toArray();
    }

    void combine(DesignLoads.Mix mix) {
        double alpha = loading.allowable ? 1.6 : 1;
        double[] theta = new double[2];
        double drift = 0;
        boolean lateral = mix.further.length > 0;
        Arrays.fill(notional[0], 0);
        Arrays.fill(notional[1], 0);
        for (int c = 0; c < byCase.length; c++) {
            double factor = mix.factors[c];
            for (int way = 0; way < leaning[c].length && factor != 0; way++) {
                theta[way] += factor * leanDrift[c][way];
                add(notional[way], factor, leaning[c][way]);
            }
            drift += Math.abs(factor) * ownDrift[c];
            lateral |= factor != 0 && loading.kinds.get(c) == DesignLoads.Kind.LATERAL;
        }
        sway = 1 / Math.max(0.01, 1 - alpha * Math.max(0, Math.max(theta[0], theta[1])) / (STIFFNESS * CURVATURE));
        // Out of plumb by 0.002, with 0.001 more so that τb may be one; the sway under gravity leans the building too.
        double lean = sway * ((lateral && sway <= 1.7 ? 0.001 : 0.003) + alpha * drift / STIFFNESS);
        for (int i = 0; i < signed.length; i++) {
            signed[i] = 0;
            peak[i] = lean * Math.max(Math.abs(notional[0][i]), Math.abs(notional[1][i]))
                    + (mix.further.length > 0 ? mix.further[i] : 0);
        }
        for (int c = 0; c < byCase.length; c++) {
            if (mix.factors[c] != 0) {
                DesignLoads.Kind kind = loading.kinds.get(c);
                double factor = mix.factors[c] * (kind == DesignLoads.Kind.GRAVITY ? 1 : sway);
                boolean magnitude = loading.results.get(c).isPeak();
                add(magnitude ? peak : signed, magnitude ? Math.abs(factor) : factor, byCase[c]);
                for (int i = 0; kind == DesignLoads.Kind.MIXED && i < signed.length; i += 6) {
                    signed[i] += (mix.factors[c] - factor) * byCase[c][i];
                }
            }
        }
    }

    private static void add(double[] sum, double factor, double[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    double size(int station, EndForce force) {
        return Math.abs(signed[6 * station + force.index()]) + peak[6 * station + force.index()];
    }

    /** The size of m3 at a distance, straight between stations. */
    double moment(double at) {
        int next = 1;
        while (next < stations.length - 1 && stations[next] < at) {
            next++;
        }
        double share = (at - stations[next - 1]) / (stations[next] - stations[next - 1]);
        int i = 6 * next + EndForce.M3.index();
        return Math.abs(signed[i - 6] * (1 - share) + signed[i] * share) + peak[i - 6] * (1 - share) + peak[i] * share;
    }

    /** Cb of the stretch between two distances (equation F1-1). */
    double gradient(double from, double to) {
        double most = Math.max(moment(from), moment(to));
        for (int s = 0; s < stations.length; s++) {
            most = stations[s] > from && stations[s] < to ? Math.max(most, size(s, EndForce.M3)) : most;
        }
        double quarter = (to - from) / 4;
        return most == 0
                ? 1
                : 12.5
                        * most
                        / (2.5 * most
                                + 3 * moment(from + quarter)
                                + 4 * moment(from + 2 * quarter)
                                + 3 * moment(from + 3 * quarter));
    }

    /** Cm of a moment: one unless its diagram is straight (equation A-8-4). */
    double uniformity(EndForce force) {
        double first = signed[force.index()];
        double last = signed[signed.length - 6 + force.index()];
        double most = Math.max(Math.abs(first), Math.abs(last));
        for (int s = 1; s < stations.length - 1; s++) {
            if (Math.abs(signed[6 * s + force.index()]
                            - first
                            - (last - first) * stations[s] / stations[stations.length - 1])
                    > 0.02 * most) {
                return 1;
            }
        }
        return most == 0 ? 1 : 0.6 + 0.4 * first * last / (most * most);
    }
}
