package org.cimbra.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A module's wording, from the UTF-8 files {@code messages.properties} and {@code messages_es.properties} beside one of
 * its classes. {@code {0}}, {@code {1}}… stand for arguments; nothing else in a message or an argument is special.
 */
public final class Messages {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final Properties english;
    private final Properties spanish;

    private Messages(Properties english, Properties spanish) {
        this.english = english;
        this.spanish = spanish;
    }

    public static Messages beside(Class<?> anchor) {
        return new Messages(load(anchor, "messages.properties"), load(anchor, "messages_es.properties"));
    }

    public boolean has(String key) {
        return english.containsKey(key);
    }

    /** Whether the message is there in both languages. */
    public boolean isTranslated(String key) {
        return has(key) && spanish.containsKey(key);
    }

    /** A message. Arguments may be {@link Text}, doubles (rounded for reading), collections or anything printable. */
    public Text get(String key, Object... arguments) {
        String inEnglish = english.getProperty(key);
        if (inEnglish == null) {
            throw new IllegalArgumentException("No message for the key " + key);
        }
        String inSpanish = spanish.getProperty(key, inEnglish);
        List<Text> parts = Stream.of(arguments).map(Messages::text).toList();
        List<String> id = new ArrayList<>(List.of(key));
        for (Object argument : arguments) {
            if (argument instanceof Direction direction) {
                id.add(direction.key());
            } else if (argument instanceof Message inner) {
                id.addAll(inner.id);
            }
        }
        return new Message(id, inEnglish, inSpanish, parts);
    }

    /**
     * Names a message alike in every language and whatever its numbers: its key, then those of the messages and
     * directions among its arguments. Empty for any other text.
     */
    public static List<String> idOf(Text text) {
        return text instanceof Message message ? List.copyOf(message.id) : List.of();
    }

    private record Message(List<String> id, String inEnglish, String inSpanish, List<Text> parts) implements Text {
        @Override
        public String in(Display display) {
            return ARGUMENT.matcher(display.locale().getLanguage().equals("es") ? inSpanish : inEnglish)
                    .replaceAll(match -> Matcher.quoteReplacement(
                            parts.get(Integer.parseInt(match.group(1))).in(display)));
        }
    }

    private static Text text(Object argument) {
        if (argument instanceof Text text) {
            return text;
        }
        if (argument instanceof Collection<?> items) {
            return Text.join(", ", items.stream().map(Messages::text).toList());
        }
        return Text.of(argument instanceof Double number ? Display.rounded(number) : argument.toString());
    }

    private static Properties load(Class<?> anchor, String name) {
        Properties properties = new Properties();
        try (InputStream in = anchor.getResourceAsStream(name)) {
            if (in != null) {
                properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
