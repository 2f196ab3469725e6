package org.cimbra.analysis;

import java.util.List;
import org.cimbra.analysis.trace.Trace;

/** The results of a {@link DesignModule}. Its checks count in the verdict, and its assumed values in the review. */
public interface Design {
    List<Trace> traces();

    /** The cases that it adds to the analysis. */
    default List<AnalysedCase> cases() {
        return List.of();
    }
}
