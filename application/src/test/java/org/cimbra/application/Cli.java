package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the assembled application as a user does: in a process of its own, with a user directory and no display. */
record Cli(Path userDirectory, List<String> javaOptions) {
    static final Path ROOT = Path.of(System.getProperty("cimbra.root"));
    static final String SIX_STOREYS =
            ROOT.resolve("examples/six-storey-guatemala-city.cimbra").toString();

    record Run(int status, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        }
    }

    Cli(Path userDirectory) {
        this(userDirectory, List.of("-Duser.language=en"));
    }

    Run run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        command.addAll(List.of(
                "-cp",
                ROOT.resolve("application/target/cimbra/cimbra/modules/org-cimbra-launcher.jar")
                        .toString(),
                "org.cimbra.launcher.Main"));
        command.addAll(List.of(arguments));
        Path errors = Files.createTempFile("cimbra", ".err");
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
            builder.environment().put("CIMBRA_USERDIR", userDirectory.toString());
            builder.environment().remove("DISPLAY");
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Run run = new Run(process.waitFor(), out, Files.readString(errors));
            assertThat(run.err).as("a stack trace").doesNotContain("\tat ");
            return run;
        } finally {
            Files.delete(errors);
        }
    }
}
