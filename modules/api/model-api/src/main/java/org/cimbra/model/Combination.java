package org.cimbra.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Factors on analysis cases, by id.
 *
 * @param clause empty for a combination that the engineer wrote
 * @param overstrength whether it is only for members that the norm singles out, and so stays out of the envelope
 */
public record Combination(String id, Map<String, Double> factors, String clause, boolean overstrength) {
    public Combination {
        factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }
}
