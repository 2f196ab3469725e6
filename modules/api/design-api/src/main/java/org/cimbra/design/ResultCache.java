package org.cimbra.design;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Slow results by what they were made from. One that two analyses in a row do not ask for is forgotten. */
public final class ResultCache {
    private volatile Map<Object, Object> recent = new ConcurrentHashMap<>();
    private volatile Map<Object, Object> older = Map.of();

    /** The key must hold everything that the result depends on. */
    public <T> T get(List<Object> key, Class<T> type, Supplier<T> work) {
        Object known = recent.getOrDefault(key, older.get(key));
        T value = known == null ? work.get() : type.cast(known);
        recent.put(key, value);
        return value;
    }

    public void turn() {
        if (!recent.isEmpty()) {
            older = recent;
            recent = new ConcurrentHashMap<>();
        }
    }
}
