package org.cimbra.analysis.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.base.Text;

/** The values of one designed object, in the order in which they were worked out. */
public record ItemValues(List<TracedValue> own) {
    public Optional<TracedValue> find(String name) {
        for (TracedValue value : own) {
            if (value.name().equals(name)) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    /** A value for a table: blank if the object has none. */
    public Text cell(String name) {
        return find(name).<Text>map(value -> value).orElse(Text.EMPTY);
    }

    /** The whole calculation: each value after the shared ones that its formula takes. */
    public List<TracedValue> withInputs() {
        Map<String, TracedValue> all = new LinkedHashMap<>();
        own.forEach(value -> collect(value, all));
        return List.copyOf(all.values());
    }

    private static void collect(TracedValue value, Map<String, TracedValue> all) {
        if (!all.containsKey(value.id())) {
            if (value.scope().module().isPresent()) {
                value.formula().ifPresent(formula -> formula.inputs().forEach(input -> collect(input, all)));
            }
            all.put(value.id(), value);
        }
    }
}
