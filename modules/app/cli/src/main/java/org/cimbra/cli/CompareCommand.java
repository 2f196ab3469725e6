package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.ProjectVerdict;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.output.JsonOutput;
import org.cimbra.pipeline.Comparison;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.TypedParameters;
import org.cimbra.tables.AnalysisJson;
import org.cimbra.tables.ComparisonTable;
import org.cimbra.terminal.OutputFolder;
import org.cimbra.terminal.Projects;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.cimbra.terminal.TextTable;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets a project's results beside those under other seismic parameters. */
@Command(name = "compare")
@ServiceProvider(service = Subcommand.class, position = 1000)
public final class CompareCommand implements Subcommand {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(names = "--with", paramLabel = "KEY=VALUE;…")
    List<String> variants = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR")
    @Nullable
    Path out;

    @Override
    public int run(Terminal terminal) {
        Projects projects = terminal.projects();
        Analysis own = projects.analyse(file, this::withVariants);
        Comparison comparison = Comparison.of(own, projects.analyser, step -> {});
        if (own.model().isEmpty() || comparison.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            throw new InputException(Stream.concat(own.diagnostics().stream(), comparison.diagnostics().stream())
                    .filter(Diagnostic::isError)
                    .toList());
        }
        if (comparison.entries().size() < 2) {
            throw new InputException(TEXT.get("nothing-to-compare"));
        }
        Display display = terminal.display(own.units());
        if (out != null) {
            new OutputFolder(out, display).write(comparison);
        }
        int status = ProjectVerdict.exitCode(
                comparison.entries().stream()
                        .map(entry -> entry.analysis().verdict().state()),
                terminal.strict);
        if (terminal.json) {
            JsonOutput.write(terminal.out, json -> {
                json.put("status", status);
                json.diagnostics(comparison.diagnostics(), display);
                json.objects("comparisons", comparison.entries(), entry -> {
                    json.put("id", entry.id());
                    new AnalysisJson(json, entry.analysis(), terminal.locale)
                            .strict(terminal.strict)
                            .summary();
                });
            });
            return status;
        }
        terminal.say(Text.of(own.header().name()), display);
        TextTable.print(ComparisonTable.of(comparison), terminal, display);
        terminal.report(comparison.diagnostics(), display);
        for (Comparison.Entry entry : comparison.entries()) {
            terminal.out.println();
            terminal.say(TEXT.get("labelled", entry.label(), entry.analysis().verdict()), display);
            terminal.report(entry.analysis().diagnostics(), display);
        }
        return status;
    }

    /** Variants on the command line take the place of the project's own comparisons. */
    private Json.Obj withVariants(Json.Obj project) {
        List<Json> comparisons = new ArrayList<>();
        for (String variant : variants) {
            Json.Obj seismic = TypedParameters.apply(
                    project.objectAt(List.of("seismic")),
                    Settings.parse(List.of(variant.split(";", -1))),
                    Norms.installed());
            comparisons.add(
                    Json.Obj.EMPTY.with(List.of("id"), new Json.Str(variant)).with(List.of("seismic"), seismic));
        }
        return variants.isEmpty() ? project : project.with(List.of("comparisons"), new Json.Arr(comparisons));
    }
}
