package org.cimbra.norm;

/**
 * What design modules may ask of a norm, beyond the values that {@link SeismicDemand#assess} names. A norm gives those that it
 * has with {@link Worksheet#provide}, and a check that needs one of the others is listed as not checked.
 */
public enum SeismicQuantity {
    /** The design spectrum at short periods, in g. */
    SHORT_PERIOD_ORDINATE,
    /** The effective peak acceleration of the ground, in g. */
    GROUND_ACCELERATION,
    /** A choice that begins with a letter from A, the least demanding, to F. */
    PROTECTION_LEVEL,
    /** The share of the other direction's earthquake that acts at the same time. */
    ORTHOGONAL_SHARE,
    /** Of a direction: the factor on the earthquake for what must stay elastic. */
    OVERSTRENGTH,
    /** Of a direction: design displacements over elastic ones. */
    DISPLACEMENT_AMPLIFICATION,
    /** Of a direction: the factor on the earthquake for a lack of redundancy. */
    REDUNDANCY,
    /** Of a direction: the whole factor on its cases in the combinations, with redundancy and P-Delta. */
    EARTHQUAKE_FACTOR,
    /** Of a story in a direction: the factor on its accidental eccentricity. */
    TORSION_AMPLIFICATION
}
