package org.cimbra.base;

/** What a number measures. Dimensions without force or length are the same in every system of units. */
public enum Dimension {
    NONE(0, 0, ""),
    FORCE(1, 0, "F"),
    LENGTH(0, 1, "L"),
    AREA(0, 2, "L²"),
    SECOND_MOMENT(0, 4, "L⁴"),
    MOMENT(1, 1, "F·L"),
    FORCE_PER_LENGTH(1, -1, "F/L"),
    STRESS(1, -2, "F/L²"),
    UNIT_WEIGHT(1, -3, "F/L³"),
    ROTATIONAL_STIFFNESS(1, 1, "F·L/rad"),
    MASS(1, -1, "F·s²/L"),
    ROTARY_INERTIA(1, 1, "F·s²·L"),
    SECONDS(0, 0, "s"),
    /** An acceleration as a fraction of gravity. */
    G(0, 0, "g"),
    /** A length that stays in metres, as empirical formulas and height limits need. */
    METRES(0, 0, "m"),
    KILOMETRES(0, 0, "km"),
    DEGREES(0, 0, "°"),
    RADIANS(0, 0, "rad"),
    SECTION_MODULUS(0, 3, "L³"),
    WARPING(0, 6, "L⁶"),
    HERTZ(0, 0, "Hz"),
    KILOMETRES_PER_HOUR(0, 0, "km/h");

    final int force;
    final int length;
    final String pattern;

    Dimension(int force, int length, String pattern) {
        this.force = force;
        this.length = length;
        this.pattern = pattern;
    }
}
