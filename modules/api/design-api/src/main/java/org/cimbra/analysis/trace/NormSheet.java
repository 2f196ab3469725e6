package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicDemand;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.Worksheet;

/** Leads a norm through its worksheet: the site first, then the building. */
public final class NormSheet {
    /** The share of the dead load that the seismic weight may not fall below; the rest allows for other ways of lumping. */
    private static final double LEAST_WEIGHT = 0.9;

    /** A stated weight gets a warning below this share of the dead load with the usual share of the live load. */
    private static final double USUAL_WEIGHT = 0.97;

    private static final double USUAL_LIVE = 0.25;

    private final SeismicNorm norm;
    private final Inputs inputs;
    private final List<Overrides> overrides;
    private final Trace trace;

    public NormSheet(SeismicNorm norm, Json.Obj seismic, Units units, Overrides office, Consumer<Diagnostic> notes) {
        this.norm = norm;
        Wording wording = new Wording(norm);
        overrides = List.of(Overrides.ofProject(seismic, units), office);
        trace = new Trace(wording, units, overrides, notes);
        inputs = new Inputs(wording, Inputs.byKey(norm.parameters()), seismic, units, Subject.SEISMIC);
        inputs.warnOfUnknownKeys(notes);
    }

    public Trace trace() {
        return trace;
    }

    /** Checks the site's parameters and lets the norm work out its demand. */
    public SeismicDemand demand() {
        inputs.check(EnumSet.of(Parameter.Group.SITE), List.of());
        return norm.demand(new Sheet(trace, Scope.GENERAL, inputs));
    }

    /** Checks the other parameters and lets the norm assess the structure. */
    public void assess(SeismicDemand demand, Structure structure) {
        inputs.check(EnumSet.of(Parameter.Group.BUILDING, Parameter.Group.DIRECTION), structure.directions());
        demand.assess(structure);
    }

    /** Checks the seismic weight against the model's dead load, where the project states the weight or it falls short. */
    public void checkWeight(double weight, double deadLoad, double liveLoad, boolean stated) {
        if (deadLoad <= 0 || (!stated && weight >= LEAST_WEIGHT * deadLoad)) {
            return;
        }
        Basis basis = Basis.assumed(
                trace.find("Ws").map(value -> value.basis().clause()).orElse(norm.id()));
        Worksheet sheet = new Sheet(trace, Scope.GENERAL, inputs).under("weightCheck");
        Value dead =
                sheet.define("modelledDeadLoad", basis).as("D", Dimension.FORCE).measured(deadLoad);
        Value taken =
                sheet.define("weightTaken", basis).as("W_s", Dimension.FORCE).measured(weight);
        Value least = sheet.define("leastWeight", basis)
                .as("W_min", Dimension.FORCE)
                .compute(LEAST_WEIGHT + " * modelledDeadLoad", dead);
        if (sheet.checkAtLeast(TEXT.get("check.weight"), taken, least) == Verdict.FAILS) {
            sheet.warn("weight-below-dead-load", TEXT.get("weight-below-dead-load", taken, dead));
        } else if (weight < USUAL_WEIGHT * (deadLoad + USUAL_LIVE * liveLoad)) {
            sheet.warn(
                    "not-in-weight",
                    TEXT.get(
                            "weight-below-usual",
                            taken,
                            new Quantity(deadLoad + USUAL_LIVE * liveLoad, Dimension.FORCE)));
        }
    }
}
