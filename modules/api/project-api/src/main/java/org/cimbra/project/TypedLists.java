package org.cimbra.project;

import static org.cimbra.project.Texts.TEXT;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.InputException;
import org.cimbra.base.TypedNumber;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;

/** Points and factors as people type them: {@code 0 0; 6 0; 6 4}, with {@code |} between rings, and {@code M=1; V=0.25}. */
final class TypedLists {
    private TypedLists() {}

    static Json points(Field field, String typed, Units units) {
        if (typed.strip().startsWith("[")) {
            return JsonReader.read("{\"value\": " + typed + "}").at("value").orElseThrow();
        }
        Function<String, Json> point = text -> {
            List<String> numbers = List.of(text.strip().split(",?\\s+(?![\\p{L}\\s])", -1));
            if (numbers.size() != 2) {
                throw new InputException(TEXT.get("unfit", text.strip(), TEXT.get("expected.typed-point")));
            }
            return new Json.Arr(numbers.stream()
                    .<Json>map(number -> Json.Num.of(TypedQuantity.parse(number, field.dimension(), units)))
                    .toList());
        };
        Function<String, Json> ring =
                text -> new Json.Arr(pieces(text, ";").map(point).toList());
        return field.kind() == Field.Kind.POINT
                ? point.apply(typed.replace(';', ' '))
                : field.kind() == Field.Kind.POINTS
                        ? ring.apply(typed)
                        : new Json.Arr(pieces(typed, "\\|").map(ring).toList());
    }

    static Json factors(String typed) {
        Json.Obj factors = Json.Obj.EMPTY;
        for (String term : pieces(typed, ";").toList()) {
            int equals = term.lastIndexOf('=');
            if (equals < 1) {
                throw new InputException(TEXT.get("unfit", term.strip(), TEXT.get("expected.typed-factors")));
            }
            factors = factors.with(term.substring(0, equals).strip(), TypedNumber.parse(term.substring(equals + 1)));
        }
        return factors;
    }

    private static Stream<String> pieces(String text, String separator) {
        return Stream.of(text.split(separator, -1)).filter(piece -> !piece.isBlank());
    }

    static String show(Json value) {
        if (value instanceof Json.Obj factors) {
            return factors.members().entrySet().stream()
                    .map(factor -> factor.getKey() + "=" + factor.getValue().typed())
                    .collect(Collectors.joining("; "));
        }
        boolean rings = !value.itemsAt("0", "0").isEmpty();
        return value.itemsAt().stream()
                .map(item -> rings ? show(item) : item.typed())
                .collect(Collectors.joining(rings ? " | " : "; "));
    }
}
