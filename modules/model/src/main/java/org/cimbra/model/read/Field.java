package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;

/**
 * A key of the project format. The reader and the property sheet both go by it.
 *
 * @param key with a dot where it lies inside another key
 * @param choices the words allowed in a {@link Kind#CHOICE} or {@link Kind#CHOICES}
 */
public record Field(String key, Kind kind, Dimension dimension, List<String> choices) {
    /** What a key holds. {@code NESTED} is a list or object with a reader of its own. */
    public enum Kind {
        TEXT,
        NUMBER,
        POSITIVE,
        NOT_NEGATIVE,
        FLAG,
        CHOICE,
        CHOICES,
        NESTED
    }

    static Field text(String key) {
        return new Field(key, Kind.TEXT, Dimension.NONE, List.of());
    }

    static Field number(String key, Dimension dimension) {
        return new Field(key, Kind.NUMBER, dimension, List.of());
    }

    static Field positive(String key, Dimension dimension) {
        return new Field(key, Kind.POSITIVE, dimension, List.of());
    }

    static Field notNegative(String key, Dimension dimension) {
        return new Field(key, Kind.NOT_NEGATIVE, dimension, List.of());
    }

    static Field flag(String key) {
        return new Field(key, Kind.FLAG, Dimension.NONE, List.of());
    }

    static Field choice(String key, String words) {
        return new Field(key, Kind.CHOICE, Dimension.NONE, List.of(words.split(" ", -1)));
    }

    static Field choices(String key, String words) {
        return new Field(key, Kind.CHOICES, Dimension.NONE, List.of(words.split(" ", -1)));
    }

    static Field nested(String key) {
        return new Field(key, Kind.NESTED, Dimension.NONE, List.of());
    }

    public Text label() {
        return TEXT.has("field." + key) ? TEXT.get("field." + key) : Text.of(key);
    }
}
