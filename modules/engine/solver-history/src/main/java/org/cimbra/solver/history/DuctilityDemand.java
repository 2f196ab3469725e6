package org.cimbra.solver.history;

import java.util.List;
import org.cimbra.model.Yielding;

/**
 * The most that one place was asked for.
 *
 * @param ductility its greatest deformation over that at yield; below one if it never yielded
 * @param plastic its greatest plastic rotation or stretch
 * @param yieldedAt when it first yielded; infinite if it did not
 */
public record DuctilityDemand(
        List<String> place, Yielding.Kind kind, double ductility, double plastic, double yieldedAt) {}
