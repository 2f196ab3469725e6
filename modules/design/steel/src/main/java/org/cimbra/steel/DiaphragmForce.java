package org.cimbra.steel;

import java.util.Optional;
import org.cimbra.base.Direction;
import org.cimbra.model.Story;
import org.cimbra.norm.Value;

/**
 * The design force of a floor along one direction.
 *
 * @param collector that of its collectors; empty where the norm does not give what it takes
 */
public record DiaphragmForce(Story story, Direction direction, Value force, Optional<Value> collector) {}
