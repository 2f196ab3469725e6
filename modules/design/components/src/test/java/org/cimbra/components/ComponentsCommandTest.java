package org.cimbra.components;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.cimbra.components.command.ComponentsCommand;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.JsonFile;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ComponentsCommandTest {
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

    private String project() {
        Path file = folder.resolve("a.cimbra");
        JsonFile.save(Sites.NR.project(), file);
        return file.toString();
    }

    @Test
    void aScheduleIsImportedSizedSavedAndWrittenOut() throws IOException {
        String project = project();
        Path schedule = Files.writeString(folder.resolve("in.csv"), "Id,Type,Story,Weight\nB1,boiler,N2,10\n");
        assertThat(run(new ComponentsCommand(), true, project, "--import", schedule.toString()))
                .isZero();
        near(answer(), "components/B1/Fp", 0.4 * 2 * 0.5 * 2 * 10, 1e-6);
        assertThat(run(
                        new ComponentsCommand(),
                        false,
                        project,
                        "--out",
                        folder.resolve("out.csv").toString()))
                .isZero();
        assertThat(out.toString()).contains("B1");
        assertThat(Files.readString(folder.resolve("out.csv"))).contains("B1", "Fp");
    }

    @Test
    void aBadRowGivesStatusTwo() throws IOException {
        Path schedule =
                Files.writeString(folder.resolve("in.csv"), "Id,Type,Story,Weight\nB1,boiler,N2,10\nB2,boiler,N9,10\n");
        assertThat(run(new ComponentsCommand(), false, project(), "--import", schedule.toString()))
                .isEqualTo(2);
        assertThat(out.toString()).contains("N9");
    }

    @Test
    void theCatalogueBeginsWithTheNormsMethod() throws IOException {
        assertThat(run(new ComponentsCommand(), true, project(), "--catalogue")).isZero();
        assertThat(answer().at("/methods/0/id").asText()).isEqualTo("nr3");
        assertThat(answer().at("/methods/1/types").findValuesAsText("id")).contains("hvac-wet");
    }
}
