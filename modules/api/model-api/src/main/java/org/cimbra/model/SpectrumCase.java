package org.cimbra.model;

import java.util.function.DoubleUnaryOperator;
import org.cimbra.base.Direction;

/** A response-spectrum analysis; {@code spectrum} gives the acceleration in g at a period in s. */
public record SpectrumCase(String id, Direction direction, double damping, Rule rule, DoubleUnaryOperator spectrum) {
    /** How modal peaks are combined. */
    public enum Rule {
        CQC,
        SRSS
    }
}
