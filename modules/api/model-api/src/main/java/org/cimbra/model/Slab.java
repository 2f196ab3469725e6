package org.cimbra.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A level plate.
 *
 * @param surface empty for one that only carries loads and weighs nothing
 * @param span the direction in plan along which it carries load one way; empty for two ways
 */
public record Slab(
        int index,
        String id,
        double elevation,
        Outline outline,
        Optional<Surface> surface,
        Behaviour behaviour,
        Optional<Vector3> span,
        double meshSize,
        List<Vector3> steps) {
    /** The longest side of an element along a direction. {@code steps} are an element's two sides where the project counts them. */
    public double meshSize(Vector3 along) {
        return steps.stream()
                .max(Comparator.comparingDouble(step -> Math.abs(step.unit().dot(along))))
                .map(Vector3::length)
                .orElse(meshSize);
    }
    /** {@code LOADS} has no stiffness of its own; a {@code MEMBRANE} has it in its plane; a {@code SHELL} also bends. */
    public enum Behaviour {
        LOADS,
        MEMBRANE,
        SHELL
    }

    public double weightPerArea() {
        return surface.map(Surface::weightPerArea).orElse(0.0);
    }

    public Vector3 lifted(Vector3 inPlan) {
        return new Vector3(inPlan.x(), inPlan.y(), elevation);
    }
}
