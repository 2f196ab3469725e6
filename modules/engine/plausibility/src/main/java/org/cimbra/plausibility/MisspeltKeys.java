package org.cimbra.plausibility;

import static org.cimbra.plausibility.Texts.TEXT;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Spelling;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;
import org.cimbra.project.ProjectFormat;
import org.jspecify.annotations.Nullable;

/** Unknown keys that hold a load, a mass, a support or something else that the structure then goes without. */
final class MisspeltKeys {
    /** Keys whose loss changes no load and no stiffness. */
    private static final Set<String> HARMLESS =
            Set.of("$schema", "name", "grids", "id", "pier", "report", "underlay", "comparisons");

    private static final Set<String> LOADS = Set.of("storyLoads", "jointLoads", "memberLoads", "slabLoads", "masses");

    /** Words, in English and Spanish, that show what a key was meant for although it is like none of the format's. */
    private static final Pattern TELLING = Pattern.compile(
            "load|carga|mass|masa|weight|peso|densi|pressure|presion|support|apoyo|restr|fix|spring|resorte");

    /** The keys of a part, and the parts of its lists. */
    private record Keys(Part part, Map<String, Field> fields, Set<String> groups, List<Keys> lists) {
        static Keys of(Part part, List<Part> lists) {
            Map<String, Field> fields = new LinkedHashMap<>();
            part.fields().forEach(field -> fields.put(field.key(), field));
            return new Keys(
                    part,
                    fields,
                    fields.keySet().stream()
                            .filter(key -> key.contains("."))
                            .map(key -> Json.path(key).get(0))
                            .collect(Collectors.toCollection(LinkedHashSet::new)),
                    lists.stream()
                            .filter(list -> !HARMLESS.contains(list.key()))
                            .map(list -> of(list, list.children()))
                            .toList());
        }
    }

    private final Slips slips;
    private final Map<List<String>, Optional<String>> nearest = new HashMap<>();

    private MisspeltKeys(Slips slips) {
        this.slips = slips;
    }

    static void check(Json.Obj project, Slips slips) {
        new MisspeltKeys(slips)
                .check(
                        project,
                        Keys.of(ProjectFormat.installed().project(), ModelParts.PROJECT.children()),
                        Optional.empty());
    }

    private void check(Json.Obj object, Keys keys, Optional<Slips.Subject> owner) {
        object.members().forEach((key, value) -> {
            if (keys.groups.contains(key) && value instanceof Json.Obj group) {
                group.members().forEach((inner, held) -> checkKey(object, key + "." + inner, held, keys, owner));
            } else if (!keys.groups.contains(key)) {
                checkKey(object, key, value, keys, owner);
            }
        });
        for (Keys list : keys.lists) {
            for (Json item : object.itemsAt(list.part.key())) {
                if (item instanceof Json.Obj inner) {
                    check(
                            inner,
                            list,
                            owner.or(() -> Optional.of(new Slips.Subject(
                                    list.part,
                                    inner.textAt("id")
                                            .or(() -> inner.textAt("story"))
                                            .or(() -> inner.textAt("joint"))
                                            .orElse("")))));
                }
            }
        }
    }

    private void checkKey(Json.Obj object, String key, Json value, Keys keys, Optional<Slips.Subject> owner) {
        if (keys.fields.containsKey(key) || isEmpty(value)) {
            return;
        }
        Optional<String> meant = nearest.computeIfAbsent(List.of(keys.part.key(), key), unused -> nearest(key, keys))
                .filter(known -> !HARMLESS.contains(known))
                .filter(known ->
                        value instanceof Json.Arr || object.at(Json.path(known)).isEmpty())
                .filter(known -> !(value instanceof Json.Str) || takesText(keys.fields.get(known)));
        boolean telling = value instanceof Json.Str
                ? keys.part.key().equals("joints")
                        && TELLING.matcher(Spelling.fold(key)).find()
                : TELLING.matcher(Spelling.fold(key)).find()
                        || (LOADS.contains(keys.part.key()) && value instanceof Json.Num);
        if (meant.isPresent() || telling) {
            Text problem = meant.map(known -> TEXT.get("misspelt", key, known)).orElse(TEXT.get("unread", key));
            String kind = "key." + keys.part.key() + "." + key;
            owner.ifPresentOrElse(
                    subject -> slips.add(kind, subject, problem),
                    () -> slips.add(kind, key, TEXT.get("about", ModelParts.PROJECT.singular(), problem)));
        }
    }

    /** Any short word is near some short key, so those must match but for their capitals. */
    private static Optional<String> nearest(String key, Keys keys) {
        List<String> known = Stream.concat(keys.fields.keySet().stream(), keys.groups.stream())
                .toList();
        return Spelling.nearest(key, known)
                .filter(near -> near.equalsIgnoreCase(key) || Math.min(near.length(), key.length()) > 3);
    }

    private static boolean takesText(@Nullable Field field) {
        return field != null
                && (field.kind() == Field.Kind.TEXT
                        || field.kind() == Field.Kind.CHOICE
                        || field.kind() == Field.Kind.CHOICES);
    }

    private static boolean isEmpty(Json value) {
        return value instanceof Json.Null
                || value.equals(new Json.Bool(false))
                || value.equals(Json.Obj.EMPTY)
                || (value instanceof Json.Arr list && list.items().isEmpty())
                || (value instanceof Json.Num number && number.value() == 0);
    }
}
