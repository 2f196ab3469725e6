package org.cimbra.output.report;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/** A run of characters in one style. Characters that no document can hold become spaces. */
public record Span(String text, Set<Style> styles) {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");

    /** {@code ASIDE} is smaller and grey. */
    public enum Style {
        BOLD,
        ITALIC,
        SUBSCRIPT,
        SUPERSCRIPT,
        ASIDE
    }

    public Span {
        text = UNPRINTABLE
                .matcher(Normalizer.normalize(text.replace("\r\n", "\n"), Normalizer.Form.NFC))
                .replaceAll(" ");
        styles = Set.copyOf(styles);
    }

    public static Span of(String text, Style... styles) {
        return new Span(text, Set.of(styles));
    }

    public boolean is(Style style) {
        return styles.contains(style);
    }

    public Span with(Style style) {
        Set<Style> more = EnumSet.of(style);
        more.addAll(styles);
        return new Span(text, more);
    }
}
