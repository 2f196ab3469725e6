package org.cimbra.framing;

/**
 * What holds a member, and how its ends take force.
 *
 * @param netShare the effective net area over the gross one
 * @param oneLeg whether a single angle is connected through one leg
 */
public record UnbracedLengths(
        double lateral, double major, double minor, double torsional, double span, double netShare, boolean oneLeg) {}
