package org.cimbra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import org.cimbra.document.JsonReader;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line itself, in this process. The application's tests run each command as a user does. */
public class CimbraTest {
    @Command(name = "greet", description = "Greets someone.")
    @ServiceProvider(service = Subcommand.class, position = 9000)
    public static final class Greet implements Subcommand {
        @Option(names = "--name")
        String name = "nobody";

        @Override
        public int run(Terminal terminal) {
            if (name.isEmpty()) {
                throw new IllegalStateException("no name");
            }
            terminal.out.print(name);
            return 1;
        }
    }

    private final StringWriter written = new StringWriter();

    private int run(String... arguments) {
        written.getBuffer().setLength(0);
        PrintWriter out = new PrintWriter(written);
        return Cimbra.run(
                new Terminal(
                        out,
                        out,
                        List.of(arguments),
                        Locale.ENGLISH,
                        () -> new Analyser(List::of, () -> OfficeProfile.NONE)),
                List.of(),
                arguments);
    }

    @Test
    void aRegisteredCommandRunsAfreshEachTime() {
        assertThat(run("greet", "--name", "Ana")).isOne();
        assertThat(written).hasToString("Ana");
        run("greet");
        assertThat(written).hasToString("nobody");
    }

    @Test
    void itsHelpHasTheSharedFlagsInTheUsersLanguage() {
        assertThat(run("greet", "--help", "--lang", "es")).isZero();
        assertThat(written.toString()).contains("Greets someone.", "--name", "--json", "Uso: ");
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        assertThat(run("gret")).isEqualTo(2);
        assertThat(written.toString()).contains("\"gret\" is not understood", "greet");
    }

    @Test
    void aCommandThatBreaksGivesJsonAndNoTrace() {
        assertThat(run("greet", "--name=", "--json")).isEqualTo(2);
        assertThat(JsonReader.read(written.toString()).textAt("diagnostics", "0", "code"))
                .contains("internal-error");
    }
}
