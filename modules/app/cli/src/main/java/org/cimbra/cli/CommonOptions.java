package org.cimbra.cli;

import org.cimbra.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Flags that every command takes. {@link Terminal} reads them, because it must obey them even if parsing fails. */
final class CommonOptions {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT)
    boolean help;

    @Option(names = "--json", scope = CommandLine.ScopeType.INHERIT)
    boolean json;

    @Option(names = "--strict", scope = CommandLine.ScopeType.INHERIT)
    boolean strict;

    @Option(names = "--lang", paramLabel = "es|en", scope = CommandLine.ScopeType.INHERIT)
    Language language = Language.en;

    /** The languages, as they are typed. */
    enum Language {
        es,
        en
    }
}
