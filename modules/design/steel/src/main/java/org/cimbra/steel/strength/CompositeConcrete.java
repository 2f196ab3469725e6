package org.cimbra.steel.strength;

/**
 * Concrete that acts with the steel: a slab on a beam, the fill of a tube, or an encasement.
 *
 * @param depth of the slab over its deck, or of the encasement
 * @param studs between the greatest moment and a support
 */
public record CompositeConcrete(
        Kind kind,
        double strength,
        double modulus,
        double width,
        double depth,
        double deck,
        double studs,
        double studDiameter,
        double bars,
        double barStrength) {
    /** How it is placed. */
    public enum Kind {
        SLAB,
        FILL,
        ENCASEMENT
    }
}
