package org.cimbra.steel;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cimbra.framing.DesignLoads;
import org.cimbra.framing.FactoredCombination;
import org.cimbra.framing.ForceDiagrams;
import org.cimbra.framing.FrameLayout;
import org.cimbra.model.Member;
import org.cimbra.model.Vector3;
import org.cimbra.solver.CaseResult;

/** One member's forces by the direct analysis method of AISC 360 chapter C: notional loads, and B2 on the effects of sway. */
final class DirectAnalysis {
    /** The method's factor on stiffness. */
    static final double STIFFNESS_REDUCTION = 0.8;

    /** The effect of P-δ on P-Δ, at its lower bound (equation A-8-8). */
    private static final double R_M = 0.85;

    final ForceDiagrams diagrams;

    /** B2 of the last {@link #combine}. */
    double b2;

    private final DesignLoads loads;

    /** By case and direction: the forces and the drift ratio under notional loads equal to the gravity load. */
    private final double[][][] notionalForces;

    private final double[][] notionalDrifts;
    private final double[] gravityDrifts;
    private final double[][] notional;

    DirectAnalysis(
            Member member,
            FrameLayout layout,
            DesignLoads loads,
            NotionalLoads notionalLoads,
            List<Double> pointLoads) {
        this.loads = loads;
        diagrams = new ForceDiagrams(member, layout, loads, pointLoads);
        List<Member> columns = FrameLayout.isUpright(member)
                ? List.of(member)
                : layout.run(member).stream()
                        .flatMap(FrameLayout::ends)
                        .flatMap(joint -> layout.at(joint).stream())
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
        notionalForces = notionalLoads.responses.stream()
                .map(byDirection -> byDirection.stream()
                        .map(result -> result.along(member, diagrams.stations))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        notionalDrifts = notionalLoads.responses.stream()
                .map(byDirection -> byDirection.stream().mapToDouble(drift).toArray())
                .toArray(double[][]::new);
        gravityDrifts = IntStream.range(0, notionalForces.length)
                .mapToDouble(c ->
                        loads.kinds.get(c) == DesignLoads.Kind.GRAVITY ? drift.applyAsDouble(loads.results.get(c)) : 0)
                .toArray();
        notional = new double[2][diagrams.signed.length];
    }

    /** Puts a combination's forces on the diagrams. */
    void combine(FactoredCombination combination) {
        double alpha = loads.allowable ? 1.6 : 1;
        double[] theta = new double[2];
        double drift = 0;
        boolean lateral = combination.addedForces.length > 0;
        Arrays.fill(notional[0], 0);
        Arrays.fill(notional[1], 0);
        for (int c = 0; c < notionalForces.length; c++) {
            double factor = combination.factors[c];
            for (int direction = 0; direction < notionalForces[c].length && factor != 0; direction++) {
                theta[direction] += factor * notionalDrifts[c][direction];
                for (int i = 0; i < notional[direction].length; i++) {
                    notional[direction][i] += factor * notionalForces[c][direction][i];
                }
            }
            drift += Math.abs(factor) * gravityDrifts[c];
            lateral |= factor != 0 && loads.kinds.get(c) == DesignLoads.Kind.LATERAL;
        }
        b2 = 1 / Math.max(0.01, 1 - alpha * Math.max(0, Math.max(theta[0], theta[1])) / (STIFFNESS_REDUCTION * R_M));
        // Out of plumb by 0.002, with 0.001 more so that τb may be one; the sway under gravity adds to it.
        double outOfPlumbness = b2 * ((lateral && b2 <= 1.7 ? 0.001 : 0.003) + alpha * drift / STIFFNESS_REDUCTION);
        for (int i = 0; i < notional[0].length; i++) {
            notional[0][i] = outOfPlumbness * Math.max(Math.abs(notional[0][i]), Math.abs(notional[1][i]));
        }
        diagrams.combine(combination, b2, notional[0]);
    }
}
