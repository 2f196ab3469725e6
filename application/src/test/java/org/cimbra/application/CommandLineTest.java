package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.application.Cli.SIX_STOREYS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    private Cli.Run run(String... arguments) throws IOException, InterruptedException {
        return new Cli(folder.resolve("user")).run(arguments);
    }

    private String sixStoreysWith(String from, String to) throws IOException {
        return Files.writeString(
                        folder.resolve("changed $HOME.cimbra"),
                        Files.readString(Path.of(SIX_STOREYS)).replace(from, to))
                .toString();
    }

    @Test
    void printsPeriodsShearsAndDriftChecksAndWritesTablesAndCharts() throws Exception {
        Path out = folder.resolve("out");
        Cli.Run run = run("analyze", SIX_STOREYS, "--out", out.toString(), "--trace");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "Period (s)",
                        "Static base shear",
                        "INCOMPLETE. No check fails, and 12 pass. Not checked or not answered: 4.",
                        "Soft story",
                        "Kd · Scs = 0.66 · 1.43 g = 0.9438 g")
                .containsPattern("Drift in X, story N\\d +passes");
        assertThat(out.toFile().list())
                .contains(
                        "modes.csv",
                        "checks.csv",
                        "x-drifts.csv",
                        "members.csv",
                        "assumed.csv",
                        "spectrum.png",
                        "displacement.png",
                        "shear.png");
        assertThat(ImageIO.read(out.resolve("drift.png").toFile()).getWidth()).isEqualTo(1120);
        assertThat(Files.readAllLines(out.resolve("reactions.csv"))).hasSize(1 + 20 * 15);
    }

    @Test
    void anIncompleteProjectHasAStatusOfItsOwnOnlyWhenAsked() throws Exception {
        Cli.Run strict = run("analyze", SIX_STOREYS, "--strict", "--json");
        assertThat(strict.status()).isEqualTo(3);
        assertThat(strict.json().get("status").asInt()).isEqualTo(3);
        assertThat(strict.json().get("verdict").asText()).isEqualTo("incomplete");
    }

    @Test
    void speaksSpanishWithTheSameNumbersUnderADecimalCommaLocale() throws Exception {
        Cli spain = new Cli(folder, List.of("-Duser.language=es", "-Duser.country=ES"));
        assertThat(spain.run("analyze", SIX_STOREYS).out())
                .contains("INCOMPLETO. Ninguna verificación falla, y 12 cumplen.", "Scd = 0.9438 g")
                .doesNotContain("Drift", "Story");
        assertThat(spain.run("analyze", SIX_STOREYS, "--json").json().get("cases"))
                .isEqualTo(run("analyze", SIX_STOREYS, "--json").json().get("cases"));
    }

    @Test
    void carriesTheTraceInJsonAndExitsWithOneWhenACheckFails() throws Exception {
        Cli.Run run = run("analyze", sixStoreysWith("E3-RCD", "E3-RO"), "--json");
        JsonNode results = run.json();
        assertThat(run.status()).isEqualTo(1);
        assertThat(results.at("/seismic/y/systemAllowed").toString()).isEqualTo("false");
        assertThat(results.get("trace"))
                .filteredOn(value -> value.get("id").asText().equals("spectrum.Scd"))
                .singleElement()
                .asString()
                .contains(
                        "\"substituted\":\"0.66 · 1.43 g\"",
                        "\"standing\":\"secondary\"",
                        "\"inputs\":[\"spectrum.Kd\",\"spectrum.Scs\"]");
        assertThat(results.get("assumed"))
                .extracting(JsonNode::asText)
                .contains("betaD")
                .doesNotContain("x.R");
        assertThat(results.at("/envelope/max/members/C-A1.1/i/p").asDouble())
                .isGreaterThan(results.at("/envelope/min/members/C-A1.1/i/p").asDouble());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "analyze no-such.cimbra | does not exist",
                "analyze | FILE is missing",
                "analyse x | Did you mean \"analyze\"",
                "spectrum --norm agies-nse-2018 hazard=2020 | siteClass",
                "spectrum --norm agies-nr-2000 Ao=1,250 | could be 1250 or 1.250",
                "plugin install pom.xml | not a module"
            })
    void explainsBadInputAsJson(String words, String explanation) throws Exception {
        Cli.Run run = run((words + " --json").split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json().at("/diagnostics/0/message").asText()).contains(explanation);
    }

    @Test
    void printsTheQualitySheetAndTheChecklistOfTheOlderNorm() throws Exception {
        assertThat(run(
                                "analyze",
                                Cli.ROOT
                                        .resolve("examples/concrete-school-2000.cimbra")
                                        .toString())
                        .out())
                .contains(
                        "Quality indices",
                        "Model: bays on each axis: 4.",
                        "Model: structural axes: 5.",
                        "§1.1.3 i",
                        "not checked");
    }

    @Test
    void analysesSeveralFilesIntoOneObject() throws Exception {
        Cli.Run run = run("analyze", "no-such.cimbra", SIX_STOREYS, "--json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json().get("projects"))
                .extracting(project -> project.get("status").asInt())
                .containsExactly(2, 0);
    }

    @Test
    void writesASpectrumFunctionForEtabs() throws Exception {
        Path function = folder.resolve("sismo.txt");
        assertThat(run(
                                "spectrum",
                                "--norm",
                                "agies-nse-2018",
                                "--hazard",
                                "2018",
                                "municipality=guatemala",
                                "--site-class=d",
                                "category=II",
                                "--periods",
                                "0,0.5,2",
                                "--out",
                                function.toString())
                        .status())
                .isZero();
        assertThat(Files.readAllLines(function))
                .containsExactly("0.000000\t0.396000", "0.500000\t0.990000", "2.000000\t0.308550");
    }

    @Test
    void comparesNormsAndVariants() throws Exception {
        assertThat(run("compare", SIX_STOREYS, "--out", folder.toString()).out())
                .contains("NR-3:2000", "Static base shear, X");
        assertThat(folder.resolve("drift-x.png")).exists();
        JsonNode both = run("compare", SIX_STOREYS, "--with", "earthquake=extreme;y.system=E3-RED", "--json")
                .json()
                .get("comparisons");
        assertThat(both.at("/1/seismic/x/baseShear").asDouble()
                        / both.at("/0/seismic/x/baseShear").asDouble())
                .isCloseTo(1 / 0.66, within(1e-9));
        assertThat(both.at("/1/seismic/y/R").asInt()).isEqualTo(8);
    }

    @Test
    void appliesTheOfficeProfileAndRefusesABrokenOne() throws Exception {
        Path profile = Files.createDirectories(folder.resolve("user")).resolve("office-profile.json");
        Files.writeString(
                profile,
                "{\"format\": 1, \"units\": {\"force\": \"kN\", \"length\": \"m\"}, \"overrides\": {\"agies-nse-2018\": {\"driftLimit\": 0.001}}}");
        assertThat(run("analyze", SIX_STOREYS).status()).isEqualTo(1);
        Files.writeString(
                profile, "{\"format\": 1, \"units\": {\"force\": \"kN\", \"length\": \"m\"}, \"overides\": {}}");
        assertThat(run("analyze", SIX_STOREYS).err()).contains("office-profile.json cannot be used");
    }
}
