package org.cimbra.model;

import java.util.Optional;
import org.cimbra.base.Direction;

/** A frame or wall given by its story stiffness alone; {@code position} is its other plan coordinate. */
public record StorySpring(
        Story story, Direction direction, double position, double stiffness, Optional<Yielding> yielding) {}
