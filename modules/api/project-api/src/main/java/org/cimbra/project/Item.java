package org.cimbra.project;

import static org.cimbra.project.Texts.TEXT;

import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Spelling;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonWriter;
import org.cimbra.model.Vector3;

/** One object of the project, read key by key into SI. A bad value throws an error that names the object and the key. */
public final class Item {
    private static final int MOST_OBJECTS = 200_000;
    private static final double LARGEST = 1e30;

    private final Part part;
    private final Json.Obj json;
    private final Text name;
    private final String[] place;
    private final Units units;
    private final Findings findings;

    private Item(Part part, Json.Obj json, Text name, String[] place, Units units, Findings findings) {
        this.part = part;
        this.json = json;
        this.name = name;
        this.place = place;
        this.units = units;
        this.findings = findings;
    }

    public static Item project(Json.Obj json, Units units, Findings findings) {
        return project(ModelParts.PROJECT, json, units, findings);
    }

    /** The project, read by other keys than the building's. */
    public static Item project(Part keys, Json.Obj json, Units units, Findings findings) {
        return new Item(keys, json, ModelParts.PROJECT.singular(), new String[0], units, findings);
    }

    /** The one object under a key, which is empty where it is absent. */
    public Item object(Part kind) {
        Json value = find(kind.key()).orElse(Json.Obj.EMPTY);
        if (!(value instanceof Json.Obj object)) {
            throw wrong(kind.key(), value, TEXT.get("expected.object"));
        }
        Item item = new Item(kind, object, kind.singular(), new String[] {kind.key()}, units, findings);
        item.checkKeys();
        return item;
    }

    /** Reads each object of a list. One that is wrong is reported, and the others are still read. */
    public void each(Part kind, Consumer<Item> reader) {
        List<Json> objects = list(kind.key());
        if (objects.size() > MOST_OBJECTS) {
            throw error("too-large", TEXT.get("too-many", kind.key(), objects.size(), MOST_OBJECTS));
        }
        for (int i = 0; i < objects.size(); i++) {
            try {
                if (!(objects.get(i) instanceof Json.Obj object)) {
                    throw invalid(TEXT.get("not-an-object", kind.key(), i + 1));
                }
                Item item = child(kind, object, i + 1);
                item.checkKeys();
                reader.accept(item);
            } catch (InputException e) {
                e.diagnostics().forEach(findings);
            }
        }
    }

    private Item child(Part kind, Json.Obj object, int number) {
        Optional<String> id = object.textAt("id");
        Text own = display -> kind.singular().in(display)
                + id.map(text -> " \"" + text + "\"").orElse(" " + number);
        return part.key().equals(Part.PROJECT_KEY)
                ? new Item(kind, object, own, new String[] {kind.key(), id.orElse("#" + number)}, units, findings)
                : new Item(kind, object, Text.join(", ", List.of(name, own)), place, units, findings);
    }

    public void checkKeys() {
        json.members().forEach((key, value) -> {
            if (!part.isGroup(key)) {
                warnIfUnknown(key);
            } else if (value instanceof Json.Obj group) {
                group.members().keySet().forEach(inner -> warnIfUnknown(key + "." + inner));
            } else if (!(value instanceof Json.Null)) {
                throw wrong(key, value, TEXT.get("expected.object"));
            }
        });
    }

    private void warnIfUnknown(String key) {
        if (!part.keys().contains(key)) {
            boolean listed = findings.hasRoomFor(Diagnostic.Severity.WARNING, "unknown-key");
            warn(
                    "unknown-key",
                    TEXT.get("unknown-key", key, listed ? Spelling.suggestion(key, part.keys()) : Text.EMPTY));
        } else if (key.contains(".") && json.members().containsKey(key)) {
            throw invalid(TEXT.get("dotted-key", key));
        }
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    public String text(String key) {
        Json value = require(key);
        if (value instanceof Json.Str text && !text.value().isBlank()) {
            return text.value();
        }
        throw wrong(key, value, TEXT.get("expected.text"));
    }

    /** Free text, which may be blank or absent, or a number written without quotes. */
    public String remark(String key) {
        Json value = find(key).orElse(new Json.Str(""));
        if (value instanceof Json.Str || value instanceof Json.Num) {
            return value.typed();
        }
        throw wrong(key, value, TEXT.get("expected.text"));
    }

    public double number(String key) {
        Field field = part.field(key);
        Json value = require(key);
        double number = plainNumber(key, value);
        if (field.kind() == Field.Kind.POSITIVE && number <= 0) {
            throw wrong(key, value, TEXT.get("expected.positive"));
        }
        if (field.kind() == Field.Kind.NOT_NEGATIVE && number < 0) {
            throw wrong(key, value, TEXT.get("expected.not-negative"));
        }
        return units.toSi(number, field.dimension());
    }

    /** A whole number from one up to a limit. */
    public int count(String key, int absent, int most) {
        double count = number(key, absent);
        if (count != Math.rint(count) || count < 1 || count > most) {
            throw wrong(key, require(key), TEXT.get("expected.count", most));
        }
        return (int) count;
    }

    /** A list of {@code [x, y]} lengths, as points at zero elevation. */
    public List<Vector3> points(String key) {
        return list(key).stream().map(point -> point(key, point)).toList();
    }

    /** The same for a list that lies within a key. */
    public List<Vector3> points(String key, Json written) {
        if (!(written instanceof Json.Arr list)) {
            throw wrong(key, written, TEXT.get("expected.list"));
        }
        return list.items().stream().map(point -> point(key, point)).toList();
    }

    public Vector3 point(String key) {
        return point(key, require(key));
    }

    private Vector3 point(String key, Json written) {
        if (!(written instanceof Json.Arr pair) || pair.items().size() != 2) {
            throw wrong(key, written, TEXT.get("expected.point"));
        }
        return new Vector3(
                        plainNumber(key, pair.items().get(0)),
                        plainNumber(key, pair.items().get(1)),
                        0)
                .times(units.length().metres());
    }

    public double number(String key, double absent) {
        return has(key) ? number(key) : absent;
    }

    /** Three numbers, each zero where it is absent. */
    public Vector3 vector(String x, String y, String z) {
        return new Vector3(number(x, 0), number(y, 0), number(z, 0));
    }

    public double plainNumber(String key, Json value) {
        if (value instanceof Json.Num number && Math.abs(number.value()) <= LARGEST) {
            return number.value();
        }
        throw wrong(key, value, TEXT.get("expected.number"));
    }

    public boolean flag(String key) {
        Json value = find(key).orElse(new Json.Bool(false));
        if (value instanceof Json.Bool flag) {
            return flag.value();
        }
        throw wrong(key, value, TEXT.get("expected.flag"));
    }

    /** The chosen word as the format spells it. */
    public String choice(String key) {
        return word(key, require(key));
    }

    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return Enum.valueOf(type, choice(key).toUpperCase(Locale.ROOT));
    }

    public boolean chooses(String key, String word) {
        return has(key) && choice(key).equals(word);
    }

    public <E extends Enum<E>> Set<E> choices(String key, Class<E> type) {
        Set<E> chosen = EnumSet.noneOf(type);
        for (Json item : list(key)) {
            chosen.add(Enum.valueOf(type, word(key, item).toUpperCase(Locale.ROOT)));
        }
        return chosen;
    }

    public List<Json> list(String key) {
        Json value = find(key).orElse(null);
        if (value != null && !(value instanceof Json.Arr)) {
            throw wrong(key, value, TEXT.get("expected.list"));
        }
        return value instanceof Json.Arr array ? array.items() : List.of();
    }

    /** An object of pure numbers by name. */
    public Map<String, Double> factors(String key) {
        Json value = find(key).orElse(Json.Obj.EMPTY);
        if (!(value instanceof Json.Obj object)) {
            throw wrong(key, value, TEXT.get("expected.object"));
        }
        Map<String, Double> factors = new LinkedHashMap<>();
        object.members().forEach((id, factor) -> factors.put(id, plainNumber(key + "." + id, factor)));
        return factors;
    }

    public Json require(String key) {
        return find(key).orElseThrow(() -> invalid(TEXT.get("missing-key", key)));
    }

    /** The error for an id that is not among the known ones. */
    public InputException unknown(String key, String id, Text list, Collection<String> known) {
        boolean listed = findings.hasRoomFor(Diagnostic.Severity.ERROR, "unknown-reference");
        return error(
                "unknown-reference",
                TEXT.get("unknown-reference", key, id, list, listed ? Spelling.suggestion(id, known) : Text.EMPTY));
    }

    public InputException invalid(Text problem) {
        return error("invalid-input", problem);
    }

    public InputException error(String code, Text problem) {
        return new InputException(
                Diagnostic.error(code, TEXT.get("about", name, problem)).at(place));
    }

    public void warn(String code, Text problem) {
        findings.accept(warning(code, problem));
    }

    public Diagnostic warning(String code, Text problem) {
        return Diagnostic.warning(code, TEXT.get("about", name, problem)).at(place);
    }

    /** The object as it is written. */
    public Json.Obj json() {
        return json;
    }

    public InputException wrong(String key, Json value, Text expected) {
        String written = JsonWriter.write(value).replaceAll("\\s+", " ").strip();
        return invalid(TEXT.get(
                "wrong-value", key, written.length() > 40 ? written.substring(0, 40) + "…" : written, expected));
    }

    private String word(String key, Json value) {
        List<String> words = part.field(key).choices();
        String typed = value instanceof Json.Str text ? text.value().strip() : "";
        return words.stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> wrong(key, value, TEXT.get("expected.choice", words)));
    }

    private Optional<Json> find(String key) {
        return key.indexOf('.') < 0 ? json.at(key) : json.at(Json.path(key));
    }
}
