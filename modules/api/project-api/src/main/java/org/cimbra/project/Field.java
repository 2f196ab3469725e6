package org.cimbra.project;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Messages;
import org.cimbra.base.Text;
import org.cimbra.document.Json;

/**
 * A key of the project format. The reader, the forms, the edits that keep references whole and the JSON Schema all go by it.
 *
 * @param key with a dot where it lies inside another key
 * @param choices the words allowed in a {@link Kind#CHOICE} or {@link Kind#CHOICES}
 * @param target what its value holds or names
 * @param schema what the JSON Schema says of it beyond its kind
 */
public record Field(
        String key,
        Kind kind,
        Dimension dimension,
        List<String> choices,
        Text label,
        List<Text> choiceLabels,
        Target target,
        Schema schema) {

    private Field(String key, Kind kind, Dimension dimension, List<String> choices) {
        this(
                key,
                kind,
                dimension,
                choices,
                Text.of(key),
                choices.stream().map(Text::of).toList(),
                new Target.None(),
                Schema.USUAL);
    }

    /** {@code keywords} replace or add to those that follow from the field's kind. */
    public record Schema(boolean required, Json.Obj keywords) {
        static final Schema USUAL = new Schema(false, Json.Obj.EMPTY);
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

    /** Free text, which may be blank or a number written without quotes. */
    public static Field remark(String key) {
        return text(key).restricted("'type': ['string', 'number'], 'minLength': 0");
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
        return new Field(
                key, Kind.CHOICE, Dimension.NONE, words, Text.of(key), labels, new Target.None(), Schema.USUAL);
    }

    /** The list of objects under a part's key. */
    public static Field list(Part part) {
        return list(part.key(), () -> part);
    }

    /** A list whose part is made only when it is needed, because it is costly or depends on what is installed. */
    public static Field list(String key, Supplier<Part> part) {
        return nested(key).holding(new Target.Objects(part, true));
    }

    /** The one object under a part's key. */
    public static Field object(Part part) {
        return object(part.key(), () -> part);
    }

    public static Field object(String key, Supplier<Part> part) {
        return nested(key).holding(new Target.Objects(part, false));
    }

    /** The name of another file, from the project's folder. */
    public static Field file(String key) {
        return text(key).holding(new Target.File());
    }

    /** Holds an id of a list, and keeps that object from being deleted. */
    public Field uses(String list) {
        return holding(new Target.Ids(List.of(list), false));
    }

    /** Holds an id of one of some lists, or factors by such ids, and goes when that object is deleted. */
    public Field dependsOn(String... lists) {
        return holding(new Target.Ids(List.of(lists), true));
    }

    private Field holding(Target held) {
        return new Field(key, kind, dimension, choices, label, choiceLabels, held, schema);
    }

    public Field required() {
        return new Field(key, kind, dimension, choices, label, choiceLabels, target, new Schema(true, schema.keywords));
    }

    /** With further keywords of JSON Schema, written with single quotes as in <code>'maximum': 0.5</code>. */
    public Field restricted(String keywords) {
        return new Field(
                key,
                kind,
                dimension,
                choices,
                label,
                choiceLabels,
                target,
                new Schema(schema.required, ProjectSchema.keywords(keywords)));
    }

    /** The same key under another name. */
    public Field named(String other) {
        return new Field(other, kind, dimension, choices, label, choiceLabels, target, schema);
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER || kind == Kind.POSITIVE || kind == Kind.NOT_NEGATIVE;
    }

    /** The same key under a label from elsewhere. */
    public Field labelled(Text other) {
        return new Field(key, kind, dimension, choices, other, choiceLabels, target, schema);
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
                        .toList(),
                target,
                schema);
    }
}
