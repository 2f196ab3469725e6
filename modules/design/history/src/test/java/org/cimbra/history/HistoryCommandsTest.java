package org.cimbra.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cimbra.design.testkit.TestProject.near;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cimbra.base.InputException;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.JsonFile;
import org.cimbra.history.command.RecordCommand;
import org.cimbra.history.command.SuiteCommand;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class HistoryCommandsTest {
    private final StringWriter out = new StringWriter();

    @TempDir
    Path folder;

    private int run(Subcommand command, boolean json, String... arguments) {
        new CommandLine(command).parseArgs(arguments);
        out.getBuffer().setLength(0);
        PrintWriter writer = new PrintWriter(out);
        int status = command.run(new Terminal(
                writer, writer, json ? List.of("--json") : List.of(), Locale.ENGLISH, TestProject::analyser));
        writer.flush();
        return status;
    }

    private JsonNode answer() throws IOException {
        return new ObjectMapper().readTree(out.toString());
    }

    /** A constant acceleration a for a time t: v = a t, d = a t² / 2 and the Arias intensity π a² t / 2g. */
    @Test
    void recordGivesTheMeasuresAndTheSpectrum() throws IOException {
        String file =
                Files.writeString(folder.resolve("a.txt"), "0.1\n".repeat(401)).toString();
        assertThat(run(new RecordCommand(), true, file, "--units", "g", "--dt", "0.01"))
                .isZero();
        JsonNode channel = answer().at("/channels/0");
        near(channel, "pga", 0.1, 1e-6);
        near(channel, "pgv", 0.980665 * 4, 1e-6);
        near(channel, "pgd", 0.980665 * 8, 1e-6);
        near(channel, "arias", Math.PI / 2 * 9.80665 * 0.01 * 4, 1e-6);
        near(channel, "d595", 3.6, 1e-6);
        near(channel, "psa/1.0", 0.1 * Oscillators.overshoot(0.05), 0.01);
        run(new RecordCommand(), false, file, "--units", "g", "--dt", "0.01");
        assertThat(out.toString()).contains("392.3", "784.5", "0.1854");
    }

    @Test
    void suiteSavesThreeRecordsThatMeetChapterFour() throws IOException {
        Path file = folder.resolve("a.cimbra");
        JsonFile.save(Oscillators.BUILDING.project(), file);
        run(new SuiteCommand(), true, file.toString(), "--synthetic", "1");
        for (String subject : List.of("Different records", "Records not below the spectrum", "Strong motion")) {
            assertThat(Oscillators.verdicts(answer(), subject)).as(subject).containsExactly("passes");
        }
        assertThat(JsonFile.read(file, note -> {}).itemsAt("historyCases")).hasSize(3);
    }

    @Test
    void suiteRefusesACountOutOfRange() {
        for (String count : List.of("0", "51")) {
            assertThatThrownBy(() -> run(new SuiteCommand(), false, "a.cimbra", "--count", count))
                    .isInstanceOfSatisfying(
                            InputException.class,
                            problem -> assertThat(problem.diagnostics()
                                            .get(0)
                                            .message()
                                            .english())
                                    .contains("from 1 to 50"));
        }
    }
}
