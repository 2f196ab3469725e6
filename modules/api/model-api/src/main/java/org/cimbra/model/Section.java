package org.cimbra.model;

/** A cross-section of one material. {@code properties} have the stiffness and weight modifiers applied. */
public record Section(String id, Material material, Shape shape, SectionProperties properties) {
    public double weightPerLength() {
        return material.unitWeight() * properties.weightArea();
    }
}
