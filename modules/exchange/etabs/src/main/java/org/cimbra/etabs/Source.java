package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.document.TextDecoder;
import org.cimbra.document.WholeFile;

/** An ETABS text model as entries by keyword and name. */
final class Source {
    private static final int LARGEST_MEGABYTES = 64;
    private static final int LONGEST_LINE = 100_000;
    private static final int MOST_LINES = 1_000_000;

    final Omissions omissions = new Omissions();
    private final Map<String, List<Statement>> statements = new LinkedHashMap<>();
    private final Map<String, Map<String, Entry>> entries = new LinkedHashMap<>();
    private final List<Entry> loose = new ArrayList<>();
    private final Set<String> asked = new HashSet<>();

    static String read(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(edb|ebk)")) {
            throw new InputException(TEXT.get("binary"));
        }
        byte[] bytes = WholeFile.read(file, LARGEST_MEGABYTES);
        try {
            return TextDecoder.decode(bytes, note -> {});
        } catch (InputException notText) {

            throw new InputException(TEXT.get("binary"));
        }
    }

    Source(String text) {
        if (text.lines().skip(MOST_LINES).findAny().isPresent()) {
            throw new InputException(
                    Diagnostic.error("too-large", TEXT.get("too-large", MOST_LINES + 1, LONGEST_LINE, MOST_LINES)));
        }
        boolean free = false;
        boolean ended = false;
        int line = 0;

        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String written = lines.next();
            line++;
            if (written.length() > LONGEST_LINE) {
                throw new InputException(
                        text.indexOf(0) >= 0
                                ? Diagnostic.error("invalid-input", TEXT.get("binary"))
                                : Diagnostic.error("too-large", TEXT.get("too-large", line, LONGEST_LINE, MOST_LINES)));
            }
            Statement statement = Statement.parse(written, line).orElse(null);
            if (statement != null) {
                free |= statement.keyword().equals("STARTCOMMENTS");
                ended |=
                        statement.keyword().equals("END") || statement.keyword().equals("ENDCOMMENTS");
                if (!free) {
                    statements
                            .computeIfAbsent(statement.keyword(), keyword -> new ArrayList<>())
                            .add(statement);
                }
                free &= !statement.keyword().equals("ENDCOMMENTS");
            }
        }
        if (!statements.containsKey("STORY") || !statements.containsKey("UNITS")) {
            throw new InputException(TEXT.get(text.indexOf(0) >= 0 ? "binary" : "not-etabs"));
        }
        if (!ended && !free && !text.toUpperCase(Locale.ROOT).contains("END OF MODEL FILE")) {
            throw new InputException(TEXT.get("truncated", line));
        }
    }

    static String key(String... names) {
        return String.join("\n", names).toUpperCase(Locale.ROOT);
    }

    List<Statement> statements(String keyword) {
        asked.add(keyword);
        return statements.getOrDefault(keyword, List.of());
    }

    /** By the {@link #key} of so many names. */
    Map<String, Entry> all(String keyword, int names) {
        return entries.computeIfAbsent(keyword, absent -> {
            Map<String, Entry> byName = new LinkedHashMap<>();
            statements(keyword)
                    .forEach(statement -> byName.computeIfAbsent(
                                    key(IntStream.range(0, names)
                                            .mapToObj(statement::text)
                                            .toArray(String[]::new)),
                                    name -> new Entry(names))
                            .add(statement));
            return byName;
        });
    }

    /** Each statement as an entry of its own. */
    List<Entry> each(String keyword, int names) {
        List<Entry> each = statements(keyword).stream()
                .map(statement -> new Entry(names).add(statement))
                .toList();
        loose.addAll(each);
        return each;
    }

    /** The settings under a keyword that has no name. */
    Entry settings(String keyword) {
        return all(keyword, 0).getOrDefault("", new Entry(0));
    }

    /** The entry that a statement names. */
    Entry named(String keyword, String name, Statement user) {
        return Optional.ofNullable(all(keyword, 1).get(key(name)))
                .orElseThrow(() -> user.error(TEXT.get("undefined", keyword, name)));
    }

    /** Reports the statements and keys that nothing has read. */
    void reportTheRest() {
        statements.forEach((keyword, all) -> all.stream()
                .filter(statement -> !asked.contains(keyword))
                .forEach(statement -> omissions.unread(keyword, "", statement.line())));
        Stream.concat(entries.values().stream().flatMap(byName -> byName.values().stream()), loose.stream())
                .forEach(entry -> entry.unread()
                        .forEach((key, line) -> omissions.unread(entry.first().keyword(), key, line)));
    }
}
