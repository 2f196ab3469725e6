package org.cimbra.design;

import static org.cimbra.design.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.project.Feature;
import org.cimbra.project.Field;
import org.cimbra.project.Item;
import org.cimbra.project.Part;
import org.openide.util.lookup.ServiceProvider;

/** The keys under {@code design}, which belong to no one module, and with them those that the design modules declare. */
@ServiceProvider(service = Feature.class, position = 400)
public final class DesignKeys implements Feature {
    public static final String MEMBERS = "design.members";

    public static final Part COMBINATIONS = new Part(
            TEXT,
            "design.combinations",
            Field.text("id").required(),
            Field.factors("factors").dependsOn("loadCases", "spectrumCases").required());

    static final Part GENERAL = new Part(
            TEXT,
            "project",
            Field.choice("design.method", "lrfd asd"),
            Field.list(COMBINATIONS),
            Field.list(MEMBERS, DesignKeys::members));

    @Override
    public List<Field> keys() {
        return Stream.concat(
                        GENERAL.fields().stream(),
                        DesignModule.installed().stream().flatMap(module -> module.keys().stream()))
                .toList();
    }

    /** An entry of {@code design.members}: its member, and what the installed modules let the engineer say of it. */
    public static Part members() {
        return new Part(
                TEXT,
                MEMBERS,
                Stream.concat(
                                Stream.of(Field.text("member")
                                        .dependsOn("members")
                                        .required()),
                                DesignModule.installed().stream().flatMap(module -> module.memberKeys().stream()))
                        .toArray(Field[]::new));
    }

    /** The entries of a list by the id that each gives under a key, of an object of another list. Mistakes go to the findings. */
    public static Map<String, Item> byObject(Item project, Part list, String key, Part named) {
        Set<String> known = project.json().itemsAt(named.key()).stream()
                .flatMap(object -> object.textAt("id").stream())
                .collect(Collectors.toSet());
        Map<String, Item> items = new LinkedHashMap<>();
        project.each(list, item -> {
            if (!known.contains(item.text(key))) {
                throw item.unknown(key, item.text(key), named.plural(), known);
            }
            if (items.put(item.text(key), item) != null) {
                throw item.invalid(TEXT.get("listed-twice", item.text(key)));
            }
        });
        return items;
    }
}
