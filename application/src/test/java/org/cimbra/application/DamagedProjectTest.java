package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.document.JsonReader;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.report.ReportSection;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.Comparison;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.tables.AnalysisJson;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded damage to the examples gives results or a diagnostic: never an exception, and never a number that is not one. */
class DamagedProjectTest {
    private static final List<Json> REPLACEMENTS = JsonReader.read(
                    "{\"all\": [0, -1, 0.001, 7, 1e-25, 1e25, \"\", \"N1\", \"none\", true, null, [], [1], {}, {\"id\": \"N1\"}]}")
            .itemsAt("all");

    @ParameterizedTest
    @CsvSource({"story-model-antigua, 600", "concrete-school-2000, 150"})
    void isAnalysedOrExplained(String example, int tries) {
        Json.Obj original = JsonFile.read(Cli.ROOT.resolve("examples/" + example + ".cimbra"), note -> {});
        Analyser analyser = new Analyser(Norms::installed, () -> OfficeProfile.NONE);
        Random random = new Random(7);
        for (int i = 0; i < tries; i++) {
            List<String> path = randomPath(original, random);
            Json replacement = REPLACEMENTS.get(random.nextInt(REPLACEMENTS.size()));
            Json.Obj damaged = random.nextInt(6) == 0 ? original.without(path) : original.with(path, replacement);
            StringWriter results = new StringWriter();
            assertThatCode(() -> {
                        for (Comparison.Entry entry : Comparison.of(
                                        analyser.analyse(damaged, List.of(), step -> {}), analyser, step -> {})
                                .entries()) {
                            JsonOutput.write(
                                    results, json -> new AnalysisJson(json, entry.analysis(), Display.SPANISH).all());
                            if (entry.analysis().isUsable()) {
                                ReportSection.installed()
                                        .forEach(section -> section.blocks(
                                                entry.analysis(), new Display(Display.SPANISH, Units.SI)));
                            }
                        }
                    })
                    .as("%s = %s", path, replacement)
                    .doesNotThrowAnyException();
            assertThat(Stream.of("module-failed", "NaN", "Infinity").filter(results.toString()::contains))
                    .as("%s = %s", path, replacement)
                    .isEmpty();
        }
    }

    private static List<String> randomPath(Json project, Random random) {
        List<String> path = new ArrayList<>();
        Json here = project;
        do {
            List<String> steps = here instanceof Json.Obj object
                    ? List.copyOf(object.members().keySet())
                    : IntStream.range(0, here.itemsAt().size())
                            .mapToObj(String::valueOf)
                            .toList();
            if (steps.isEmpty()) {
                break;
            }
            path.add(steps.get(random.nextInt(steps.size())));
            here = project.at(path).orElseThrow();
        } while (random.nextInt(10) > 0);
        return path;
    }
}
