package org.cimbra.base;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words that are put into a language and units only when they are shown. */
@FunctionalInterface
public interface Text {
    Text EMPTY = of("");

    String in(Display display);

    /** Text that is the same in every language, such as a name that the user gave. */
    static Text of(String literal) {
        return display -> literal;
    }

    /** The parts one after another. */
    static Text join(String separator, List<? extends Text> parts) {
        List<Text> copy = List.copyOf(parts);
        return display -> copy.stream().map(part -> part.in(display)).collect(Collectors.joining(separator));
    }

    /** The English wording in SI units, for logs and exceptions. */
    default String english() {
        return in(new Display(Locale.ENGLISH, Units.SI));
    }
}
