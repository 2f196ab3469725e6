package org.cimbra.model;

import java.util.List;

/** The walls and slabs, and the longest side of a wall's elements. */
public record Surfaces(List<Wall> walls, List<Slab> slabs, double wallMesh) {
    public boolean isEmpty() {
        return walls.isEmpty() && slabs.isEmpty();
    }

    /** Whether a point is on a wall, or on a slab that has stiffness. */
    public boolean hold(Vector3 point) {
        return walls.stream().anyMatch(wall -> wall.distance(point) <= Model.TOLERANCE)
                || slabs.stream()
                        .anyMatch(slab -> slab.behaviour() != Slab.Behaviour.LOADS
                                && Math.abs(slab.elevation() - point.z()) <= Model.TOLERANCE
                                && slab.outline().covers(point));
    }
}
