package org.cimbra.project;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Messages;
import org.cimbra.base.Text;

/**
 * A key of the project format. The reader and the property sheet both go by it.
 *
 * @param key with a dot where it lies inside another key
 * @param choices the words allowed in a {@link Kind#CHOICE} or {@link Kind#CHOICES}
 */
public record Field(
        String key, Kind kind, Dimension dimension, List<String> choices, Text label, List<Text> choiceLabels) {
    private Field(String key, Kind kind, Dimension dimension, List<String> choices) {
        this(
                key,
                kind,
                dimension,
                choices,
                Text.of(key),
                choices.stream().map(Text::of).toList());
    }
    /** What a key holds. {@code POINT} is {@code [x, y]}, {@code POINTS} a list of those and {@code RINGS} a list of such lists.
     * {@code FACTORS} are numbers by id. {@code NESTED} is a list or object with a reader of its own. */
    public enum Kind {
        TEXT,
        NUMBER,
        POSITIVE,
        NOT_NEGATIVE,
        FLAG,
        CHOICE,
        CHOICES,
        POINT,
        POINTS,
        RINGS,
        FACTORS,
        NESTED
    }

    public static Field text(String key) {
        return new Field(key, Kind.TEXT, Dimension.NONE, List.of());
    }

    public static Field number(String key, Dimension dimension) {
        return new Field(key, Kind.NUMBER, dimension, List.of());
    }

    public static Field positive(String key, Dimension dimension) {
        return new Field(key, Kind.POSITIVE, dimension, List.of());
    }

    public static Field notNegative(String key, Dimension dimension) {
        return new Field(key, Kind.NOT_NEGATIVE, dimension, List.of());
    }

    public static Field flag(String key) {
        return new Field(key, Kind.FLAG, Dimension.NONE, List.of());
    }

    public static Field choice(String key, String words) {
        return new Field(key, Kind.CHOICE, Dimension.NONE, List.of(words.split(" ", -1)));
    }

    public static Field choices(String key, String words) {
        return new Field(key, Kind.CHOICES, Dimension.NONE, List.of(words.split(" ", -1)));
    }

    public static Field nested(String key) {
        return new Field(key, Kind.NESTED, Dimension.NONE, List.of());
    }

    /** A point, points or rings. */
    public static Field points(String key, Kind kind, Dimension dimension) {
        return new Field(key, kind, dimension, List.of());
    }

    public static Field factors(String key) {
        return new Field(key, Kind.FACTORS, Dimension.NONE, List.of());
    }

    /** One of some words, each with its own label. */
    public static Field choice(String key, List<String> words, List<Text> labels) {
        return new Field(key, Kind.CHOICE, Dimension.NONE, words, Text.of(key), labels);
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER || kind == Kind.POSITIVE || kind == Kind.NOT_NEGATIVE;
    }

    /** The same key under a label from elsewhere. */
    public Field labelled(Text other) {
        return new Field(key, kind, dimension, choices, other, choiceLabels);
    }

    public Text labelOf(String choice) {
        return choices.contains(choice) ? choiceLabels.get(choices.indexOf(choice)) : Text.of(choice);
    }

    /** By {@code field.PART.KEY} or else {@code field.KEY}, and for a choice by that and {@code .WORD}. */
    Field labelledBy(Messages words, String part) {
        Function<String, Optional<Text>> find = name -> Stream.of("field." + part + "." + name, "field." + name)
                .filter(words::has)
                .findFirst()
                .map(words::get);
        return new Field(
                key,
                kind,
                dimension,
                choices,
                find.apply(key).orElse(label),
                choices.stream()
                        .map(word -> find.apply(key + "." + word).orElse(labelOf(word)))
                        .toList());
    }
}
