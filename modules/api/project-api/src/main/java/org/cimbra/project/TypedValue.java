package org.cimbra.project;

import static org.cimbra.project.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Spelling;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.document.JsonWriter;

/** Reads a field's value as a person types or pastes it. */
public final class TypedValue {
    private static final Set<String> YES = Set.of("true", "yes", "si", "x", "1", "verdadero");
    private static final Set<String> NO = Set.of("false", "no", "0", "falso");
    private static final List<Locale> LANGUAGES = List.of(Display.SPANISH, Locale.ENGLISH);

    private TypedValue() {}

    /** A number may have a unit of its own, and a choice may be its label in either language. Throws {@link InputException}. */
    public static Json parse(Field field, String typed, Display display) {
        return switch (field.kind()) {
            case NUMBER, POSITIVE, NOT_NEGATIVE -> number(field, typed, display.units());
            case FLAG -> flag(typed);
            case CHOICE -> new Json.Str(choice(field, typed, display));
            case CHOICES ->
                new Json.Arr(Stream.of(typed.strip().split("[\\s,;]+", -1))
                        .<Json>map(word -> new Json.Str(choice(field, word, display)))
                        .toList());
            case TEXT -> new Json.Str(typed);
            case POINT, POINTS, RINGS -> TypedLists.points(field, typed, display.units());
            case FACTORS -> TypedLists.factors(typed);
            case NESTED ->
                JsonReader.read("{\"value\": " + typed + "}").at("value").orElse(new Json.Null());
        };
    }

    /** The same for a project whose units may not be the reader's. */
    public static Json parse(Field field, String typed, Display display, Units stored) {
        return converted(parse(field, typed, display), field.dimension(), display.units(), stored, 13);
    }

    public static String show(Field field, Json value, Display display, Units stored) {
        return show(field, converted(value, field.dimension(), stored, display.units(), 7), display);
    }

    private static Json converted(Json value, Dimension dimension, Units from, Units to, int digits) {
        double factor = to.fromSi(from.toSi(1, dimension), dimension);
        if (factor != 1 && value instanceof Json.Num number && Double.isFinite(number.value() * factor)) {
            return Json.Num.of(new BigDecimal(number.value() * factor, new MathContext(digits)).doubleValue());
        }
        return value instanceof Json.Arr list
                ? new Json.Arr(list.items().stream()
                        .map(item -> converted(item, dimension, from, to, digits))
                        .toList())
                : value;
    }

    /** The text that {@link #parse} reads back as the value. */
    public static String show(Field field, Json value, Display display) {
        if (value instanceof Json.Bool flag) {
            return TEXT.get(flag.value() ? "yes" : "no").in(display);
        }
        return switch (field.kind()) {
            case CHOICE -> field.labelOf(value.typed()).in(display);
            case NESTED -> JsonWriter.oneLine(value);
            case POINTS, RINGS, FACTORS -> TypedLists.show(value);
            default -> value.typed();
        };
    }

    private static Json number(Field field, String typed, Units units) {
        double value = TypedQuantity.parse(typed, field.dimension(), units);
        if ((field.kind() == Field.Kind.POSITIVE && value <= 0)
                || (field.kind() == Field.Kind.NOT_NEGATIVE && value < 0)) {
            throw unfit(
                    typed,
                    TEXT.get(field.kind() == Field.Kind.POSITIVE ? "expected.positive" : "expected.not-negative"));
        }
        return Json.Num.of(value);
    }

    private static Json flag(String typed) {
        String word = Spelling.fold(typed);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw unfit(typed, TEXT.get("expected.yes-or-no"));
        }
        return new Json.Bool(YES.contains(word));
    }

    private static String choice(Field field, String typed, Display display) {
        if (field.choices().contains(typed)) {
            return typed;
        }
        String folded = Spelling.fold(typed);
        for (String word : field.choices()) {
            if (Spelling.fold(word).equals(folded)
                    || LANGUAGES.stream()
                            .anyMatch(language -> Spelling.fold(
                                            field.labelOf(word).in(new Display(language, display.units())))
                                    .equals(folded))) {
                return word;
            }
        }
        List<String> known = Stream.concat(
                        field.choices().stream(), field.choiceLabels().stream().map(label -> label.in(display)))
                .toList();
        throw field.choices().size() <= 12
                ? unfit(typed, TEXT.get("expected.choice", field.choiceLabels()))
                : new InputException(TEXT.get("not-listed", typed, Spelling.suggestion(typed, known)));
    }

    private static InputException unfit(String typed, Text expected) {
        return new InputException(TEXT.get("unfit", typed, expected));
    }
}
