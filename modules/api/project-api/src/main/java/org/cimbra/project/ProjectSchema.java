package org.cimbra.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;

/** The JSON Schema of a format. Each part is a definition under its key. */
public final class ProjectSchema {
    private static final String POINT = "'type': 'array', 'items': {'type': 'number'}, 'minItems': 2, 'maxItems': 2";

    private final Map<String, Json> definitions = new LinkedHashMap<>();

    private ProjectSchema() {}

    public static Json.Obj of(ProjectFormat format) {
        ProjectSchema schema = new ProjectSchema();
        return Json.Obj.EMPTY
                .with("$schema", "https://json-schema.org/draft/2020-12/schema")
                .with("title", "Cimbra project, format " + ProjectHeader.FORMAT)
                .with("description", "Unknown keys are allowed: Cimbra warns of them and keeps them.")
                .with(schema.object(format.project()))
                .with("$defs", new Json.Obj(schema.definitions));
    }

    /** The members of an object, written with single quotes. */
    static Json.Obj keywords(String text) {
        return JsonReader.read("{" + text.replace('\'', '"') + "}");
    }

    private Json.Obj object(Part part) {
        Json.Obj object = keywords("'type': 'object'");
        for (Field field : part.fields()) {
            List<String> holder = List.of();
            for (String step : Json.path(field.key())) {
                object = object.with(under(holder, "type"), new Json.Str("object"));
                if (field.schema().required()
                        && !object.objectAt(holder).itemsAt("required").contains(new Json.Str(step))) {
                    object = object.adding(under(holder, "required"), List.of(new Json.Str(step)));
                }
                holder = under(holder, "properties", step);
            }
            object = object.with(holder, value(field).with(field.schema().keywords()));
        }
        return object.with(part.schema());
    }

    private static List<String> under(List<String> path, String... more) {
        return Stream.concat(path.stream(), Stream.of(more)).toList();
    }

    private Json.Obj value(Field field) {
        if (field.target() instanceof Target.Objects inner) {
            Part part = inner.part().get();
            definitions.put(part.key(), object(part));
            Json.Obj reference = Json.Obj.EMPTY.with("$ref", "#/$defs/" + part.key());
            return inner.many() ? keywords("'type': 'array'").with("items", reference) : reference;
        }
        Json.Obj words = Json.Obj.EMPTY.with("enum", Json.Arr.ofTexts(field.choices()));
        return switch (field.kind()) {
            case TEXT -> keywords("'type': 'string', 'minLength': 1");
            case NUMBER -> keywords("'type': 'number'");
            case POSITIVE -> keywords("'type': 'number', 'exclusiveMinimum': 0");
            case NOT_NEGATIVE -> keywords("'type': 'number', 'minimum': 0");
            case FLAG -> keywords("'type': 'boolean'");
            case CHOICE -> words;
            case CHOICES -> keywords("'type': 'array'").with("items", words);
            case POINT -> keywords(POINT);
            case POINTS -> keywords("'type': 'array', 'items': {" + POINT + "}");
            case RINGS ->
                keywords("'type': 'array', 'items': {'type': 'array', 'minItems': 3, 'items': {" + POINT + "}}");
            case FACTORS -> keywords("'type': 'object', 'additionalProperties': {'type': 'number'}");
            case NESTED -> Json.Obj.EMPTY;
        };
    }
}
