package org.cimbra.norm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cimbra.base.Dimension;

/** An input of a norm, under its key in the project's {@code seismic} object. Each method returns a changed copy. */
public final class Parameter {
    /** What a parameter holds. */
    public enum Kind {
        NUMBER,
        NUMBERS,
        CHOICE,
        TEXT,
        FLAG
    }

    /** What a parameter is about. One of {@code DIRECTION} is given twice, under {@code x} and {@code y}. */
    public enum Group {
        SITE,
        BUILDING,
        DIRECTION
    }

    /** A value offered for a text parameter; {@code values} holds it, and any other parameters that go with it, by key. */
    public record Suggestion(String label, Map<String, String> values) {
        public Suggestion {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        }
    }

    private final Group group;
    private final String key;
    private final Kind kind;
    private Dimension dimension = Dimension.NONE;
    private List<String> options = List.of();
    private Supplier<List<Suggestion>> suggestions = List::of;
    private int count = 1;
    private double least = Double.MIN_VALUE;
    private double most = Double.MAX_VALUE;
    private boolean required;
    private boolean advanced;

    private Parameter(Group group, String key, Kind kind) {
        this.group = group;
        this.key = key;
        this.kind = kind;
    }

    /** A number, greater than zero unless {@link #between} says otherwise. */
    public static Parameter number(Group group, String key, Dimension dimension) {
        return new Parameter(group, key, Kind.NUMBER).with(copy -> copy.dimension = dimension);
    }

    /** So many pure numbers, labelled {@code parameter.KEY.1} and on. */
    public static Parameter numbers(Group group, String key, int count) {
        return new Parameter(group, key, Kind.NUMBERS).with(copy -> copy.count = count);
    }

    public static Parameter choice(Group group, String key, List<String> options) {
        return new Parameter(group, key, Kind.CHOICE).with(copy -> copy.options = List.copyOf(options));
    }

    /** Free text, which the norm checks itself. */
    public static Parameter text(Group group, String key) {
        return new Parameter(group, key, Kind.TEXT);
    }

    public static Parameter flag(Group group, String key) {
        return new Parameter(group, key, Kind.FLAG);
    }

    public Parameter required() {
        return with(copy -> copy.required = true);
    }

    /** Seldom needed: the form shows it on request, or when it has a value. */
    public Parameter advanced() {
        return with(copy -> copy.advanced = true);
    }

    /** The range of a number, in SI units, ends included. */
    public Parameter between(double low, double high) {
        return with(copy -> {
            copy.least = low;
            copy.most = high;
        });
    }

    public Parameter suggesting(Supplier<List<Suggestion>> offered) {
        return with(copy -> copy.suggestions = offered);
    }

    private Parameter with(Consumer<Parameter> change) {
        Parameter copy = new Parameter(group, key, kind);
        copy.dimension = dimension;
        copy.options = options;
        copy.suggestions = suggestions;
        copy.count = count;
        copy.least = least;
        copy.most = most;
        copy.required = required;
        copy.advanced = advanced;
        change.accept(copy);
        return copy;
    }

    public Group group() {
        return group;
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public Dimension dimension() {
        return dimension;
    }

    public List<String> options() {
        return options;
    }

    public List<Suggestion> suggestions() {
        return suggestions.get();
    }

    public int count() {
        return count;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isAdvanced() {
        return advanced;
    }
}
