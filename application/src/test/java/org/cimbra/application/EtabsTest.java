package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.etabs.EtabsImport;
import org.cimbra.etabs.write.E2kExport;
import org.cimbra.model.LoadCase;
import org.cimbra.solver.Mode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real ETABS files against ETABS's own periods, and every example there and back. Small models are tested in the module. */
class EtabsTest {
    @TestFactory
    Stream<DynamicTest> realFilesGiveTheirCountsAndPeriods() throws IOException {
        Path folder = Cli.ROOT.resolve("../shared/etabs");
        assumeTrue(Files.exists(folder));
        return new ObjectMapper()
                .readTree(folder.resolve("expected.json").toFile()).properties().stream()
                        .map(file -> DynamicTest.dynamicTest(file.getKey(), () -> {
                            EtabsImport model = EtabsImport.read(folder.resolve(file.getKey()));
                            Map.of(
                                            "stories",
                                            (double) model.stories(),
                                            "heightMetres",
                                            model.heightMetres(),
                                            "frameObjects",
                                            (double) model.frameObjects(),
                                            "wallObjects",
                                            (double) model.wallObjects(),
                                            "floorObjects",
                                            (double) model.floorObjects())
                                    .forEach((key, found) -> TestProject.near(file.getValue(), key, found, 0.05));
                            List<Mode> modes =
                                    analysed(model.project()).usable().modes();
                            assertThat(modes).hasSizeGreaterThan(2);
                            IntStream.range(0, file.getValue().path("periods").size())
                                    .forEach(i -> TestProject.near(
                                            file.getValue(),
                                            "periods/" + i,
                                            modes.get(i).period(),
                                            3));
                        }));
    }

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Cli.ROOT.resolve("examples"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".cimbra"))
                    .map(name -> name.replace(".cimbra", ""))
                    .sorted()
                    .toList();
        }
    }

    private static Analysis analysed(Json.Obj project) {
        return new TestProject(project).analysis();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void exportAndImportKeepThePeriodsAndTheLoads(String name) {
        Analysis own = analysed(TestProject.example(name).project().without(List.of("historyCases")));
        Analysis back = analysed(EtabsImport.parse(new E2kExport().text(own, note -> {}), name)
                        .project())
                .usable();
        for (int i = 0; i < 3; i++) {
            assertThat(back.modes().get(i).period())
                    .isCloseTo(own.modes().get(i).period(), withinPercentage(0.1));
        }
        for (LoadCase loads : own.model().orElseThrow().loadCases()) {
            Function<Analysis, Double> down = analysis -> analysis.model().orElseThrow().loadCases().stream()
                    .filter(each -> each.id().replace("*", "").equals(loads.id()))
                    .mapToDouble(each -> Arrays.stream(
                                    each.storyWeights(analysis.model().orElseThrow()))
                            .sum())
                    .sum();
            assertThat(down.apply(back))
                    .as(loads.id())
                    .isCloseTo(down.apply(own), within(1e-6 * Math.abs(down.apply(own)) + 1e-3));
        }
    }
}
