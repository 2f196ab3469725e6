package org.cimbra.report;

import static org.cimbra.report.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.Field;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;
import org.cimbra.project.ProjectHeader;

/**
 * The engineer's choices under the project's {@code report} key.
 *
 * @param cover the text of each of {@link #COVER}, blank where it is not given
 * @param omitted and {@code notes} go by section id
 */
public record ReportSettings(
        Map<String, String> cover,
        Display display,
        Report.Paper paper,
        Set<String> omitted,
        Map<String, String> notes) {
    public static final List<String> COVER =
            List.of("owner", "location", "date", "office", "engineer", "professionalNumber", "logo");

    /** The keys that an office profile may give for all projects. */
    public static final List<String> LETTERHEAD = List.of("office", "engineer", "professionalNumber", "logo", "paper");

    public static final Part PART = new Part(
            TEXT,
            "report",
            Field.remark("owner"),
            Field.remark("location"),
            Field.remark("date"),
            Field.remark("office"),
            Field.remark("engineer"),
            Field.remark("professionalNumber"),
            Field.file("logo").restricted("'minLength': 0"),
            Field.choice("language", "es en"),
            unit("units.force"),
            unit("units.length"),
            Field.choice("paper", "letter a4"),
            Field.nested("omit").restricted("'type': 'array', 'items': {'type': 'string'}"),
            Field.nested("notes").restricted("'type': 'object', 'additionalProperties': {'type': 'string'}"));

    private static final int LONGEST_COVER_LINE = 300;
    private static final int LONGEST_NOTE = 50_000;

    /** Throws {@link InputException} for a setting that cannot be used. */
    public static ReportSettings read(Json.Obj project, OfficeProfile office, Findings findings) {
        Json.Obj merged = project;
        for (String key : LETTERHEAD) {
            Optional<Json> usual = office.content().at(PART.key(), key);
            if (usual.isPresent()
                    && project.at(PART.key(), key).isEmpty()
                    && project.at(PART.key()).orElse(Json.Obj.EMPTY) instanceof Json.Obj) {
                merged = merged.with(List.of(PART.key(), key), usual.get());
            }
        }
        Units own = ProjectHeader.read(project).units();
        Item item = Item.project(merged, own, findings).object(PART);
        Map<String, String> cover = new LinkedHashMap<>();
        COVER.forEach(key -> cover.put(
                key,
                within(item, key, item.remark(key).strip(), key.equals("logo") ? LONGEST_NOTE : LONGEST_COVER_LINE)));
        Units units = new Units(
                item.has("units.force") ? item.choice("units.force", ForceUnit.class) : own.force(),
                item.has("units.length") ? item.choice("units.length", LengthUnit.class) : own.length());
        Map<String, String> notes = new LinkedHashMap<>();
        if (item.has("notes")) {
            if (!(item.require("notes") instanceof Json.Obj written)
                    || !written.members().values().stream().allMatch(Json.Str.class::isInstance)) {
                throw item.wrong("notes", item.require("notes"), TEXT.get("expected-notes"));
            }
            written.members()
                    .forEach((id, note) -> notes.put(
                            id, within(item, "notes." + id, note.typed().strip(), LONGEST_NOTE)));
        }
        return new ReportSettings(
                cover,
                new Display(item.chooses("language", "en") ? Locale.ENGLISH : Display.SPANISH, units),
                item.has("paper") ? item.choice("paper", Report.Paper.class) : Report.Paper.LETTER,
                item.list("omit").stream().map(Json::typed).collect(Collectors.toCollection(LinkedHashSet::new)),
                notes);
    }

    /** As the project's own, which is the default. */
    private static Field unit(String key) {
        Field own = ModelParts.PROJECT.field(key);
        return Field.choice(key, own.choices(), own.choiceLabels()).labelled(own.label());
    }

    private static String within(Item item, String key, String text, int most) {
        if (text.length() > most) {
            throw item.error("too-large", TEXT.get("too-long", key, most));
        }
        return text;
    }

    public String text(String key) {
        return cover.getOrDefault(key, "");
    }
}
