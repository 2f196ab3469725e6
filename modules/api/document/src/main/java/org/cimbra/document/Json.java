package org.cimbra.document;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.TypedNumber;

/** An immutable JSON value. */
public sealed interface Json {
    /** An object, with its keys in the file's order. */
    record Obj(Map<String, Json> members) implements Json {
        public static final Obj EMPTY = new Obj(Map.of());

        public Obj {
            members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
        }

        /** A copy with the value at the path, which is created as needed. A number in the path indexes an array. */
        public Obj with(List<String> path, Json value) {
            return (Obj) JsonEdits.set(this, path, value);
        }

        public Obj with(String key, String text) {
            return with(List.of(key), new Str(text));
        }

        public Obj with(String key, double number) {
            return with(List.of(key), Num.of(number));
        }

        public Obj with(String key, Json value) {
            return with(List.of(key), value);
        }

        /** A copy with all the keys of another object. */
        public Obj with(Obj other) {
            Map<String, Json> all = new LinkedHashMap<>(members);
            all.putAll(other.members);
            return new Obj(all);
        }

        /** A copy with more items at the end of the list at the path. */
        public Obj adding(List<String> path, List<? extends Json> more) {
            return more.isEmpty()
                    ? this
                    : with(
                            path,
                            new Arr(Stream.<Json>concat(itemsAt(path.toArray(String[]::new)).stream(), more.stream())
                                    .toList()));
        }

        /** A copy without the value at the path, nor the objects that this leaves empty. */
        public Obj without(List<String> path) {
            return at(path).isEmpty() ? this : (Obj) JsonEdits.remove(this, path);
        }
    }

    /** An array. */
    record Arr(List<Json> items) implements Json {
        public Arr {
            items = List.copyOf(items);
        }

        public static Arr ofTexts(List<String> texts) {
            return new Arr(texts.stream().<Json>map(Str::new).toList());
        }
    }

    /** A number, kept as it was written so that a save changes no digit. */
    record Num(String literal) implements Json {
        public static Num of(double value) {
            return new Num(TypedNumber.write(value));
        }

        public double value() {
            return Double.parseDouble(literal);
        }
    }

    /** A string. */
    record Str(String value) implements Json {}

    /** True or false. */
    record Bool(boolean value) implements Json {}

    /** An explicit null, which reads as absent. */
    record Null() implements Json {}

    default Optional<Json> at(List<String> path) {
        Json here = this;
        for (String step : path) {
            Json next = JsonEdits.child(here, step);
            if (next == null || next instanceof Null) {
                return Optional.empty();
            }
            here = next;
        }
        return Optional.of(here);
    }

    default Optional<Json> at(String... path) {
        return at(Arrays.asList(path));
    }

    /** The string at the path, if there is one. */
    default Optional<String> textAt(String... path) {
        return at(path).filter(Str.class::isInstance).map(value -> ((Str) value).value());
    }

    /** The object at the path, or an empty one. */
    default Obj objectAt(List<String> path) {
        return at(path).orElse(null) instanceof Obj object ? object : Obj.EMPTY;
    }

    /** The items of the array at the path, or none. */
    default List<Json> itemsAt(String... path) {
        return at(path).orElse(null) instanceof Arr array ? array.items() : List.of();
    }

    /** The value as a person would type it in a field. */
    default String typed() {
        if (this instanceof Arr array) {
            return array.items().stream().map(Json::typed).collect(Collectors.joining(" "));
        }
        return this instanceof Str text ? text.value() : JsonWriter.oneLine(this);
    }

    /** The steps of a path written with dots. */
    static List<String> path(String dotted) {
        return List.of(dotted.split("\\.", -1));
    }
}
