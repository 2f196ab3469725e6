package org.cimbra.steel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.model.EndForce;
import org.cimbra.model.Shape;
import org.cimbra.norm.Basis;
import org.cimbra.steel.strength.Aisc;
import org.cimbra.steel.strength.CompositeConcrete;
import org.cimbra.steel.strength.SectionStrength;

/** Writes a member's worst interaction and shears, by AISC 360 chapters C to H. */
final class StrengthCheck {
    private static final double SLIGHT = 1e-4;

    private StrengthCheck() {}

    static void write(MemberCheck check, GoverningDemand governing) {
        SectionStrength strength = check.strength;
        Calculation values = check.values;
        GoverningDemand.Demand demand = governing.worst;
        boolean positive = demand.m3() >= 0;
        double squash = values.get("Fy") * values.get("Ag");
        double small = SLIGHT * squash * strength.key.shape().depth();
        values.by(Aisc.specification("C2")).measured("station", demand.station());
        values.measured("B2", demand.sway());
        values.measured("Pr", Math.abs(demand.axial()));
        String axial = demand.axial() > 0 ? "Tc" : strength.compression();
        List<String> bending = new ArrayList<>();
        if (values.has(strength.flexure(positive))) {
            values.by(strength.flexureClause(positive));
            if (check.details.number("Cb").isPresent()) {
                values.entered("Cb", demand.gradient());
            } else {
                values.offer("Cb", demand.gradient());
            }
            values.of(
                    "Mc3",
                    values.has(strength.buckling(positive))
                            ? "min(" + strength.flexure(positive) + ", Cb * McLateral)"
                            : strength.flexure(positive));
            moment(check, "3", Math.abs(demand.m3()), demand.cm3(), demand, small)
                    .ifPresent(bending::add);
        }
        if (values.has("Mc2")) {
            moment(check, "2", demand.m2(), demand.cm2(), demand, small).ifPresent(bending::add);
        }
        double used = values.has(axial) ? Math.abs(demand.axial()) / values.get(axial) : 0;
        String direct = values.has(axial) ? "Pr / " + axial : "0";
        String bent = String.join(" + ", bending);
        if (values.has("Qc") && demand.torque() > 0.2 * values.get("Qc")) {
            values.by(Aisc.specification("H3.2")).measured("Tr", demand.torque());
            values.measured("shearUsed", demand.shear());
            check.rate(
                    "strength",
                    direct + (bent.isEmpty() ? "" : " + " + bent) + " + (shearUsed + Tr / Qc)^2",
                    demand.combination());
        } else if (bent.isEmpty() || (used < SLIGHT && bending.size() == 1)) {
            values.by(
                    !bent.isEmpty()
                            ? bent.contains("3")
                                    ? strength.flexureClause(positive)
                                    : values.value("Mc2").basis()
                            : values.has(axial) ? values.value(axial).basis() : Aisc.specification("E1"));
            check.rate("strength", bent.isEmpty() ? direct : bent, demand.combination());
        } else {
            values.by(Aisc.specification("H1.1"));
            check.rate(
                    "strength",
                    used >= 0.2
                            ? direct + " + 8 / 9 * (" + bent + ")"
                            : "max(" + direct + ", " + direct + " / 2 + " + bent + ")",
                    demand.combination());
        }
        for (EndForce force : List.of(EndForce.V2, EndForce.V3, EndForce.T)) {
            String capacity = force == EndForce.T ? "Qc" : "Vc" + force.key().charAt(1);
            GoverningDemand.Peak peak = governing.peaks[force.index()];
            if (values.has(capacity) && peak.force() > SLIGHT * values.get(capacity)) {
                values.by(values.value(capacity).basis()).measured("most" + force, peak.force());
                check.rate("ratio" + force, "most" + force + " / " + capacity, peak.combination());
            }
        }
        List.of(
                        List.of("compression", strength.compression()),
                        List.of("tension", "Tc"),
                        List.of("m3", "Mc3"),
                        List.of("m2", "Mc2"),
                        List.of("v2", "Vc2"),
                        List.of("v3", "Vc3"))
                .stream()
                .filter(pair -> values.has(pair.get(1)))
                .forEach(pair -> check.capacity.put(pair.get(0), values.value(pair.get(1))));
        gaps(check, governing, squash, small);
    }

    /** A moment's term of the interaction, with B1 under compression. */
    private static Optional<String> moment(
            MemberCheck check,
            String axis,
            double moment,
            double uniformity,
            GoverningDemand.Demand demand,
            double small) {
        if (moment < small) {
            return Optional.empty();
        }
        Calculation values = check.values.by(Aisc.specification("C2"));
        values.measured("M" + axis, moment);
        if (demand.axial() >= 0
                || values.get("Lc" + axis) == 0
                || -demand.axial() < SLIGHT * values.get("Fy") * values.get("Ag")) {
            return Optional.of("M" + axis + " / Mc" + axis);
        }
        String used = (check.loads.allowable ? "1.6 * " : "") + "Pr / Pe" + axis;
        double euler = values.by(Aisc.specification("A8.2"))
                .offer("Cm" + axis, uniformity)
                .of("Pe" + axis, "0.8 * pi^2 * E * " + (axis.equals("3") ? "Ix" : "Iy") + " / Lc" + axis + "^2");
        values.of(
                "B1" + axis,
                -demand.axial() * (check.loads.allowable ? 1.6 : 1) >= 0.99 * euler
                        ? "100"
                        : "max(1, Cm" + axis + " / (1 - " + used + "))");
        return Optional.of("B1" + axis + " * M" + axis + " / Mc" + axis);
    }

    private static void gaps(MemberCheck check, GoverningDemand governing, double squash, double small) {
        Calculation values = check.values;
        Shape shape = check.strength.key.shape();
        boolean bends = governing.peaks[EndForce.M3.index()].force() > small
                || governing.peaks[EndForce.M2.index()].force() > small;
        if ((bends && !(values.has("Mc3") && values.has("Mc2")))
                || (governing.compression.force() > SLIGHT * squash && !values.has("Pc"))) {
            check.skip("shape", Aisc.specification("B4.1"));
        }
        if (governing.tension.force() > 0.05 * squash && !values.has("Fu")) {
            check.skip("rupture", Aisc.specification("D2"));
        }
        // St Venant's shear stress, against a fifth of the shear yield stress.
        if (!values.has("Qc")
                && governing.peaks[EndForce.T.index()].force() * Math.max(shape.flange(), shape.web())
                        > 0.2 * 0.6 * values.get("Fy") * shape.properties().torsion()) {
            check.skip("torsion", Aisc.specification("H3.3"));
        }
        check.strength.key.concrete().ifPresent(concrete -> {
            if (!values.has("McComposite") && !values.has("PcComposite")) {
                check.skip("composite", Aisc.specification("I1"));
            }
            if (concrete.kind() != CompositeConcrete.Kind.SLAB) {
                values.by(Basis.norm("NSE 7.5-2018 §7.3"));
                check.limit("plainConcrete", concrete.bars() > 0 ? "0" : "2");
            }
        });
    }
}
