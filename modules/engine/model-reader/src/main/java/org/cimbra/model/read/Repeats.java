package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;

/** Gathers the diagnostics of each kind into one: the first in full, then a count of the other objects and a few of their ids. */
public final class Repeats {
    private static final int MOST_NAMED = 5;

    private record Group(Diagnostic first, Set<String> ids) {}

    private final Map<String, Group> groups = new LinkedHashMap<>();

    /** {@code id} names the object at fault. */
    public void add(String kind, String id, Diagnostic diagnostic) {
        groups.computeIfAbsent(kind, key -> new Group(diagnostic, new LinkedHashSet<>()))
                .ids
                .add(id);
    }

    /** For a diagnostic whose place is the object at fault. */
    public void add(String kind, Diagnostic diagnostic) {
        add(kind, diagnostic.place().get(diagnostic.place().size() - 1), diagnostic);
    }

    public void report(Consumer<Diagnostic> findings) {
        for (Group group : groups.values()) {
            Diagnostic first = group.first;
            int others = group.ids.size() - 1;
            List<String> named = group.ids.stream()
                    .skip(1)
                    .limit(MOST_NAMED)
                    .map(id -> '"' + id + '"')
                    .toList();
            Text message = others == 0
                    ? first.message()
                    : TEXT.get(others > MOST_NAMED ? "repeats.many" : "repeats", first.message(), others, named);
            findings.accept(new Diagnostic(first.severity(), first.code(), message, first.place()));
        }
    }
}
