package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cimbra.base.DataTable;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;

/** What was not carried or was approximated, each kind once with its lines. */
final class Omissions {
    private static final int MOST_LINES = 6;
    private static final List<DataTable.Row> EFFECTS = DataTable.read(Omissions.class, "effects.txt");

    /** What it changes in the results. */
    enum Effect {
        BOTH,
        STIFFNESS,
        MASS,
        LOADS,
        UNKNOWN,
        NONE
    }

    private record Kind(Effect effect, String code, String message, List<Object> arguments) {}

    private final Map<Kind, SortedSet<Integer>> lines = new LinkedHashMap<>();
    private final Map<String, Optional<Effect>> effects = new HashMap<>();

    void approximated(int line, Effect effect, String message, Object... arguments) {
        add(new Kind(effect, "approximated", message, List.of(arguments)), line);
    }

    void dropped(int line, Effect effect, String message, Object... arguments) {
        add(new Kind(effect, "not-carried", message, List.of(arguments)), line);
    }

    private void add(Kind kind, int line) {
        lines.computeIfAbsent(kind, first -> new TreeSet<>()).add(line);
    }

    /** A statement, or one key of it, that Cimbra does not read. */
    void unread(String keyword, String key, int line) {
        String name = (keyword + " " + key).strip();
        effects.computeIfAbsent(
                        name,
                        first -> Optional.of(EFFECTS.stream()
                                        .filter(row -> Stream.of(
                                                        row.text("names").split(", ", -1))
                                                .anyMatch(name::matches))
                                        .map(row -> row.text("effect"))
                                        .findFirst()
                                        .orElse("UNKNOWN"))
                                .filter(effect -> !effect.equals("READ"))
                                .map(Effect::valueOf))
                .ifPresent(effect -> dropped(line, effect, "unread", name.substring(0, Math.min(60, name.length()))));
    }

    /** What matters most comes first. All that changes nothing in the analysis makes one note. */
    List<Diagnostic> list() {
        List<Diagnostic> notes = new ArrayList<>();
        List<Text> idle = new ArrayList<>();
        lines.entrySet().stream()
                .sorted(Comparator.comparing(found -> found.getKey().effect))
                .limit(300)
                .forEach(found -> {
                    Kind kind = found.getKey();
                    if (kind.effect == Effect.NONE && kind.message.equals("unread")) {
                        idle.add(Text.of(
                                kind.arguments.get(0) + " (" + found.getValue().first() + ")"));
                        return;
                    }
                    Text where = TEXT.get(
                            found.getValue().size() > MOST_LINES
                                    ? "lines-and-more"
                                    : found.getValue().size() > 1 ? "lines" : "line",
                            found.getValue().stream().limit(MOST_LINES).toList(),
                            found.getValue().size() - MOST_LINES);
                    Text message = Text.join(
                            " ",
                            List.of(
                                    where,
                                    TEXT.get("omit." + kind.message, kind.arguments.toArray()),
                                    TEXT.get("effect." + kind.effect)));
                    notes.add(
                            kind.effect == Effect.NONE
                                    ? Diagnostic.info(kind.code, message)
                                    : Diagnostic.warning(kind.code, message));
                });
        if (!idle.isEmpty()) {
            notes.add(Diagnostic.info("not-carried", TEXT.get("idle", idle)));
        }
        return notes;
    }
}
