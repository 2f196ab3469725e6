package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.base.InputException;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.SpectralMatching;
import org.cimbra.motion.TargetSpectrum;
import org.cimbra.motion.read.AccelerationUnit;
import org.cimbra.motion.read.RecordFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Reading accelerograms, and what is worked out from them. */
class RecordsTest {
    private static final RecordFile.Given IN_G =
            new RecordFile.Given(Optional.of(AccelerationUnit.named("g")), Optional.empty());
    private static final String PEER =
            "PEER NGA STRONG MOTION DATABASE RECORD\nA test\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS=      6, DT=   .0050 SEC,\n";

    @TestFactory
    Stream<DynamicTest> publishedFilesGiveTheirPublishedMeasures() throws IOException {
        Path folder = Cli.ROOT.resolve("../shared/records");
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

    @Test
    void aCountThatDisagreesWithTheHeaderIsRefused() {
        assertThat(RecordFile.parse(PEER + ".1 .2 -.3 .1 0\n.1\n", RecordFile.Given.NOTHING)
                        .channels()
                        .get(0)
                        .peak())
                .isEqualTo(0.3);
        for (String data : List.of(".1 .2 -.3 .1 0\n", ".1 .2 -.3 .1 0\n.1 .2\n")) {
            assertThatThrownBy(() -> RecordFile.parse(PEER + data, RecordFile.Given.NOTHING))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("6");
        }
    }

    @Test
    void unitsAndStepsAreNeverGuessed() {
        assertThatThrownBy(() -> RecordFile.parse("0 0.1\n0.02 0.2\n0.04 0\n", RecordFile.Given.NOTHING))
                .hasMessageContaining("--units");
        assertThatThrownBy(() -> RecordFile.parse("0.1\n0.2\n0\n", IN_G)).hasMessageContaining("--dt");
        assertThatThrownBy(() -> RecordFile.parse("0 0.1\n0.02 0.2\n0.06 0\n0.08 0\n", IN_G))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aSpoiltFirstRowIsNotTakenForATitle() {
        RecordFile.Given given = new RecordFile.Given(IN_G.unit(), Optional.of(0.02));
        for (String text :
                List.of("t,a\nx,0.1\n0.02,0.2\n0.04,0\n0.06,0\n", "a\n#N/A\n0.2\n0\n", "0.1\nerror\n0.2\n0\n")) {
            assertThatThrownBy(() -> RecordFile.parse(text, given)).hasMessageContaining("Line 2");
        }
    }

    @Test
    void aSpanishSpreadsheetReadsLikePlainText() {
        assertThat(RecordFile.parse("Tiempo;Aceleración\r\n0;0,1\r\n0,02;-0,25\r\n0,04;0\r\n", IN_G)
                        .channels())
                .isEqualTo(RecordFile.parse("0 0.1\n0.02 -0.25\n0.04 0\n", IN_G).channels());
    }

    @Test
    void aSuddenAccelerationOvershootsAsInTheClosedForm() {
        double[] constant = new double[2001];
        Arrays.fill(constant, 0.2);
        Accelerogram record = new Accelerogram("", 0.001, constant);
        for (double damping : new double[] {0, 0.05, 0.3}) {
            assertThat(record.spectral(1, damping))
                    .isCloseTo(
                            0.2 * (1 + Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping))), within(1e-5));
        }
        assertThat(record.strongDuration()).isCloseTo(1.8, within(1e-9));
        assertThat(Accelerogram.peak(record.arias())).isCloseTo(Math.PI / 2 * 9.80665 * 0.04 * 2, within(1e-9));
    }

    @Test
    void syntheticRecordsFollowTheirTargetAndTheirSeed() {
        TargetSpectrum target = new TargetSpectrum(period -> Math.min(1, 0.6 / period), 0.2, 1.5);
        Accelerogram first = SpectralMatching.synthesize(1, 30, target);
        assertThat(Arrays.stream(target.ratios(first)).boxed())
                .allSatisfy(ratio -> assertThat(ratio).isBetween(0.85, 1.2));
        assertThat(SpectralMatching.synthesize(1, 30, target)).isEqualTo(first);
        assertThat(TargetSpectrum.countDifferent(
                        List.of(first, first.times(-2), SpectralMatching.synthesize(2, 30, target))))
                .isEqualTo(2);
    }
}
