package org.cimbra.base;

import static org.cimbra.base.Texts.TEXT;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares names as people type them. */
public final class Spelling {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final int LONGEST_COMPARED = 80;

    private Spelling() {}

    /** The name without accents, capitals or spare spaces. */
    public static String fold(String name) {
        String bare =
                ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
        return SPACES.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** The candidate that the name is most likely a slip for, if any is close. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        if (name.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String folded = fold(name);
        int best = Math.max(2, folded.length() / 3) + 1;
        String nearest = null;
        for (String candidate : candidates) {
            int distance = candidate.length() > LONGEST_COMPARED ? best : distance(folded, fold(candidate));
            if (distance < best) {
                best = distance;
                nearest = candidate;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** A sentence, with a space before it, that offers the nearest candidate; empty if none is close. */
    public static Text suggestion(String name, Collection<String> candidates) {
        return nearest(name, candidates)
                .map(near -> Text.join("", List.of(Text.of(" "), TEXT.get("did-you-mean", near))))
                .orElse(Text.EMPTY);
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
