package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import org.cimbra.base.InputException;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The launcher opens the workbench itself. This is its help, and its explanation when it cannot. */
@Command(name = "open")
@ServiceProvider(service = Subcommand.class, position = 100)
public final class OpenCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..1")
    String file = "";

    @Option(names = "--problem", hidden = true)
    String problem = "";

    @Override
    public int run(Terminal terminal) {
        throw new InputException(TEXT.get(
                problem.equals("file")
                        ? "open.no-file"
                        : problem.equals("display") ? "open.no-display" : "open.no-flags",
                file));
    }
}
