package org.cimbra.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copy-on-write changes to a tree. What is off the path is shared with the original. */
final class JsonEdits {
    private JsonEdits() {}

    static @Nullable Json child(Json parent, String step) {
        if (parent instanceof Json.Obj object) {
            return object.members().get(step);
        }
        int index = index(step);
        return parent instanceof Json.Arr array
                        && index >= 0
                        && index < array.items().size()
                ? array.items().get(index)
                : null;
    }

    static Json set(@Nullable Json parent, List<String> path, Json value) {
        if (path.isEmpty()) {
            return value;
        }
        String step = path.get(0);
        Json changed = set(parent == null ? null : child(parent, step), path.subList(1, path.size()), value);
        if (parent instanceof Json.Arr array && index(step) >= 0) {
            List<Json> items = new ArrayList<>(array.items());
            if (index(step) < items.size()) {
                items.set(index(step), changed);
            } else {
                items.add(changed);
            }
            return new Json.Arr(items);
        }
        Map<String, Json> members = new LinkedHashMap<>(parent instanceof Json.Obj old ? old.members() : Map.of());
        members.put(step, changed);
        return new Json.Obj(members);
    }

    /** The path must exist. */
    static Json remove(Json parent, List<String> path) {
        String step = path.get(0);
        if (path.size() > 1) {
            Json changed = remove(Objects.requireNonNull(child(parent, step)), path.subList(1, path.size()));
            if (parent instanceof Json.Arr || !changed.equals(Json.Obj.EMPTY)) {
                return set(parent, List.of(step), changed);
            }
        }
        if (parent instanceof Json.Arr array) {
            List<Json> items = new ArrayList<>(array.items());
            items.remove(index(step));
            return new Json.Arr(items);
        }
        Map<String, Json> members = new LinkedHashMap<>(((Json.Obj) parent).members());
        members.remove(step);
        return new Json.Obj(members);
    }

    private static int index(String step) {
        boolean digits = !step.isEmpty() && step.length() < 9 && step.chars().allMatch(c -> c >= '0' && c <= '9');
        return digits ? Integer.parseInt(step) : -1;
    }
}
