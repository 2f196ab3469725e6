package org.cimbra.model;

/**
 * How a member's ends meet its joints.
 *
 * @param offsetI from joint i to the end of the member's centre line, in global axes
 * @param rigidI the length at end i that neither bends nor shears
 */
public record EndZones(Vector3 offsetI, Vector3 offsetJ, double rigidI, double rigidJ) {
    public static final EndZones NONE = new EndZones(Vector3.ZERO, Vector3.ZERO, 0, 0);
}
