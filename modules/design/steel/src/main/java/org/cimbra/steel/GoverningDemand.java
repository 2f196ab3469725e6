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
            double gradient,
            double cm3,
            double cm2,
            double sway,
            double shear,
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
    private final OptionalDouble givenGradient;
    /** How many equal unbraced lengths the member has; zero where its own diagram does not tell Cb. */
    private final int bays;

    private final boolean whole;
    private final double compressiveStrength;
    private final double tensileStrength;
    private final double weak;
    private final double[] local;
    private final double[] lateral;
    private final double[] euler;
    private final double[] shears;
    private final double torsionalStrength;

    GoverningDemand(MemberCheck check, List<FactoredCombination> combinations) {
        analysis = check.analysis;
        diagrams = check.diagrams;
        SectionStrength strength = check.strength;
        UnbracedLengths bracing = strength.key.bracing();
        double count = check.member.length() / bracing.lateral();
        boolean cantilever = FrameLayout.ends(check.member).anyMatch(check.layout::isFree);
        bays = cantilever || count > 50 || Math.abs(count - Math.rint(count)) > 0.02 * count
                ? 0
                : (int) Math.rint(count);
        whole = check.layout.span(check.member).size() == 1 && !cantilever;
        givenGradient = check.details.number("Cb");
        ToDoubleFunction<String> get =
                name -> strength.values.has(name) ? strength.get(name) : Double.POSITIVE_INFINITY;
        compressiveStrength = get.applyAsDouble(strength.compression());
        tensileStrength = get.applyAsDouble("Tc");
        weak = get.applyAsDouble("Mc2");
        torsionalStrength = get.applyAsDouble("Qc");
        shears = Stream.of("Vc2", "Vc3").mapToDouble(get).toArray();
        local = Stream.of(true, false).map(strength::flexure).mapToDouble(get).toArray();
        lateral =
                Stream.of(true, false).map(strength::buckling).mapToDouble(get).toArray();
        SectionProperties plain = strength.key.shape().properties();
        double rigidity = DirectAnalysis.STIFFNESS
                * Math.PI
                * Math.PI
                * strength.key.material().elasticModulus()
                / (check.loads.allowable ? 1.6 : 1);
        euler = new double[] {
            rigidity * plain.i33() / Math.pow(bracing.major(), 2), rigidity * plain.i22() / Math.pow(bracing.minor(), 2)
        };
        Arrays.fill(peaks, Peak.NONE);
        combinations.forEach(this::scan);
    }

    private void scan(FactoredCombination combination) {
        analysis.combine(combination);
        double[] stations = diagrams.stations;
        double length = stations[stations.length - 1];
        double cm3 = whole && bays <= 1 ? diagrams.equivalentMomentFactor(EndForce.M3) : 1;
        double cm2 = whole && bays <= 1 ? diagrams.equivalentMomentFactor(EndForce.M2) : 1;
        for (int bay = 0; bay < Math.max(1, bays); bay++) {
            double from = length * bay / Math.max(1, bays);
            double to = length * (bay + 1) / Math.max(1, bays);
            double gradient = givenGradient.isPresent()
                    ? givenGradient.getAsDouble()
                    : bays == 0 || (lateral[0] > 1e30 && lateral[1] > 1e30) ? 1 : momentGradient(from, to);
            for (int s = 0; s < stations.length; s++) {
                // A brace point between stations takes the forces of the nearest one inside its bay.
                if (stations[s] > from - 1e-9 && stations[s] < to + 1e-9) {
                    rate(combination, s, gradient, cm3, cm2);
                }
            }
            for (int s = 0; bays > ForceDiagrams.INTERVALS / 4 && s < stations.length; s++) {
                if (Math.abs(stations[s] - (from + to) / 2) < length / ForceDiagrams.INTERVALS) {
                    rate(combination, s, gradient, cm3, cm2);
                }
            }
        }
    }

    private void rate(FactoredCombination combination, int s, double gradient, double cm3, double cm2) {
        double[] signed = diagrams.signed;
        double[] peak = diagrams.peak;
        double push = -signed[6 * s] + peak[6 * s] + combination.addedCompression;
        double pull = signed[6 * s] + peak[6 * s] + combination.addedTension;
        compression = compression.or(push, combination.id);
        tension = tension.or(pull, combination.id);
        for (int f = 1; f < 6; f++) {
            double size = Math.abs(signed[6 * s + f]) + peak[6 * s + f];
            if (size >= peaks[f].force) {
                peaks[f] = peaks[f].or(size, combination.id);
            }
        }
        double m2 = diagrams.size(s, EndForce.M2);
        double torque = diagrams.size(s, EndForce.T);
        double shear = Math.max(diagrams.size(s, EndForce.V2) / shears[0], diagrams.size(s, EndForce.V3) / shears[1]);
        for (int way = 0; way < 4; way++) {
            boolean pushed = way < 2;
            double axial = pushed ? push : pull;
            double m3 = (way % 2 == 0 ? 1 : -1) * signed[6 * s + 5] + peak[6 * s + 5];
            if (axial < 0 || m3 < 0) {
                continue;
            }
            double used = axial / (pushed ? compressiveStrength : tensileStrength);
            double bending = (pushed ? amplifier(cm3, axial, euler[0]) : 1)
                            * m3
                            / Math.min(local[way % 2], gradient * lateral[way % 2])
                    + (pushed ? amplifier(cm2, axial, euler[1]) : 1) * m2 / weak;
            double ratio = torque > 0.2 * torsionalStrength
                    ? used + bending + Math.pow(shear + torque / torsionalStrength, 2)
                    : used >= 0.2 ? used + 8 * bending / 9 : Math.max(used, used / 2 + bending);
            if (ratio > worst.ratio) {
                worst = new Demand(
                        ratio,
                        combination.id,
                        diagrams.stations[s],
                        pushed ? -axial : axial,
                        way % 2 == 0 ? m3 : -m3,
                        m2,
                        gradient,
                        cm3,
                        cm2,
                        analysis.sway,
                        shear,
                        torque);
            }
        }
    }

    /** Cb of the stretch between two distances (equation F1-1). */
    private double momentGradient(double from, double to) {
        double[] stations = diagrams.stations;
        double most = Math.max(diagrams.moment(from), diagrams.moment(to));
        for (int s = 0; s < stations.length; s++) {
            most = stations[s] > from && stations[s] < to ? Math.max(most, diagrams.size(s, EndForce.M3)) : most;
        }
        double quarter = (to - from) / 4;
        return most == 0
                ? 1
                : 12.5
                        * most
                        / (2.5 * most
                                + 3 * diagrams.moment(from + quarter)
                                + 4 * diagrams.moment(from + 2 * quarter)
                                + 3 * diagrams.moment(from + 3 * quarter));
    }

    /** B1. */
    private static double amplifier(double uniformity, double compression, double euler) {
        return compression >= 0.99 * euler ? 100 : Math.max(1, uniformity / (1 - compression / euler));
    }
}
