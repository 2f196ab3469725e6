package org.cimbra.base;

import java.util.List;
import java.util.Locale;

/**
 * Something the engineer should know. The message names the object and the remedy.
 *
 * @param code stable, for scripts
 * @param place the object concerned, as its part of the project and its id; empty for the project as a whole
 */
public record Diagnostic(Severity severity, String code, Text message, List<String> place) {
    /** An error stops the analysis; a warning asks for a look; an info says what was done. */
    public enum Severity {
        ERROR,
        WARNING,
        INFO;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Diagnostic {
        place = List.copyOf(place);
    }

    public static Diagnostic error(String code, Text message) {
        return new Diagnostic(Severity.ERROR, code, message, List.of());
    }

    public static Diagnostic warning(String code, Text message) {
        return new Diagnostic(Severity.WARNING, code, message, List.of());
    }

    public static Diagnostic info(String code, Text message) {
        return new Diagnostic(Severity.INFO, code, message, List.of());
    }

    public Diagnostic at(String... newPlace) {
        return new Diagnostic(severity, code, message, List.of(newPlace));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
