package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.StaticCases;
import org.cimbra.norm.method.StaticForces;
import org.cimbra.norm.method.Weights;

/** The equivalent static method in one direction, up to the story forces and their accidental eccentricities. */
final class StaticDesign {
    final Direction direction;
    final Worksheet sheet;
    final LateralSystem system;
    final Value period;
    final Value baseShear;
    final List<Value> forces;
    final List<Value> eccentricities;

    /** The responses before any amplification of the torsion, by which regularity is judged. */
    final StaticCases cases;

    StaticDesign(
            Worksheet general,
            Direction direction,
            Site site,
            Structure structure,
            Weights weights,
            Value beta,
            Value eccentricityShare) {
        this.direction = direction;
        sheet = general.in(direction);
        system = new LateralSystem(sheet);
        system.check(
                direction,
                site.protectionLevel,
                weights.height(),
                structure,
                () -> new LightFrames(general, structure, direction, site.protectionLevel));
        Value empirical = system.empiricalPeriod(weights.height());
        Value modal = StaticForces.modalPeriod(sheet, structure, direction, Clauses.STATIC);
        StaticForces.compare(sheet, direction, modal, empirical);
        boolean building = !system.id.startsWith("E7");
        Basis basis = building ? Clauses.STATIC : Clauses.NON_BUILDING;
        Definition designPeriod = sheet.define("period", basis).as("T", Dimension.SECONDS);
        period = building
                ? designPeriod.compute("min(modalPeriod, 1.4 * Ta)", modal, empirical)
                : designPeriod.compute("modalPeriod", modal);
        Value sa = site.staticOrdinate(sheet, period);
        Value reference = site.hazard.reference;
        Value csMin = sheet.define("CsMin", site.hazard.model2020 ? Clauses.STATIC_DOUBTFUL : basis)
                .as("C_s,min", Dimension.NONE)
                .note(site.hazard.model2020 ? TEXT.get("minima-2020") : Text.EMPTY)
                .compute(minimumCoefficient(system, reference), site.scd, site.kd, reference, system.reduction);
        Definition coefficient = sheet.define("Cs", basis).as("C_s", Dimension.NONE);
        Value cs = !building && period.number() < 0.06
                ? coefficient.note(TEXT.get("rigid-structure")).compute("0.3 * Scd", site.scd)
                : coefficient.compute("max(Sa / (R * betaD), CsMin)", sa, system.reduction, beta, csMin);
        baseShear = sheet.define("baseShear", Clauses.STATIC)
                .as("V_B", Dimension.FORCE)
                .compute("Cs * Ws", cs, weights.total());
        forces = StaticForces.distribute(
                sheet, weights, baseShear, StaticForces.exponent(sheet, period, Clauses.STATIC), Clauses.STATIC);
        eccentricities = StaticForces.eccentricities(sheet, structure, direction, eccentricityShare, Clauses.STATIC);
        cases = StaticCases.solve(structure, direction, forces, eccentricities);
    }

    /** The least seismic coefficient. {@code reference} is the rock's S1r, or the site's S1s where a site study gives only that. */
    private static String minimumCoefficient(LateralSystem system, Value reference) {
        boolean rock = reference.name().equals("S1r");
        if (!system.isUnlikeABuilding()) {
            return rock ? "max(0.044 * Scd, 0.01, 0.75 * Kd * S1r / R)" : "max(0.044 * Scd, 0.01, 0.75 * Kd * S1s / R)";
        }
        if (reference.number() >= 0.6) {
            return rock ? "max(0.044 * Scd, 0.03, 0.8 * Kd * S1r / R)" : "max(0.044 * Scd, 0.03, 0.8 * Kd * S1s / R)";
        }
        return rock ? "max(0.044 * Scd, 0.03, 0.75 * Kd * S1r / R)" : "max(0.044 * Scd, 0.03, 0.75 * Kd * S1s / R)";
    }
}
