package org.cimbra.model;

import java.util.Map;
import java.util.Set;

/**
 * A point where members meet or the structure is supported.
 *
 * @param index its place in the model's list
 * @param detached whether it stays out of its story's rigid diaphragm
 */
public record Joint(
        int index, String id, Vector3 position, Set<Dof> restraint, Map<Dof, Double> springs, boolean detached) {
    public Joint {
        restraint = Set.copyOf(restraint);
        springs = Map.copyOf(springs);
    }

    public boolean isSupport() {
        return !restraint.isEmpty() || !springs.isEmpty();
    }
}
