package org.cimbra.norm.method;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cimbra.base.Direction;
import org.cimbra.norm.Response;

/**
 * The published cases of one method along one direction.
 *
 * @param centredId the case without accidental torsion
 * @param ids the cases with it, which the design must meet, and their {@code responses}
 * @param peak whether they are magnitudes, which act with either sign
 */
public record DesignCases(
        Direction direction, String centredId, List<String> ids, List<Response> responses, boolean peak) {
    /** The largest magnitude of a quantity over the cases. */
    public double worst(ToDoubleFunction<Response> quantity) {
        return responses.stream().mapToDouble(quantity).map(Math::abs).max().orElseThrow();
    }
}
