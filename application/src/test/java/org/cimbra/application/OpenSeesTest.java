package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cimbra.analysis.Analysis;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.model.Story;
import org.cimbra.opensees.OpenSeesExport;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exported scripts in OpenSees itself, where {@code OPENSEES} names its binary. */
class OpenSeesTest {
    @ParameterizedTest
    @CsvSource({
        "six-storey-guatemala-city, 0.001",
        "story-model-antigua, 0.001",
        "steel-dual, 0.002",
        "frames-and-walls, 0.05",
        "step-by-step, 0.05"
    })
    void anExampleGivesTheSameAnswers(String name, double tolerance, @TempDir Path folder)
            throws IOException, InterruptedException {
        Json.Obj project = TestProject.example(name).project();
        Analysis analysis = new TestProject(
                        project.at("historyCases").isEmpty()
                                ? project
                                : project.with(
                                        "historyCases",
                                        new Json.Arr(
                                                project.itemsAt("historyCases").subList(0, 1))))
                .analysis();
        new OpenSeesExport.Tcl().save(analysis, folder.resolve("m.tcl"), note -> {});
        assumeTrue(System.getenv("OPENSEES") != null);
        String printed = new String(
                new ProcessBuilder(
                                System.getenv("OPENSEES"),
                                folder.resolve("m.tcl").toString())
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
        assertThat(printed).contains("\ndone");
        Story roof = analysis.stories().get(analysis.stories().size() - 1).story();
        for (String[] words : printed.lines().map(line -> line.split(" ", -1)).toList()) {
            if (words[0].equals("period") && Integer.parseInt(words[1]) <= 3) {
                assertThat(Double.parseDouble(words[2]))
                        .isCloseTo(
                                analysis.modes()
                                        .get(Integer.parseInt(words[1]) - 1)
                                        .period(),
                                withinPercentage(100 * tolerance));
            } else if (words[0].matches("static|history") && words[2].equals(roof.id())) {
                double[] own =
                        analysis.findCase(words[1]).orElseThrow().result().story(roof);
                assertThat(Math.hypot(Double.parseDouble(words[3]) - own[0], Double.parseDouble(words[4]) - own[1]))
                        .as(words[1])
                        .isLessThan(tolerance * Math.hypot(own[0], own[1]) + 2e-5);
            }
        }
    }
}
