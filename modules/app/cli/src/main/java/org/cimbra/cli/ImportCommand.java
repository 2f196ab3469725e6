package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.document.JsonFile;
import org.cimbra.etabs.EtabsImport;
import org.cimbra.model.read.Findings;
import org.cimbra.model.read.ProjectHeader;
import org.cimbra.tables.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Converts an ETABS text model, and lists what it could not carry. */
@Command(name = "import")
final class ImportCommand implements Task {
    @Parameters(paramLabel = "MODEL.e2k")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", required = true)
    Path out = Path.of("");

    @Override
    public int run(Terminal terminal) {
        if (out.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
            throw new InputException(TEXT.get("same-file", out.toString()));
        }
        EtabsImport model = EtabsImport.read(file);
        JsonFile.save(model.project(), out);
        Findings problems = new Findings();
        Optional<Diagnostic> totals = model.totals(problems);
        List<Diagnostic> notes = Stream.concat(
                        Stream.concat(model.notes().stream(), totals.stream()),
                        problems.list().stream()
                                .filter(Diagnostic::isError)
                                .map(error -> new Diagnostic(
                                        Diagnostic.Severity.WARNING, error.code(), error.message(), error.place())))
                .toList();
        Display display = terminal.display(ProjectHeader.read(model.project()).units());
        if (terminal.json) {
            JsonOutput.write(terminal.out, json -> {
                json.put("status", 0);
                json.put("stories", model.stories());
                json.put("heightMetres", model.heightMetres());
                json.put("frameObjects", model.frameObjects());
                json.put("wallObjects", model.wallObjects());
                json.put("floorObjects", model.floorObjects());
                json.diagnostics(notes, display);
            });
        } else {
            terminal.report(notes, display);
            terminal.say(model.summary(), display);
            terminal.say(TEXT.get("imported", out.toString()), display);
        }
        return 0;
    }
}
