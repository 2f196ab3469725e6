package org.cimbra.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.base.Messages;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;

/** A kind of object in the project format, with the key of its list and its own keys. */
public final class Part {
    static final String PROJECT_KEY = "project";

    private final String key;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Set<String> groups = new HashSet<>();

    private final Messages words;
    private final Json.Obj schema;

    /** Its wording has {@code part.KEY}, {@code parts.KEY} and any {@code field.NAME}. */
    public Part(Messages words, String key, Field... fields) {
        this(words, key, Json.Obj.EMPTY, List.of(fields));
    }

    private Part(Messages words, String key, Json.Obj schema, Collection<Field> fields) {
        this.words = words;
        this.schema = schema;
        this.key = key;
        for (Field field : fields) {
            this.fields.put(field.key(), field.labelledBy(words, key));
            if (field.key().contains(".")) {
                groups.add(Json.path(field.key()).get(0));
            }
        }
    }

    public String key() {
        return key;
    }

    public Collection<Field> fields() {
        return Collections.unmodifiableCollection(fields.values());
    }

    /** With further keywords of JSON Schema about the whole object, written with single quotes. */
    public Part restricted(String keywords) {
        return new Part(words, key, ProjectSchema.keywords(keywords), fields());
    }

    /** The parts whose lists lie inside this one. */
    public List<Part> children() {
        return fields().stream()
                .flatMap(field -> field.target() instanceof Target.Objects inner && inner.many()
                        ? Stream.of(inner.part().get())
                        : Stream.empty())
                .toList();
    }

    Json.Obj schema() {
        return schema;
    }

    /** The name of the list, such as "Members". */
    public Text plural() {
        return words.get("parts." + key);
    }

    /** The name of one object, such as "Member". */
    public Text singular() {
        return words.get("part." + key);
    }

    public Field field(String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    /** What a spreadsheet may call a key: itself, its label in each language, and those of {@code field.KEY.aliases}. */
    public List<String> names(Field field) {
        List<String> names = new ArrayList<>(List.of(field.key()));
        Stream.of(Locale.ENGLISH, Display.SPANISH)
                .forEach(language -> names.add(field.label().in(new Display(language, Units.SI))));
        String aliases = "field." + field.key() + ".aliases";
        if (words.has(aliases)) {
            names.addAll(List.of(words.get(aliases).english().split(", ", -1)));
        }
        return names;
    }

    Set<String> keys() {
        return fields.keySet();
    }

    /** Whether a key holds an object of further keys, as {@code units} does. */
    boolean isGroup(String name) {
        return groups.contains(name);
    }
}
