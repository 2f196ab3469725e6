package org.cimbra.model;

import java.util.Map;
import java.util.Optional;

/** An isotropic elastic material, with whichever strengths the project gives it by their keys. */
public record Material(
        String id, double elasticModulus, double poissonRatio, double unitWeight, Map<String, Double> strengths) {
    public double shearModulus() {
        return elasticModulus / (2 * (1 + poissonRatio));
    }

    public Optional<Double> strength(String key) {
        return Optional.ofNullable(strengths.get(key));
    }
}
