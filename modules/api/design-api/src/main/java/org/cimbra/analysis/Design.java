package org.cimbra.analysis;

import java.util.List;
import java.util.Map;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.design.DesignModule;
import org.cimbra.model.LoadCase;

/** The results of a {@link DesignModule}. Its checks count in the verdict, and its assumed values in the review. */
public interface Design {
    List<Trace> traces();

    /** What it has to say of requirements that it has no check for: those that it leaves out, and those that do not apply. */
    default List<CoverageEntry> coverage() {
        return List.of();
    }

    /** The loads of a module that {@link DesignModule#addsLoads adds them}. They are solved and combined like the project's own. */
    default List<LoadCase> loads() {
        return List.of();
    }

    /** The ways in which its wind cases act together. */
    default List<Map<String, Double>> winds() {
        return List.of();
    }

    /** The cases that it adds to the analysis. */
    default List<AnalysedCase> cases() {
        return List.of();
    }
}
