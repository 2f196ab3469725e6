package org.cimbra.terminal;

import static org.cimbra.terminal.Texts.TEXT;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.ProjectVerdict;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.output.JsonOutput;
import org.cimbra.pipeline.Analyser;

/** Where a command writes, and in what language and form. */
public final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    public final PrintWriter out;
    public final PrintWriter err;
    public final Locale locale;
    public final boolean json;

    /** Whether an incomplete project gets an exit status of its own. */
    public final boolean strict;

    /** The language that the command line names, if it does. */
    public final Optional<Locale> asked;

    private final Supplier<Analyser> analysers;

    /** {@code usual} is the language where the arguments name none. */
    public Terminal(
            PrintWriter out, PrintWriter err, List<String> arguments, Locale usual, Supplier<Analyser> analysers) {
        this.analysers = analysers;
        this.out = out;
        this.err = err;
        json = arguments.contains("--json");
        strict = arguments.contains("--strict");
        asked = Stream.of("es", "en")
                .filter(language -> arguments.contains("--lang=" + language)
                        || Collections.indexOfSubList(arguments, List.of("--lang", language)) >= 0)
                .findFirst()
                .map(Locale::forLanguageTag);
        locale = asked.orElse(usual);
    }

    /** With an analyser of their own. */
    public Projects projects() {
        return new Projects(analysers.get());
    }

    /** The exit status of a command that has analysed a project. */
    public int status(Analysis analysis) {
        return ProjectVerdict.exitCode(Stream.of(analysis.verdict().state()), strict);
    }

    public Display display(Units units) {
        return new Display(locale, units);
    }

    /** For words with no quantity in them. */
    public Display display() {
        return display(Units.SI);
    }

    /** A name from a file cannot move the cursor or change the terminal's colours. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public void say(Text text, Display display) {
        out.println(printable(text.in(display)));
    }

    /** Errors go to stderr; the rest is part of the summary. */
    public void report(List<Diagnostic> diagnostics, Display display) {
        for (Diagnostic diagnostic : diagnostics) {
            out.flush();
            Text line = TEXT.get("diagnostic." + diagnostic.severity().key(), diagnostic.code(), diagnostic.message());
            (diagnostic.isError() ? err : out).println(printable(line.in(display)));
            err.flush();
        }
    }

    public int refuse(InputException problem) {
        if (json) {
            JsonOutput.write(out, result -> {
                result.put("status", Subcommand.UNUSABLE);
                result.diagnostics(problem.diagnostics(), display());
            });
        } else {
            report(problem.diagnostics(), display());
        }
        return Subcommand.UNUSABLE;
    }
}
