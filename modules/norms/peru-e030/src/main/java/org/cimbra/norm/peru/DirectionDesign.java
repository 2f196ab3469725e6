package org.cimbra.norm.peru;

import static org.cimbra.norm.peru.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.norm.Response;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.DesignCases;
import org.cimbra.norm.method.ModalCases;
import org.cimbra.norm.method.StaticCases;
import org.cimbra.norm.method.StaticForces;
import org.cimbra.norm.method.StoryResults;
import org.cimbra.norm.method.SystemMatch;
import org.cimbra.norm.method.Weights;

/** One direction: the static and modal methods, and the drifts. */
final class DirectionDesign {
    private static final List<DataTable.Row> SYSTEMS = DataTable.read(DirectionDesign.class, "systems.txt");

    final Direction direction;

    private final Worksheet sheet;
    private final Site site;
    private final Structure structure;
    private final Weights weights;
    private final DataTable.Row system;
    private final Value period;
    private final Value amplification;
    private final Value driftLimit;

    DirectionDesign(Worksheet general, Direction direction, Site site, Structure structure, Weights weights) {
        this.direction = direction;
        this.site = site;
        this.structure = structure;
        this.weights = weights;
        sheet = general.in(direction);
        system = SYSTEMS.get(systems()
                .indexOf(sheet.define("system", Clauses.SYSTEMS).given("system").choice()));
        Value modal = StaticForces.modalPeriod(sheet, structure, direction, Clauses.STATIC);
        SystemMatch.of(system.text("modelled"))
                .check(sheet, structure, direction, system.text("id"), Clauses.SYSTEMS.clause());
        if (system.number("CT") > 0) {
            Value ct = sheet.define("CT", Clauses.STATIC_RECALLED)
                    .as("C_T", Dimension.NONE)
                    .is(system.number("CT"));
            StaticForces.compare(
                    sheet,
                    direction,
                    modal,
                    sheet.define("Ta", Clauses.STATIC_RECALLED)
                            .as("T_a", Dimension.SECONDS)
                            .compute("hn / CT", weights.height(), ct));
        }
        period = sheet.define("period", Clauses.STATIC)
                .as("T", Dimension.SECONDS)
                .note(TEXT.get("period"))
                .compute("modalPeriod", modal);
        amplification = site.amplification(sheet, period);
        driftLimit = sheet.define("driftLimit", Clauses.DRIFT)
                .as("Δ_a/h", Dimension.NONE)
                .is(system.number("drift"));
    }

    static List<String> systems() {
        return SYSTEMS.stream().map(row -> row.text("id")).toList();
    }

    /** R cancels out of the inelastic drift, so it can be estimated before R is known. */
    boolean driftsPastHalfItsLimit(StaticCases probe) {
        double elasticShear =
                site.ground.number() * amplification.number() * weights.total().number();
        double scale = 0.85 * elasticShear / probe.centred().baseShear(direction);
        return probe.eccentric().stream()
                .anyMatch(response -> structure.levels().stream()
                        .anyMatch(level -> scale * response.maxDrift(level, direction) > driftLimit.number() / 2));
    }

    void complete(Irregularities irregularities, Value share, boolean modalGoverns, Value participation) {
        boolean regular = irregularities.isRegular();
        Value basicReduction =
                sheet.define("R0", Clauses.SYSTEMS).as("R_0", Dimension.NONE).is(system.number("R0"));
        Value reduction = sheet.define("R", Clauses.SYSTEMS)
                .compute("R0 * Ia * Ip", basicReduction, irregularities.inHeight, irregularities.inPlan);
        Value cs = sheet.define("Cs", Clauses.STATIC)
                .as("C_s", Dimension.NONE)
                .compute("ZUS * max(C / R, 0.11)", site.ground, amplification, reduction);
        Value baseShear = sheet.define("baseShear", Clauses.STATIC)
                .as("V", Dimension.FORCE)
                .compute("Cs * Ws", cs, weights.total());
        List<Value> forces = StaticForces.distribute(
                sheet, weights, baseShear, StaticForces.exponent(sheet, period, Clauses.STATIC), Clauses.STATIC);
        StaticCases statics = StaticCases.solve(
                structure,
                direction,
                forces,
                StaticForces.eccentricities(sheet, structure, direction, share, Clauses.STATIC_RECALLED));
        DesignCases byStatics = statics.publish(structure, "E");

        ModalCases.checkParticipation(sheet, structure, direction, participation);
        Response modal = structure.shake(direction, t -> site.spectrum().at(t) / reduction.number(), 0.05);
        Value floor = sheet.define("modalShearFloor", Clauses.MODAL)
                .as("f", Dimension.NONE)
                .is(regular ? 0.8 : 0.9);
        Value scale = ModalCases.scale(sheet, modal, direction, baseShear, floor, Clauses.MODAL);
        DesignCases byModes = ModalCases.publish(structure, "RS", modal.scaled(scale.number(), 1), statics);

        double height = weights.height().number();
        Value allowed = sheet.define("staticMethodAllowed", Clauses.STATIC_RECALLED)
                .note(TEXT.get("static-rule"))
                .decide(site.zone == 1
                        || (regular && height <= 30)
                        || (system.text("bearingWalls").equals("yes") && height <= 15));
        if (!modalGoverns) {
            sheet.require(TEXT.get("check.method", direction), allowed);
        }
        Value inelastic = sheet.define("displacementFactor", Clauses.DRIFT)
                .as("C_δ", Dimension.NONE)
                .compute(regular ? "0.75 * R" : "0.85 * R", reduction);
        StoryResults results = StoryResults.of(
                sheet, structure, modalGoverns ? byModes : byStatics, inelastic, Optional.empty(), Clauses.DRIFT);
        sheet.checkAtMost(results.subject(), results.worstDrift(), driftLimit);
        sheet.define("separation", Clauses.SEPARATION)
                .as("s", Dimension.METRES)
                .compute("max(0.006 * hn, 0.03)", weights.height());
    }
}
