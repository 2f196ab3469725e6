package org.cimbra.model;

import org.cimbra.base.Direction;

/** A line of the plan's grid, on which one coordinate is constant. */
public record GridLine(String id, Direction direction, double at) {}
