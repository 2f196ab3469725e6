package org.cimbra.framing;

/**
 * The distances between the points that hold a member, in metres.
 *
 * @param lateral of its compression flange; zero where that is held all along
 * @param major for buckling about axis 3; {@code minor} is for axis 2
 * @param span between the columns or supports that carry it
 */
public record UnbracedLengths(double lateral, double major, double minor, double torsional, double span) {}
