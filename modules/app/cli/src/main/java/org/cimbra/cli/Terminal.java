package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.launcher.UserDirectory;
import org.cimbra.tables.JsonOutput;

/** Where a command writes, and in what language and form. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    final PrintWriter out;
    final PrintWriter err;
    final Locale locale;
    final boolean json;

    /** The language that the command line names, if it does. */
    final Optional<Locale> asked;

    Terminal(PrintWriter out, PrintWriter err, List<String> arguments) {
        this.out = out;
        this.err = err;
        json = arguments.contains("--json");
        asked = Stream.of("es", "en")
                .filter(language -> arguments.contains("--lang=" + language)
                        || Collections.indexOfSubList(arguments, List.of("--lang", language)) >= 0)
                .findFirst()
                .map(Locale::forLanguageTag);
        locale = asked.orElseGet(UserDirectory::language);
    }

    Display display(Units units) {
        return new Display(locale, units);
    }

    /** For words with no quantity in them. */
    Display display() {
        return display(Units.SI);
    }

    /** A name from a file cannot move the cursor or change the terminal's colours. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    void say(Text text, Display display) {
        out.println(printable(text.in(display)));
    }

    /** Errors go to stderr; the rest is part of the summary. */
    void report(List<Diagnostic> diagnostics, Display display) {
        for (Diagnostic diagnostic : diagnostics) {
            out.flush();
            Text line = TEXT.get("diagnostic." + diagnostic.severity().key(), diagnostic.code(), diagnostic.message());
            (diagnostic.isError() ? err : out).println(printable(line.in(display)));
            err.flush();
        }
    }

    int refuse(InputException problem) {
        if (json) {
            JsonOutput.write(out, result -> {
                result.put("status", Cimbra.UNUSABLE);
                result.diagnostics(problem.diagnostics(), display());
            });
        } else {
            report(problem.diagnostics(), display());
        }
        return Cimbra.UNUSABLE;
    }
}
