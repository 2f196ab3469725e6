package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.exchange.Exporter;
import org.cimbra.output.JsonOutput;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a project for another program, by the extension of each file. */
@Command(name = "export")
@ServiceProvider(service = Subcommand.class, position = 700)
public final class ExportCommand implements Subcommand {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "M.e2k|S.txt|M.tcl|M.py", required = true)
    List<Path> out = new ArrayList<>();

    @Override
    public int run(Terminal terminal) {
        List<Exporter> exporters = out.stream()
                .map(target -> Exporter.installed().stream()
                        .filter(exporter ->
                                target.toString().toLowerCase(Locale.ROOT).endsWith("." + exporter.extension()))
                        .findFirst()
                        .orElseThrow(() -> new InputException(TEXT.get(
                                "export.unknown",
                                target.toString(),
                                Exporter.installed().stream()
                                        .map(exporter -> "." + exporter.extension())
                                        .toList()))))
                .toList();
        Analysis analysis = terminal.projects().analyse(file, project -> project);
        List<Diagnostic> notes = new ArrayList<>();
        IntStream.range(0, out.size()).forEach(i -> exporters.get(i).save(analysis, out.get(i), notes::add));
        Display display = terminal.display(analysis.units());
        if (terminal.json) {
            JsonOutput.write(terminal.out, json -> {
                json.put("status", 0);
                json.texts("files", out.stream().map(Path::toString).toList());
                json.diagnostics(notes, display);
            });
        } else {
            terminal.report(notes, display);
        }
        return 0;
    }
}
