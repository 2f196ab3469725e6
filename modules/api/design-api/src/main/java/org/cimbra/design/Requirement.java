package org.cimbra.design;

/** Something that a norm asks for and cannot check itself, because it takes the design of members. */
public enum Requirement {
    /** The steel frames of a dual system carry their share of the earthquake alone. */
    DUAL_SYSTEM_STEEL_FRAMES
}
