package org.cimbra.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;

/** A service that knows rolled shapes by name. */
public interface ShapeCatalog {
    /** Letter case and spaces in the name do not matter. */
    Optional<Shape> find(String name);

    Collection<String> names();

    /** Each shape once. */
    List<Shape> shapes();

    static List<ShapeCatalog> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(ShapeCatalog.class));
    }

    static Optional<Shape> lookUp(String name) {
        return installed().stream()
                .flatMap(catalog -> catalog.find(name).stream())
                .findFirst();
    }
}
