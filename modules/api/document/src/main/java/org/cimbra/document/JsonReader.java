package org.cimbra.document;

import static org.cimbra.document.Texts.TEXT;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;

/** Parses JSON text into a tree, and explains a syntax error by its line and its likely cause. */
public final class JsonReader {
    private static final int DEEPEST = 64;
    private static final int MOST_VALUES = 3_000_000;
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonParser parser;
    private int values;

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    /** Throws {@link InputException} unless the text is exactly one JSON object. */
    public static Json.Obj read(String text) {
        if (text.length() > 2 * MOST_VALUES) {
            countValues(text);
        }
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                return new JsonReader(parser).document();
            } catch (JsonProcessingException e) {
                JsonLocation where = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
                throw new InputException(syntaxError(text, where));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses too many before any takes memory. */
    private static void countValues(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            JsonReader counter = new JsonReader(parser);
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() || token.isStructStart()) {
                    counter.count(1);
                }
            }
        } catch (IOException syntax) {
            // Reading it will find the same fault, and explain it.
        }
    }

    private void count(int depth) {
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            throw new InputException(
                    Diagnostic.error("too-large", TEXT.get("too-many-values", line(), DEEPEST, MOST_VALUES)));
        }
    }

    private Json.Obj document() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new InputException(TEXT.get("not-an-object"));
        }
        Json.Obj root = object(1);
        if (parser.nextToken() != null) {
            throw new InputException(TEXT.get("text-after-end", line()));
        }
        return root;
    }

    private Json value(int depth) throws IOException {
        count(depth);
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_STRING -> new Json.Str(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json.Num(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> new Json.Bool(parser.getBooleanValue());
            default -> new Json.Null();
        };
    }

    private Json.Obj object(int depth) throws IOException {
        Map<String, Json> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (members.containsKey(key)) {
                throw new InputException(TEXT.get("duplicate-key", line(), key));
            }
            parser.nextToken();
            members.put(key, value(depth + 1));
        }
        return new Json.Obj(members);
    }

    private Json.Arr array(int depth) throws IOException {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new Json.Arr(items);
    }

    private int line() {
        return parser.currentLocation().getLineNr();
    }

    private static Text syntaxError(String text, JsonLocation where) {
        int offset = (int) Math.max(0, Math.min(where.getCharOffset(), text.length()));
        String near = text.substring(Math.max(0, offset - 24), Math.min(text.length(), offset + 12));
        Text cause;
        if (text.substring(offset).isBlank() && !text.stripTrailing().endsWith("}")) {
            cause = TEXT.get("cause.truncated");
        } else if (near.contains("<<<<") || near.contains(">>>>")) {
            cause = TEXT.get("cause.merge");
        } else if (near.matches("(?s).*[“”‘’'].*")) {
            cause = TEXT.get("cause.quotes");
        } else if (near.matches("(?s).*:\\s*-?\\d+,\\d.*")) {
            cause = TEXT.get("cause.decimal-comma");
        } else if (near.matches("(?s).*,\\s*[}\\]].*")) {
            cause = TEXT.get("cause.trailing-comma");
        } else if (near.contains("NaN") || near.contains("Infinity")) {
            cause = TEXT.get("cause.not-a-number");
        } else if (near.contains("//") || near.contains("/*")) {
            cause = TEXT.get("cause.comment");
        } else {
            cause = TEXT.get("cause.other");
        }
        return TEXT.get(
                "syntax",
                where.getLineNr(),
                where.getColumnNr(),
                near.replaceAll("[\\s\\p{C}]+", " ").strip(),
                cause);
    }
}
