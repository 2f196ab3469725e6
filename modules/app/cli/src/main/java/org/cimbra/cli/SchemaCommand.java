package org.cimbra.cli;

import org.cimbra.document.JsonWriter;
import org.cimbra.project.ProjectFormat;
import org.cimbra.project.ProjectSchema;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;

/** The JSON Schema of a project, with the keys of every installed module. */
@Command(name = "schema")
@ServiceProvider(service = Subcommand.class, position = 1350)
public final class SchemaCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) {
        terminal.out.print(JsonWriter.write(ProjectSchema.of(ProjectFormat.installed())));
        return 0;
    }
}
