package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;

/** One line of the file: a keyword, then names, keys and values. */
record Statement(int line, String keyword, List<Token> tokens) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");

    /** A word, or a text that was in quotes. */
    record Token(String text, boolean quoted) {}

    /** Empty for a blank line or a comment. */
    static Optional<Statement> parse(String text, int line) {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            int end = at + 1;
            if (text.charAt(at) == '"') {
                while (end < text.length() && (text.charAt(end) != '"' || text.startsWith("\"\"", end))) {
                    end += text.charAt(end) == '"' ? 2 : 1;
                }
                tokens.add(new Token(
                        text.substring(at + 1, Math.min(end, text.length())).replace("\"\"", "\""), true));
                end++;
            } else if (!isBlank(text.charAt(at))) {
                while (end < text.length() && !isBlank(text.charAt(end)) && text.charAt(end) != '"') {
                    end++;
                }
                tokens.add(new Token(text.substring(at, end), false));
            }
            at = end;
        }
        return tokens.isEmpty() || tokens.get(0).text.startsWith("$")
                ? Optional.empty()
                : Optional.of(new Statement(
                        line, tokens.get(0).text.toUpperCase(Locale.ROOT), tokens.subList(1, tokens.size())));
    }

    private static boolean isBlank(char character) {
        return character <= ' ' || Character.isSpaceChar(character) || character == '\uFEFF';
    }

    String text(int index) {
        if (index >= tokens.size()) {
            throw error(TEXT.get("incomplete", keyword));
        }
        return tokens.get(index).text;
    }

    double number(int index) {
        String text = text(index).strip();
        double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!(Math.abs(number) < 1e30)) {
            throw error(TEXT.get("not-a-number", text.substring(0, Math.min(40, text.length()))));
        }
        return number;
    }

    /** The index of each key's value, after so many names. */
    Map<String, Integer> keys(int names) {
        Map<String, Integer> keys = new LinkedHashMap<>();
        int at = names;
        while (at < tokens.size()) {
            boolean key = !tokens.get(at).quoted
                    && Character.isLetter(tokens.get(at).text.charAt(0));
            if (key) {
                keys.put(tokens.get(at).text.toUpperCase(Locale.ROOT), at + 1);
            }
            at += key ? 2 : 1;
        }
        return keys;
    }

    InputException error(Text problem) {
        return new InputException(TEXT.get("at-line", line, problem));
    }
}
