package org.cimbra.steel;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cimbra.framing.FactoredCombination;
import org.cimbra.framing.ForceDiagrams;
import org.cimbra.framing.FrameLayout;
import org.cimbra.framing.UnbracedLengths;
import org.cimbra.model.EndForce;
import org.cimbra.model.SectionProperties;
import org.cimbra.steel.strength.SectionStrength;

/** The worst of a member under some combinations, found quickly; {@link StrengthCheck} then writes that one out. */
final class GoverningDemand {
    /** The forces at one place. The axial one is positive in tension. */
    record Demand(
            double ratio,
            String combination,
            double station,
            double axial,
            double m3,
            double m2,
            double cb,
            double cm3,
            double cm2,
            double b2,
            double shearRatio,
            double torque) {}

    /** The greatest magnitude of one force. */
    record Peak(double force, String combination) {
        static final Peak NONE = new Peak(0, "");

        Peak or(double other, String id) {
            return other > force || combination.isEmpty() ? new Peak(Math.max(0, other), id) : this;
        }
    }

    Demand worst = new Demand(-1, "", 0, 0, 0, 0, 1, 1, 1, 1, 0, 0);
    Peak compression = Peak.NONE;
    Peak tension = Peak.NONE;
    /** By {@link EndForce#index}, but for the axial force. */
    final Peak[] peaks = new Peak[6];

    private final DirectAnalysis analysis;
    private final ForceDiagrams diagrams;
    private final OptionalDouble givenCb;
    /** How many equal unbraced lengths the member has; zero where its own diagram does not tell Cb. */
    private final int unbracedSegments;

    private final boolean isWholeSpan;
    private final double compressiveStrength;
    private final double tensileStrength;
    private final double minorFlexuralStrength;

    /** Under positive and negative moment, as are the strengths in lateral-torsional buckling. */
    private final double[] majorFlexuralStrengths;

    private final double[] lateralTorsionalStrengths;
    private final double[] eulerLoads;
    private final double[] shearStrengths;
    private final double torsionalStrength;

    GoverningDemand(MemberCheck check, List<FactoredCombination> combinations) {
        analysis = check.analysis;
        diagrams = check.diagrams;
        SectionStrength strength = check.strength;
        UnbracedLengths bracing = strength.key.bracing();
        double count = check.member.length() / bracing.lateral();
        boolean cantilever = FrameLayout.ends(check.member).anyMatch(check.layout::isFree);
        unbracedSegments = cantilever || count > 50 || Math.abs(count - Math.rint(count)) > 0.02 * count
                ? 0
                : (int) Math.rint(count);
        isWholeSpan = check.layout.span(check.member).size() == 1 && !cantilever;
        givenCb = check.details.number("Cb");
        ToDoubleFunction<String> strengthOf =
                name -> strength.values.has(name) ? strength.get(name) : Double.POSITIVE_INFINITY;
        compressiveStrength = strengthOf.applyAsDouble(strength.compression());
        tensileStrength = strengthOf.applyAsDouble("Tc");
        minorFlexuralStrength = strengthOf.applyAsDouble("Mc2");
        torsionalStrength = strengthOf.applyAsDouble("Qc");
        shearStrengths = Stream.of("Vc2", "Vc3").mapToDouble(strengthOf).toArray();
        majorFlexuralStrengths = Stream.of(true, false)
                .map(strength::flexure)
                .mapToDouble(strengthOf)
                .toArray();
        lateralTorsionalStrengths = Stream.of(true, false)
                .map(strength::buckling)
                .mapToDouble(strengthOf)
                .toArray();
        SectionProperties properties = strength.key.shape().properties();
        double eulerFactor = DirectAnalysis.STIFFNESS_REDUCTION
                * Math.PI
                * Math.PI
                * strength.key.material().elasticModulus()
                / (check.loads.allowable ? 1.6 : 1);
        eulerLoads = new double[] {
            eulerFactor * properties.i33() / Math.pow(bracing.major(), 2),
            eulerFactor * properties.i22() / Math.pow(bracing.minor(), 2)
        };
        Arrays.fill(peaks, Peak.NONE);
        combinations.forEach(this::scan);
    }

    private void scan(FactoredCombination combination) {
        analysis.combine(combination);
        double[] stations = diagrams.stations;
        double length = stations[stations.length - 1];
        double cm3 = isWholeSpan && unbracedSegments <= 1 ? diagrams.equivalentMomentFactor(EndForce.M3) : 1;
        double cm2 = isWholeSpan && unbracedSegments <= 1 ? diagrams.equivalentMomentFactor(EndForce.M2) : 1;
        for (int segment = 0; segment < Math.max(1, unbracedSegments); segment++) {
            double from = length * segment / Math.max(1, unbracedSegments);
            double to = length * (segment + 1) / Math.max(1, unbracedSegments);
            double cb = givenCb.isPresent()
                    ? givenCb.getAsDouble()
                    : unbracedSegments == 0
                                    || (lateralTorsionalStrengths[0] > 1e30 && lateralTorsionalStrengths[1] > 1e30)
                            ? 1
                            : momentGradientFactor(from, to);
            for (int s = 0; s < stations.length; s++) {
                // A brace point between stations takes the forces of the nearest one inside its segment.
                if (stations[s] > from - 1e-9 && stations[s] < to + 1e-9) {
                    rate(combination, s, cb, cm3, cm2);
                }
            }
            for (int s = 0; unbracedSegments > ForceDiagrams.INTERVALS / 4 && s < stations.length; s++) {
                if (Math.abs(stations[s] - (from + to) / 2) < length / ForceDiagrams.INTERVALS) {
                    rate(combination, s, cb, cm3, cm2);
                }
            }
        }
    }

    private void rate(FactoredCombination combination, int s, double cb, double cm3, double cm2) {
        double[] signed = diagrams.signed;
        double[] peak = diagrams.peak;
        double compressiveForce = -signed[6 * s] + peak[6 * s] + combination.addedCompression;
        double tensileForce = signed[6 * s] + peak[6 * s] + combination.addedTension;
        compression = compression.or(compressiveForce, combination.id);
        tension = tension.or(tensileForce, combination.id);
        for (int f = 1; f < 6; f++) {
            double size = Math.abs(signed[6 * s + f]) + peak[6 * s + f];
            if (size >= peaks[f].force) {
                peaks[f] = peaks[f].or(size, combination.id);
            }
        }
        double m2 = diagrams.size(s, EndForce.M2);
        double torque = diagrams.size(s, EndForce.T);
        double shearRatio = Math.max(
                diagrams.size(s, EndForce.V2) / shearStrengths[0], diagrams.size(s, EndForce.V3) / shearStrengths[1]);
        // Compression and then tension, each with positive and negative moment.
        for (int signs = 0; signs < 4; signs++) {
            boolean inCompression = signs < 2;
            double axial = inCompression ? compressiveForce : tensileForce;
            double m3 = (signs % 2 == 0 ? 1 : -1) * signed[6 * s + 5] + peak[6 * s + 5];
            if (axial < 0 || m3 < 0) {
                continue;
            }
            double axialRatio = axial / (inCompression ? compressiveStrength : tensileStrength);
            double flexureRatio = (inCompression ? b1(cm3, axial, eulerLoads[0]) : 1)
                            * m3
                            / Math.min(majorFlexuralStrengths[signs % 2], cb * lateralTorsionalStrengths[signs % 2])
                    + (inCompression ? b1(cm2, axial, eulerLoads[1]) : 1) * m2 / minorFlexuralStrength;
            double ratio = torque > 0.2 * torsionalStrength
                    ? axialRatio + flexureRatio + Math.pow(shearRatio + torque / torsionalStrength, 2)
                    : axialRatio >= 0.2
                            ? axialRatio + 8 * flexureRatio / 9
                            : Math.max(axialRatio, axialRatio / 2 + flexureRatio);
            if (ratio > worst.ratio) {
                worst = new Demand(
                        ratio,
                        combination.id,
                        diagrams.stations[s],
                        inCompression ? -axial : axial,
                        signs % 2 == 0 ? m3 : -m3,
                        m2,
                        cb,
                        cm3,
                        cm2,
                        analysis.b2,
                        shearRatio,
                        torque);
            }
        }
    }

    /** Cb of the stretch between two distances (equation F1-1). */
    private double momentGradientFactor(double from, double to) {
        double[] stations = diagrams.stations;
        double maxMoment = Math.max(diagrams.moment(from), diagrams.moment(to));
        for (int s = 0; s < stations.length; s++) {
            maxMoment = stations[s] > from && stations[s] < to
                    ? Math.max(maxMoment, diagrams.size(s, EndForce.M3))
                    : maxMoment;
        }
        double quarter = (to - from) / 4;
        return maxMoment == 0
                ? 1
                : 12.5
                        * maxMoment
                        / (2.5 * maxMoment
                                + 3 * diagrams.moment(from + quarter)
                                + 4 * diagrams.moment(from + 2 * quarter)
                                + 3 * diagrams.moment(from + 3 * quarter));
    }

    /** Equation A-8-3. */
    private static double b1(double cm, double compression, double eulerLoad) {
        return compression >= 0.99 * eulerLoad ? 100 : Math.max(1, cm / (1 - compression / eulerLoad));
    }
}
