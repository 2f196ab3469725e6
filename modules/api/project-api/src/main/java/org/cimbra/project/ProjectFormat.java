package org.cimbra.project;

import static org.cimbra.project.Texts.TEXT;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.openide.util.Lookup;

/** The whole format, assembled from some features. */
public final class ProjectFormat {
    /**
     * A key wherever it stands in the project.
     *
     * @param owner the path of the object or list that has it, in which {@code *} stands for every index of an outer list
     * @param inList whether the owner is a list of objects
     */
    record Occurrence(List<String> owner, boolean inList, Part part, Field field) {
        /** The path of its value in every object. */
        List<String> path() {
            return Stream.of(owner, inList ? List.of("*") : List.<String>of(), Json.path(field.key()))
                    .flatMap(List::stream)
                    .toList();
        }
    }

    private final Part project;
    private final Set<String> structural = new HashSet<>();

    /** Throws {@link InputException} if two features claim one key. */
    public ProjectFormat(List<? extends Feature> features) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Feature feature : features) {
            for (Field field : feature.keys()) {
                if (fields.put(field.key(), field) != null) {
                    throw new InputException(
                            Diagnostic.error("module-failed", TEXT.get("key-claimed-twice", field.key())));
                }
                if (feature.changesStructure()) {
                    structural.add(Json.path(field.key()).get(0));
                }
            }
        }
        project = new Part(TEXT, Part.PROJECT_KEY, fields.values().toArray(Field[]::new));
    }

    public static ProjectFormat installed() {
        return new ProjectFormat(List.copyOf(Lookup.getDefault().lookupAll(Feature.class)));
    }

    /** The keys at the top of a project. */
    public Part project() {
        return project;
    }

    /** Only the keys that the solved structure depends on. */
    public Json.Obj structureOf(Json.Obj whole) {
        Map<String, Json> kept = new LinkedHashMap<>(whole.members());
        kept.keySet().retainAll(structural);
        return new Json.Obj(kept);
    }

    /** Every key of every part, depth first. */
    List<Occurrence> occurrences() {
        return occurrences(List.of(), false, project).toList();
    }

    private static Stream<Occurrence> occurrences(List<String> owner, boolean inList, Part part) {
        return part.fields().stream()
                .map(field -> new Occurrence(owner, inList, part, field))
                .flatMap(own -> own.field.target() instanceof Target.Objects inner
                        ? occurrences(own.path(), inner.many(), inner.part().get())
                        : Stream.of(own));
    }
}
