package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
    private static final String LIMA =
            Cli.ROOT.resolve("examples/plug-in/story-model-lima.cimbra").toString();

    @TempDir
    Path user;

    private static String peru() {
        return Objects.requireNonNull(Cli.ROOT
                        .resolve("modules/norms/peru-e030/target")
                        .toFile()
                        .listFiles((folder, name) -> name.endsWith(".nbm")))[0]
                .toString();
    }

    private static List<String> norms(Cli cli) throws IOException, InterruptedException {
        return cli.run("norms")
                .out()
                .lines()
                .map(line -> line.split(" ", -1)[0])
                .toList();
    }

    @Test
    void thePeruvianNormIsInstalledUsedDisabledAndRemoved() throws Exception {
        Cli cli = new Cli(user);
        Cli.Run without = cli.run("analyze", LIMA, "--json");
        assertThat(without.status()).isEqualTo(2);
        assertThat(without.json().at("/diagnostics/0/message").asText())
                .contains("needs the module of the norm \"peru-e030-2018\"");
        assertThat(without.json().get("modes")).isNotEmpty();

        assertThat(cli.run("plugin", "install", peru()).status()).isZero();
        assertThat(norms(cli)).containsExactly("agies-nr-2000", "agies-nse-2018", "peru-e030-2018");
        JsonNode x = cli.run("analyze", LIMA, "--json").json().at("/seismic/x");
        // Z·U·C·S/R on the plateau, on 90 tf·s²/m. The walls along Y give an edge ratio of 1.357, so Ip = 0.75.
        assertThat(x.get("baseShear").asDouble())
                .isCloseTo(0.45 * 2.5 * 1.05 / (6 * 0.75) * 90 * 9.80665, within(1e-6));

        assertThat(cli.run("plugin", "disable", "peru-e030").status()).isZero();
        assertThat(cli.run("plugin", "disable", "agies-nr").status()).isZero();
        assertThat(norms(cli)).containsExactly("agies-nse-2018");
        assertThat(cli.run("plugin", "enable", "peru-e030").status()).isZero();
        assertThat(norms(cli)).contains("peru-e030-2018");
        assertThat(cli.run("plugin", "remove", "peru-e030").status()).isZero();
        assertThat(norms(cli)).containsExactly("agies-nse-2018");
        assertThat(user.resolve("modules")).isEmptyDirectory();
    }

    @Test
    void aDamagedModuleDoesNotStopTheOthers() throws Exception {
        Cli cli = new Cli(user);
        assertThat(cli.run("plugin", "install", peru()).status()).isZero();
        Files.writeString(user.resolve("modules/org-cimbra-norm-peru-e030.jar"), "damaged");
        Cli.Run run = cli.run("analyze", Cli.SIX_STOREYS);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("org.cimbra.norm.peru.e030 does not work");
    }

    @Test
    void aModuleWhoseNormCannotStartIsNamed() throws Exception {
        Cli cli = new Cli(user);
        assertThat(cli.run("plugin", "install", peru()).err()).isEmpty();
        try (FileSystem jar = FileSystems.newFileSystem(user.resolve("modules/org-cimbra-norm-peru-e030.jar"))) {
            Files.writeString(jar.getPath("META-INF/services/org.cimbra.norm.SeismicNorm"), "org.example.Absent");
        }
        Cli.Run run = cli.run("norms");
        assertThat(run.out()).contains("agies-nse-2018");
        assertThat(run.err()).contains("org.cimbra.norm.peru.e030 does not work", "org.example.Absent");
    }

    @Test
    void aPackageWithAStrayFileIsRefusedWhole() throws Exception {
        Path nbm = user.resolve("stray.nbm");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(nbm))) {
            zip.putNextEntry(new ZipEntry("netbeans/modules/../office-profile.json"));
        }
        assertThat(new Cli(user).run("plugin", "install", nbm.toString()).err())
                .contains("does not belong in a module");
        assertThat(user.toFile().list()).containsExactly("stray.nbm");
    }
}
