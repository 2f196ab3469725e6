package org.cimbra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.ProjectVerdict;
import org.cimbra.base.InputException;
import org.cimbra.output.JsonOutput;
import org.cimbra.tables.AnalysisJson;
import org.cimbra.terminal.OutputFolder;
import org.cimbra.terminal.Projects;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Summary;
import org.cimbra.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs everything in some projects. */
@Command(name = "analyze")
@ServiceProvider(service = Subcommand.class, position = 200)
public final class AnalyzeCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*")
    List<Path> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR")
    @Nullable
    Path out;

    @Option(names = "--trace")
    boolean trace;

    private final Set<String> folders = new HashSet<>();
    private final List<ProjectVerdict.State> states = new ArrayList<>();

    @Override
    public int run(Terminal terminal) {
        Projects projects = terminal.projects();
        if (!terminal.json) {
            for (Path file : files) {
                terminal.out.print(folders.isEmpty() ? "" : System.lineSeparator());
                Summary.print(file, analyse(projects, file, terminal), trace, terminal);
            }
        } else if (files.size() == 1) {
            Analysis analysis = analyse(projects, files.get(0), terminal);
            JsonOutput.write(
                    terminal.out,
                    json -> new AnalysisJson(json, analysis, terminal.locale)
                            .strict(terminal.strict)
                            .all());
        } else {
            JsonOutput.write(terminal.out, json -> {
                json.objects("projects", files, file -> {
                    json.put("file", file.toString());
                    new AnalysisJson(json, analyse(projects, file, terminal), terminal.locale)
                            .strict(terminal.strict)
                            .all();
                });
                json.put("status", ProjectVerdict.exitCode(states.stream(), terminal.strict));
            });
        }
        return ProjectVerdict.exitCode(states.stream(), terminal.strict);
    }

    private Analysis analyse(Projects projects, Path file, Terminal terminal) {
        Analysis analysis = projects.analyse(file, UnaryOperator.identity());
        String folder =
                OutputFolder.unusedName(String.valueOf(file.getFileName()).replaceFirst("\\.cimbra$", ""), folders);
        if (out != null && analysis.model().isPresent()) {
            try {
                new OutputFolder(files.size() == 1 ? out : out.resolve(folder), terminal.display(analysis.units()))
                        .write(analysis);
            } catch (InputException e) {
                analysis = analysis.withDiagnostics(e.diagnostics());
            }
        }
        states.add(analysis.verdict().state());
        return analysis;
    }
}
