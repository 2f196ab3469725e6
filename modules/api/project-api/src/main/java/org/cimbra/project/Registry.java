package org.cimbra.project;

import static org.cimbra.project.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cimbra.base.InputException;

/** The objects of one list by id. A reference to an object that was itself refused raises no second error. */
public final class Registry<T> {
    private final Part part;
    private final Set<String> declared = new LinkedHashSet<>();
    private final Map<String, T> read = new LinkedHashMap<>();

    public Registry(Part part) {
        this.part = part;
    }

    public void readFrom(Item project, Function<Item, T> reader) {
        project.each(part, item -> {
            String id = item.text("id");
            if (!declared.add(id)) {
                throw item.invalid(TEXT.get("duplicate-id"));
            }
            read.put(id, reader.apply(item));
        });
    }

    /** The object that a key of another one names. */
    public T namedBy(Item item, String key) {
        return get(item, key, item.text(key));
    }

    public T get(Item item, String key, String id) {
        T found = read.get(id);
        if (found == null) {
            throw declared.contains(id)
                    ? new InputException(List.of())
                    : item.unknown(key, id, part.plural(), declared);
        }
        return found;
    }

    public boolean declares(String id) {
        return declared.contains(id);
    }

    public int size() {
        return read.size();
    }

    public List<T> values() {
        return List.copyOf(read.values());
    }
}
