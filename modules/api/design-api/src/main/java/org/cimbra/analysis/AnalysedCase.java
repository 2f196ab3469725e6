package org.cimbra.analysis;

import org.cimbra.base.Text;
import org.cimbra.solver.CaseResult;

/** A load case, spectrum case or case that the norm added, with its result. */
public record AnalysedCase(String id, Text title, CaseResult result) {}
