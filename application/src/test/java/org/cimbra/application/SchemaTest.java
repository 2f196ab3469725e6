package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps docs/project.schema.json in step with the features and the examples. */
class SchemaTest {
    private static final Path SCHEMA = Cli.ROOT.resolve("docs/project.schema.json");

    @Test
    void acceptsTheExamplesAndRefusesAMistake() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(SCHEMA));
        try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("examples"))) {
            for (Path example :
                    files.filter(file -> file.toString().endsWith(".cimbra")).toList()) {
                assertThat(schema.validate(Files.readString(example), InputFormat.JSON))
                        .isEmpty();
            }
        }
        assertThat(schema.validate(
                        "{\"format\": 1, \"units\": {\"force\": \"kg\", \"length\": \"m\"}}", InputFormat.JSON))
                .hasSize(1);
    }

    @Test
    void isTheOneThatTheFeaturesDeclare(@TempDir Path user) throws Exception {
        assertThat(new Cli(user).run("schema").out())
                .as("./cimbra schema > docs/project.schema.json")
                .isEqualToNormalizingNewlines(Files.readString(SCHEMA));
    }
}
