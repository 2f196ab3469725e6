package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.document.JsonFile;
import org.cimbra.exchange.ImportedModel;
import org.cimbra.exchange.Importer;
import org.cimbra.output.JsonOutput;
import org.cimbra.project.ProjectHeader;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Converts another program's model, and lists what it could not carry. */
@Command(name = "import")
@ServiceProvider(service = Subcommand.class, position = 600)
public final class ImportCommand implements Subcommand {
    @Parameters(paramLabel = "MODEL.e2k")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", required = true)
    Path out = Path.of("");

    @Override
    public int run(Terminal terminal) {
        if (out.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
            throw new InputException(TEXT.get("same-file", out.toString()));
        }
        ImportedModel model = Importer.of(file).read(file);
        JsonFile.save(model.project(), out);

        List<Diagnostic> notes = Stream.concat(
                        Stream.concat(model.notes().stream(), model.totals().stream()),
                        model.errors().stream()
                                .map(error -> new Diagnostic(
                                        Diagnostic.Severity.WARNING, error.code(), error.message(), error.place())))
                .toList();
        Display display = terminal.display(ProjectHeader.read(model.project()).units());
        if (terminal.json) {
            JsonOutput.write(terminal.out, json -> {
                json.put("status", 0);
                json.put("stories", model.counts().stories());
                json.put("heightMetres", model.counts().heightMetres());
                json.put("frameObjects", model.counts().frameObjects());
                json.put("wallObjects", model.counts().wallObjects());
                json.put("floorObjects", model.counts().floorObjects());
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
