package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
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
            Value share) {
        this.direction = direction;
        sheet = general.in(direction);
        system = new LateralSystem(sheet);
        system.check(direction, site.protectionLevel, weights.height());
        Value empirical = system.empiricalPeriod(weights.height());
        Value modal = StaticForces.modalPeriod(sheet, structure, direction, Clauses.STATIC);
        StaticForces.compare(sheet, direction, modal, empirical);
        period = sheet.define("period", Clauses.STATIC)
                .as("T", Dimension.SECONDS)
                .compute("min(modalPeriod, 1.4 * Ta)", modal, empirical);
        Value sa = site.staticOrdinate(sheet, period);
        Value reference = site.hazard.reference;
        Value least = sheet.define("CsMin", site.hazard.model2020 ? Clauses.STATIC_DOUBTFUL : Clauses.STATIC)
                .as("C_s,min", Dimension.NONE)
                .note(site.hazard.model2020 ? TEXT.get("minima-2020") : Text.EMPTY)
                .compute(
                        "max(0.044 * Scd, 0.01, 0.75 * Kd * " + reference.name() + " / R)",
                        site.scd,
                        site.kd,
                        reference,
                        system.reduction);
        Value cs = sheet.define("Cs", Clauses.STATIC)
                .as("C_s", Dimension.NONE)
                .compute("max(Sa / (R * betaD), CsMin)", sa, system.reduction, beta, least);
        baseShear = sheet.define("baseShear", Clauses.STATIC)
                .as("V_B", Dimension.FORCE)
                .compute("Cs * Ws", cs, weights.total());
        forces = StaticForces.distribute(
                sheet, weights, baseShear, StaticForces.exponent(sheet, period, Clauses.STATIC), Clauses.STATIC);
        eccentricities = StaticForces.eccentricities(sheet, structure, direction, share, Clauses.STATIC);
        cases = StaticCases.solve(structure, direction, forces, eccentricities);
    }
}
