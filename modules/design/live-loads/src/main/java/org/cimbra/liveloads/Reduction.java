package org.cimbra.liveloads;

import java.util.List;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.model.EndForce;
import org.cimbra.model.Member;
import org.cimbra.norm.Value;

/** The factor on some live cases for one member: on a column's axial force, or on a beam's shear and moment. */
record Reduction(
        Member member,
        Reducible kind,
        List<String> cases,
        Value area,
        Value elementFactor,
        Value floors,
        TracedValue factor) {
    boolean appliesTo(String caseId, EndForce force) {
        return cases.contains(caseId)
                && (BeamRuns.isColumn(member) ? force == EndForce.P : force == EndForce.V2 || force == EndForce.M3);
    }
}
