package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import org.cimbra.base.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The launcher opens the workbench itself. This is its help, and its explanation when it cannot. */
@Command(name = "open")
final class OpenCommand implements Task {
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
