package org.cimbra.analysis;

import static org.cimbra.analysis.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.base.Spelling;
import org.cimbra.document.Json;
import org.cimbra.project.Feature;
import org.cimbra.project.Field;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;
import org.cimbra.project.Part;
import org.openide.util.lookup.ServiceProvider;

/** What the engineer takes on: an entry of the coverage by its id, or every warning of a code. */
@ServiceProvider(service = Feature.class, position = 320)
public final class ByOthers implements Feature {
    public static final Part LIST = new Part(
            TEXT, "byOthers", Field.text("id").required(), Field.text("note").required());

    @Override
    public List<Field> keys() {
        return List.of(Field.list(LIST));
    }

    /** The notes by id. An item without one takes nothing on. */
    static Map<String, String> notes(Json.Obj project) {
        Map<String, String> notes = new LinkedHashMap<>();
        for (Json item : project.itemsAt(LIST.key())) {
            item.textAt("id")
                    .ifPresent(id ->
                            item.textAt("note").filter(note -> !note.isBlank()).ifPresent(note -> notes.put(id, note)));
        }
        return notes;
    }

    static Optional<String> noteOn(CoverageEntry entry, Map<String, String> notes) {
        return notes.keySet().stream()
                .filter(id -> names(id, entry))
                .max(Comparator.comparingInt(String::length))
                .map(notes::get);
    }

    private static boolean names(String id, CoverageEntry entry) {
        return entry.id().equals(id)
                || (!id.contains(".") && (entry.id() + ".").startsWith(Warnings.PREFIX + id + "."));
    }

    /** Reports the items that are malformed, and those that take nothing on. */
    public static void review(Analysis analysis, Findings findings) {
        if (analysis.project().at(LIST.key()).isEmpty()) {
            return;
        }
        List<CoverageEntry> entries = Coverage.of(analysis);
        Item.project(analysis.project(), analysis.units(), findings).each(LIST, item -> {
            String id = item.text("id");
            item.text("note");
            if (analysis.isUsable()
                    && entries.stream()
                            .noneMatch(entry -> entry.state() == CoverageEntry.State.BY_OTHERS && names(id, entry))) {
                item.warn(
                        Warnings.UNUSED_NOTE,
                        TEXT.get(
                                "note-unused",
                                Spelling.suggestion(
                                        id,
                                        entries.stream()
                                                .filter(entry -> entry.state() == CoverageEntry.State.NOT_CHECKED)
                                                .map(CoverageEntry::id)
                                                .toList())));
            }
        });
    }

    /** The project with a note on an entry, or without one where the note is blank. */
    public static Json.Obj with(Json.Obj project, String id, String note) {
        List<Json> items = new ArrayList<>(project.itemsAt(LIST.key()));
        items.removeIf(item -> item.textAt("id").equals(Optional.of(id)));
        if (!note.isBlank()) {
            items.add(Json.Obj.EMPTY
                    .with(List.of("id"), new Json.Str(id))
                    .with(List.of("note"), new Json.Str(note.strip())));
        }
        return items.isEmpty()
                ? project.without(List.of(LIST.key()))
                : project.with(List.of(LIST.key()), new Json.Arr(items));
    }
}
