package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;
import org.junit.jupiter.api.Test;

/** Keeps docs/project.schema.json in step with the reader and the examples. */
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
    void hasEveryKeyThatIsRead() throws IOException {
        assertKnown(ModelParts.PROJECT, new ObjectMapper().readTree(SCHEMA.toFile()));
    }

    private static void assertKnown(Part part, JsonNode schema) {
        JsonNode object = part.equals(ModelParts.PROJECT) ? schema : schema.at("/$defs/" + part.key());
        assertThat(part.fields())
                .extracting(Field::key)
                .noneMatch(key -> object.at("/properties/" + key.replace(".", "/properties/"))
                        .isMissingNode());
        part.children().forEach(child -> assertKnown(child, schema));
    }
}
