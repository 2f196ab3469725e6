package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that the file says under one keyword and name. It remembers which keys were read, so that the rest can be reported. */
final class Entry {
    private record Place(Statement statement, int index) {}

    final List<Statement> statements = new ArrayList<>();
    private final int names;
    private final Map<String, Place> values = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();

    Entry(int names) {
        this.names = names;
    }

    Entry add(Statement statement) {
        statements.add(statement);
        statement.keys(names).forEach((key, index) -> values.put(key, new Place(statement, index)));
        return this;
    }

    Statement first() {
        return statements.get(0);
    }

    int line() {
        return statements.isEmpty() ? 0 : first().line();
    }

    String name() {
        return first().text(0);
    }

    /** The second name of an assignment. */
    String story() {
        return first().text(1);
    }

    /** The first of some spellings that is there. */
    private Optional<Place> find(String keys) {
        List<String> spellings = List.of(keys.split(" ", -1));
        read.addAll(spellings);
        return spellings.stream().map(values::get).filter(Objects::nonNull).findFirst();
    }

    boolean has(String keys) {
        return find(keys).isPresent();
    }

    String text(String keys) {
        return find(keys).map(place -> place.statement.text(place.index)).orElse("");
    }

    /** In capitals. */
    String word(String keys) {
        return text(keys).toUpperCase(Locale.ROOT);
    }

    boolean isYes(String keys) {
        return word(keys).equals("YES");
    }

    double number(String keys, double absent) {
        return find(keys).map(place -> place.statement.number(place.index)).orElse(absent);
    }

    double number(String keys) {
        return find(keys)
                .map(place -> place.statement.number(place.index))
                .orElseThrow(() -> first().error(TEXT.get("missing-key", first().keyword(), keys.split(" ", -1)[0])));
    }

    /** Each statement on its own, for keys that repeat. */
    Stream<Entry> each() {
        read.addAll(values.keySet());
        return statements.stream().map(statement -> new Entry(names).add(statement));
    }

    /** With their lines; none if nothing uses the entry. */
    Map<String, Integer> unread() {
        Map<String, Integer> lines = new LinkedHashMap<>();
        values.forEach((key, place) -> {
            boolean idle = place.index < place.statement.tokens().size()
                    && place.statement.text(place.index).matches("(?i)0|no|none");
            if (!read.isEmpty() && !read.contains(key) && !idle) {
                lines.put(key, place.statement.line());
            }
        });
        return lines;
    }
}
