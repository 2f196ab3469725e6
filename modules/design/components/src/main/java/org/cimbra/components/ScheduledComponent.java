package org.cimbra.components;

import java.util.Optional;
import org.cimbra.model.Story;

/**
 * A component as the schedule lists it.
 *
 * @param story empty for one at the base
 */
public record ScheduledComponent(String id, String name, Optional<Story> story, double weight) {}
