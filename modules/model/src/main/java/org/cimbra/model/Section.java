package org.cimbra.model;

/** A cross-section of one material, with its stiffness modifiers applied. */
public record Section(String id, Material material, SectionProperties properties) {
    public double weightPerLength() {
        return material.unitWeight() * properties.weightArea();
    }
}
