package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cimbra.base.InputException;

/** A norm's parameters as they are typed: {@code KEY=VALUE}, {@code --KEY=VALUE} or {@code --KEY VALUE}. */
final class Settings {
    private Settings() {}

    static Map<String, String> parse(List<String> words) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Iterator<String> rest = words.stream()
                        .map(String::strip)
                        .filter(word -> !word.isEmpty())
                        .iterator();
                rest.hasNext(); ) {
            String word = rest.next();
            String[] parts = word.replaceFirst("^--", "").split("=", 2);
            if (parts.length == 1 && !(word.startsWith("--") && rest.hasNext())) {
                throw new InputException(TEXT.get("not-a-setting", word));
            }
            if (settings.put(parts[0].strip(), parts.length == 2 ? parts[1].strip() : rest.next()) != null) {
                throw new InputException(TEXT.get("set-twice", parts[0]));
            }
        }
        return settings;
    }
}
