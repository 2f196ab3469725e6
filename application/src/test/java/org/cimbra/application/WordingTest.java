package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every message exists in both languages, with the same arguments. */
class WordingTest {
    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d}");
    private static final Pattern KEY_IN_CODE = Pattern.compile("TEXT\\.get\\(\\s*\"([^\"]+)\"\\s*[,)]");

    private static List<Path> sources(String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("modules"))) {
            return files.filter(file -> file.toString().replace('\\', '/').contains("/src/main/")
                            && file.toString().endsWith(suffix))
                    .toList();
        }
    }

    private static Map<String, Set<String>> argumentsByKey(Path file) throws IOException {
        Properties messages = new Properties();
        messages.load(new StringReader(Files.readString(file)));
        return messages.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> ARGUMENT.matcher(messages.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }

    @Test
    void spanishMatchesEnglish() throws IOException {
        assertThat(sources("messages.properties")).isNotEmpty();
        for (Path english : sources("messages.properties")) {
            assertThat(argumentsByKey(english.resolveSibling("messages_es.properties")))
                    .as("%s", english)
                    .isEqualTo(argumentsByKey(english));
        }
    }

    @Test
    void everyKeyInTheCodeHasAMessage() throws IOException {
        for (Path source : sources(".java")) {
            List<String> keys = KEY_IN_CODE
                    .matcher(Files.readString(source))
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            if (!keys.isEmpty()) {
                Path messages = Path.of(source.resolveSibling("messages.properties")
                        .toString()
                        .replace('\\', '/')
                        .replace("/src/main/java/", "/src/main/resources/"));
                assertThat(argumentsByKey(messages).keySet()).as("%s", source).containsAll(keys);
            }
        }
    }
}
