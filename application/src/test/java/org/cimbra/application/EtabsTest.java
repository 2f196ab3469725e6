package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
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
import org.cimbra.etabs.EtabsImport;
import org.cimbra.etabs.write.E2kExport;
import org.cimbra.model.LoadCase;
import org.cimbra.solver.Mode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real ETABS files against ETABS's own periods, the ways in which a file is saved, and the way back. */
class EtabsTest {
    static final String CANTILEVER = """
        $ CONTROLS
          UNITS "KN" "M" "C"
          STORY "Planta ñ" HEIGHT 3.5
          STORY "Base" ELEV 0
          MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 0
          MATERIAL "C" SYMTYPE "Isotropic" E 2.5E+07 U 0.2
          FRAMESECTION "S" MATERIAL "C" SHAPE "General" AREA 0.2 I33 0.004 I22 0.001 TORSION 0.002
          POINT "1" 0 0
          LINE "C1" COLUMN "1" "1" 1
          POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
          LINEASSIGN "C1" "Planta ñ" SECTION "S" PROPMODI22 0.5 WOBBLE 3
          LINKASSIGN "L1" "Planta ñ" LINKPROP "K"
          LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 0
          POINTLOAD "1" "Planta ñ" TYPE "FORCE" LC "D" FZ -98.0665
          MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDELOADS "Yes" ISDEFAULT "Yes"
          MASSSOURCELOAD "M" "D" 1
          END
        """;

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
                                    Printed.analysed(model.project()).usable().modes();
                            assertThat(modes).hasSizeGreaterThan(2);
                            IntStream.range(0, file.getValue().path("periods").size())
                                    .forEach(i -> TestProject.near(
                                            file.getValue(),
                                            "periods/" + i,
                                            modes.get(i).period(),
                                            3));
                        }));
    }

    @Test
    void aFileReadsAlikeHoweverItIsSaved(@TempDir Path folder) throws IOException {
        for (String charset : List.of("UTF-8", "windows-1252", "UTF-16")) {
            EtabsImport model = EtabsImport.read(Files.writeString(
                    folder.resolve("m.$et"),
                    CANTILEVER.replace('.', ',').replace("\n", "\r\n"),
                    Charset.forName(charset)));
            assertThat(model.project().textAt("stories", "0", "id")).contains("Planta ñ");
            assertThat(Printed.analysed(model.project()).modes().get(0).period())
                    .isCloseTo(2 * Math.PI * Math.sqrt(10 * Math.pow(3.5, 3) / (3 * 2.5e7 * 0.0005)), within(1e-9));
        }
    }

    @Test
    void whatIsNotCarriedIsListedWithItsLine() {
        assertThat(EtabsImport.parse(CANTILEVER, "m").notes().stream()
                        .map(note -> note.message().english()))
                .anyMatch(note -> note.matches("Line 12: LINKASSIGN.*stiffness."))
                .anyMatch(note -> note.matches("Line 11: LINEASSIGN WOBBLE.*unknown.*"));
    }

    @Test
    void aBadFileSaysWhereAndWhatToDo(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> EtabsImport.parse(CANTILEVER.replace("3.5", "3.5.1"), "m"))
                .hasMessageContaining("Line 3");
        assertThatThrownBy(() -> EtabsImport.parse(CANTILEVER.substring(0, 500), "m"))
                .hasMessageContaining("cut short");
        Path binary = Files.write(folder.resolve("m.EDB"), new byte[] {1, 0, 0, 7});
        assertThatThrownBy(() -> EtabsImport.read(binary)).hasMessageContaining("File > Export");
    }

    @ParameterizedTest
    @MethodSource("org.cimbra.application.ReportTest#examples")
    void exportAndImportKeepThePeriodsAndTheLoads(String name) {
        Analysis own = Printed.analysed(Printed.example(name).without(List.of("historyCases")));
        Analysis back = Printed.analysed(EtabsImport.parse(new E2kExport().text(own, note -> {}), name)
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
