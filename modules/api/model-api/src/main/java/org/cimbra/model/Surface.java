package org.cimbra.model;

/** What a wall or slab is made of. The factors are on its stiffness in and out of its plane. */
public record Surface(double thickness, Material material, double inPlane, double outOfPlane, double weightPerArea) {}
