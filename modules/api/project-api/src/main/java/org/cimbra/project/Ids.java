package org.cimbra.project;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.document.Json;

/** Makes ids for new objects. */
public final class Ids {
    private Ids() {}

    /** The prefix with 1, 2, 3…, skipping what the objects already have. */
    public static Supplier<String> unused(String prefix, List<Json> objects) {
        Set<String> taken =
                objects.stream().flatMap(object -> object.textAt("id").stream()).collect(Collectors.toSet());
        Iterator<String> ids = Stream.iterate(1, number -> number + 1)
                .map(number -> prefix + number)
                .filter(id -> !taken.contains(id))
                .iterator();
        return ids::next;
    }
}
