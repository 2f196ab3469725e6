package org.cimbra.history.command;

import static org.cimbra.history.command.Texts.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.design.AnalysisEnvironment;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.history.Suites;
import org.cimbra.motion.read.RecordFile;
import org.cimbra.terminal.Projects;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Summary;
import org.cimbra.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds history cases to a project, or scales those that it has; saves it; and gives the verdict. */
@Command(name = "suite")
@ServiceProvider(service = Subcommand.class, position = 900)
public final class SuiteCommand implements Subcommand {
    private static final int MOST = 50;

    /** The methods, as they are typed. */
    enum Method {
        modal,
        direct,
        nonlinear
    }

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(names = "--folder", paramLabel = "DIR")
    @Nullable
    Path folder;

    @Option(names = "--synthetic", paramLabel = "SEED")
    int seed;

    @Option(names = "--count", paramLabel = "N")
    int count = 3;

    @Option(names = "--match")
    boolean match;

    @Option(names = "--method", paramLabel = "modal|direct|nonlinear")
    Method method = Method.modal;

    @Option(names = "--out", paramLabel = "DIR")
    @Nullable
    Path out;

    @Mixin
    PlainRecordOptions plain = new PlainRecordOptions();

    @Override
    public int run(Terminal terminal) {
        if (count < 1 || count > MOST || seed < 0 || (seed > 0 && folder != null) || (out != null && seed == 0)) {
            throw new InputException(TEXT.get("suite.usage", MOST));
        }
        List<Diagnostic> notes = new ArrayList<>();
        Json.Obj project = JsonFile.read(file, notes::add);
        Projects projects = terminal.projects();
        Suites suites = new Suites(project, AnalysisEnvironment.of(file).folder(), projects.analyser);
        Json.Obj changed = project;
        if (out != null) {
            for (int each = seed; each < seed + count; each++) {
                RecordFile.write(
                        suites.synthetic(each),
                        "Synthetic record, seed " + each + ". Made by Cimbra; not a recorded earthquake.",
                        out.resolve("synthetic-" + each + ".txt"));
            }
        } else {
            changed = folder != null
                    ? suites.fromFolder(folder, plain.given(), count, match, method.name(), notes::add)
                    : seed > 0 ? suites.synthetic(count, seed, method.name()) : suites.scaled();
        }
        if (!changed.equals(project)) {
            JsonFile.save(changed, file);
        }
        return Summary.conclude(
                file, projects.analyser.analyse(changed, notes, AnalysisEnvironment.of(file)), terminal);
    }
}
