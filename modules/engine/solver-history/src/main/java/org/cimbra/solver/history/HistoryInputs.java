package org.cimbra.solver.history;

import java.util.List;
import java.util.Map;

/** Results that came from step-by-step analyses, which another program can be asked to repeat. */
public interface HistoryInputs {
    /** One history; {@code gravity} holds factors on the load cases that act before it. */
    record Input(
            String id, GroundExcitation excitation, Map<String, Double> gravity, boolean pDelta, boolean isElastic) {}

    List<Input> inputs();
}
