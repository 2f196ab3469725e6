package org.cimbra.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cimbra.model.Story;

/** A design that knows how each floor accelerates. */
public interface FloorMotions extends Design {
    /**
     * The most, in g, that something on a floor accelerates in any design record, along X or Y; empty without records.
     *
     * @param story empty for the base
     * @param period its own, at 5 % damping; zero if it is rigid
     */
    OptionalDouble acceleration(Optional<Story> story, double period);
}
