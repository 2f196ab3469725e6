package org.cimbra.model;

import java.util.Collection;
import java.util.Optional;

/** A service that knows rolled shapes by name. */
public interface ShapeCatalog {
    /** The properties in SI units; letter case and spaces in the name do not matter. */
    Optional<SectionProperties> find(String name);

    Collection<String> names();
}
