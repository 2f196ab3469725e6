package org.cimbra.components;

import static org.cimbra.components.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.norm.Parameter;
import org.cimbra.project.Field;
import org.cimbra.project.Part;

/** The keys of components and of their settings. They depend on the installed methods and on the project's stories. */
public final class ComponentParts {
    public static final String KEY = "components";
    public static final String SETTINGS = "componentSettings";

    private ComponentParts() {}

    /** The keys in any project, whose stories and types are not known. */
    static Part declared() {
        Map<String, Field> open = Map.of(
                "story",
                Field.text("story").uses("stories"),
                "type",
                Field.text("type"),
                "otherType",
                Field.text("otherType"));
        return new Part(
                TEXT,
                KEY,
                read(Json.Obj.EMPTY, ComponentMethods.of(Json.Obj.EMPTY)).fields().stream()
                        .map(field -> open.getOrDefault(field.key(), field))
                        .toArray(Field[]::new));
    }

    /** Every key that a component may have. */
    static Part read(Json.Obj project, ComponentMethods methods) {
        return part(project, methods, methods.governingFirst());
    }

    /** The keys that matter under the methods in use. */
    public static Part schedule(Json.Obj project) {
        ComponentMethods methods = ComponentMethods.of(project);
        return part(project, methods, methods.used().isEmpty() ? methods.installed() : methods.used());
    }

    /** What a row of a schedule cannot do without. */
    public static void requireBasics(Json.Obj component) {
        if (component.at("weight").isEmpty()) {
            throw new InputException(TEXT.get("needs-weight"));
        }
        if (component.at("type").isEmpty() && component.at("Rp").isEmpty()) {
            throw new InputException(TEXT.get("needs-type"));
        }
    }

    private static Part part(Json.Obj project, ComponentMethods methods, List<ComponentMethod> withKeys) {
        List<String> stories = project.itemsAt("stories").stream()
                .flatMap(story -> story.textAt("id").stream())
                .toList();
        Map<String, Field> fields = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(
                                Field.text("id"),
                                Field.remark("name"),
                                types("type", methods.governingFirst()),
                                Field.choice(
                                        "story",
                                        stories,
                                        stories.stream().map(Text::of).toList()),
                                Field.positive("weight", Dimension.FORCE)),
                        withKeys.stream()
                                .flatMap(method -> method.parameters().stream()
                                        .map(parameter -> field(parameter, new Wording(List.of(method.messages()))))),
                        Stream.of(types(
                                        "otherType",
                                        methods.governingFirst().stream()
                                                .skip(1)
                                                .toList()))
                                .filter(field -> withKeys.size() > 1),
                        Anchorage.FIELDS.stream())
                .flatMap(some -> some)
                .forEach(field -> fields.putIfAbsent(field.key(), field));
        return new Part(TEXT, KEY, fields.values().toArray(Field[]::new));
    }

    private static Field types(String key, List<ComponentMethod> methods) {
        Map<String, Text> names = new LinkedHashMap<>();
        methods.forEach(method -> method.types().forEach(type -> names.putIfAbsent(type.id(), type.name())));
        return Field.choice(key, List.copyOf(names.keySet()), List.copyOf(names.values()));
    }

    private static Field field(Parameter parameter, Wording wording) {
        String key = parameter.key();
        Field field =
                switch (parameter.kind()) {
                    case NUMBER ->
                        parameter.least() > 0
                                ? Field.positive(key, parameter.dimension())
                                : Field.number(key, parameter.dimension());
                    case CHOICE ->
                        Field.choice(
                                key,
                                parameter.options(),
                                parameter.options().stream()
                                        .map(option -> wording.option(parameter, option))
                                        .toList());
                    case FLAG -> Field.flag(key);
                    case TEXT -> Field.text(key);
                    case NUMBERS -> Field.nested(key);
                };
        return field.labelled(wording.parameter(key));
    }

    public static Part settings(ComponentMethods methods) {
        return new Part(
                TEXT,
                SETTINGS,
                Field.choice(
                        "method",
                        methods.installed().stream().map(ComponentMethod::id).toList(),
                        methods.installed().stream().map(ComponentMethod::title).toList()),
                Field.flag("alongside"),
                Field.flag("useHistory"),
                Field.positive("period", Dimension.SECONDS),
                Field.positive("drift", Dimension.NONE),
                Field.positive("serviceDrift", Dimension.NONE));
    }
}
