package org.cimbra.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.read.AccelerationUnit;
import org.cimbra.motion.read.RecordFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The networks' own files, where the shared folder is at hand. */
class RecordsTest {
    @TestFactory
    Stream<DynamicTest> publishedFilesGiveTheirPublishedMeasures() throws IOException {
        Path folder = Path.of(System.getProperty("cimbra.root"), "../shared/records");
        assumeTrue(Files.exists(folder));
        return new ObjectMapper()
                .readTree(folder.resolve("expected.json").toFile()).properties().stream()
                        .map(file -> DynamicTest.dynamicTest(file.getKey(), () -> {
                            JsonNode given = file.getValue().path("arguments");
                            List<Accelerogram> found = RecordFile.read(
                                            folder.resolve(file.getKey()),
                                            new RecordFile.Given(
                                                    Optional.ofNullable(given.get(1))
                                                            .map(unit -> AccelerationUnit.named(unit.asText())),
                                                    Optional.ofNullable(given.get(3))
                                                            .map(JsonNode::asDouble)))
                                    .channels();
                            assertThat(found)
                                    .hasSize(file.getValue().get("channels").size());
                            for (int i = 0; i < found.size(); i++) {
                                JsonNode wanted =
                                        file.getValue().get("channels").get(i);
                                Accelerogram record = found.get(i);
                                assertThat(record.size())
                                        .isEqualTo(wanted.get("points").asInt());
                                TestProject.near(wanted, "dt", record.step(), 0.01);
                                TestProject.near(wanted, "pga", record.peak(), 0.5);
                                TestProject.near(wanted, "d595", record.strongDuration(), 0.5);
                                wanted.get("psa")
                                        .fieldNames()
                                        .forEachRemaining(period -> TestProject.near(
                                                wanted,
                                                "psa/" + period,
                                                record.spectral(Double.parseDouble(period), 0.05),
                                                4));
                            }
                        }));
    }
}
