package org.cimbra.analysis.trace;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicDemand;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Structure;

/** Leads a norm through its worksheet: the site first, then the building. */
public final class NormSheet {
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
}
