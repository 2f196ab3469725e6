package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.LogManager;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Spelling;
import org.cimbra.base.Text;
import org.cimbra.launcher.Installation;
import org.cimbra.launcher.InstalledModule;
import org.cimbra.launcher.ModuleManifest;
import org.cimbra.launcher.UserDirectory;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.PluginFault;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line. It exits with 0 if all is well, 1 if a check of the norm fails, and 2 if the input cannot be used. */
@Command(name = "cimbra")
public final class Cimbra {

    @Option(names = "--version", versionHelp = true)
    boolean version;

    @Mixin
    CommonOptions common = new CommonOptions();

    private Cimbra() {}

    public static void main(String[] arguments) {
        // A module that fails to load is named once, not logged as a stack trace.
        LogManager.getLogManager().reset();
        Charset charset = Optional.ofNullable(System.console())
                .filter(console -> !List.of(arguments).contains("--json"))
                .map(Console::charset)
                .orElse(StandardCharsets.UTF_8);
        List<PluginFault> faults = new Plugins().faults();
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out, charset),
                writer(FileDescriptor.err, charset),
                List.of(arguments),
                UserDirectory.language(),
                () -> Analyser.forUser(UserDirectory.path(), () -> faults));
        System.exit(run(terminal, faults, arguments));
    }

    private static PrintWriter writer(FileDescriptor stream, Charset charset) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), 1 << 16));
    }

    static int run(Terminal terminal, List<PluginFault> faults, String... arguments) {
        CommandLine line = new CommandLine(new Cimbra());
        Subcommand.installed().forEach(line::addSubcommand);
        HelpWords general = new HelpWords(Cimbra.class, terminal.locale);
        line.setOut(terminal.out).setErr(terminal.err).setExpandAtFiles(false).setResourceBundle(general);
        line.getSubcommands()
                .values()
                .forEach(command -> command.setResourceBundle(
                        general.under(command.getCommandSpec().userObject().getClass())));
        line.getCommandSpec().versionProvider(() -> new String[] {"Cimbra " + version()});
        Objects.requireNonNull(line.getSubcommands().get("spectrum")).setUnmatchedOptionsArePositionalParams(true);
        try {
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            List<CommandLine> chain = parsed.asCommandLineList();
            if (chain.get(chain.size() - 1).getCommand() instanceof Subcommand command) {
                faults.forEach(fault -> terminal.err.println(
                        Terminal.printable(fault.warning().message().in(terminal.display()))));
                return command.run(terminal);
            }
            return terminal.refuse(new InputException(TEXT.get("no-command")));
        } catch (CommandLine.ParameterException e) {
            return terminal.refuse(new InputException(usageProblem(e)));
        } catch (InputException e) {
            return terminal.refuse(e);
        } catch (OutOfMemoryError e) {
            return terminal.refuse(Analyser.outOfMemory());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return terminal.refuse(
                    new InputException(Diagnostic.error("internal-error", TEXT.get("internal-error", e.toString()))));
        } finally {
            terminal.out.flush();
            terminal.err.flush();
        }
    }

    private static Text usageProblem(CommandLine.ParameterException e) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            CommandLine.Model.CommandSpec spec = e.getCommandLine().getCommandSpec();
            return TEXT.get(
                    "unknown-word",
                    word,
                    command,
                    Spelling.suggestion(
                            word,
                            word.startsWith("-")
                                    ? spec.optionsMap().keySet()
                                    : spec.subcommands().keySet()));
        }
        if (e instanceof CommandLine.MissingParameterException missing) {
            return TEXT.get(
                    "missing-word",
                    missing.getMissing().stream()
                            .map(part -> part instanceof CommandLine.Model.OptionSpec option
                                    ? option.longestName() + " " + part.paramLabel()
                                    : part.paramLabel())
                            .toList(),
                    command);
        }
        return TEXT.get("bad-usage", String.valueOf(e.getMessage()), command);
    }

    private static String version() {
        return InstalledModule.all(Installation.current()).stream()
                .filter(module -> module.codeName().equals("org.cimbra.cli"))
                .findFirst()
                .map(module -> ModuleManifest.of(module.jar()).version())
                .orElse("");
    }
}
