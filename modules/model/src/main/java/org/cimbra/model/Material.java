package org.cimbra.model;

/** An isotropic elastic material. */
public record Material(String id, double elasticModulus, double poissonRatio, double unitWeight) {
    public double shearModulus() {
        return elasticModulus / (2 * (1 + poissonRatio));
    }
}
