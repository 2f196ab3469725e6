package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, away from the checkout. */
class PortableTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void runsFromAFolderWithSpacesAndAccentsAndWritesNothingThere(@TempDir Path outside)
            throws IOException, InterruptedException {
        Path folder = outside.resolve(
                "UTF-8".equals(System.getProperty("sun.jnu.encoding")) ? "Diseño de año $x" : "Design $x");
        try (ZipFile zip = new ZipFile(
                Objects.requireNonNull(
                        Cli.ROOT.resolve("application/target").toFile().listFiles((in, name) -> name.endsWith(".zip")))[
                        0])) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        assertThat(folder.resolve("cimbra/bin").toFile().list()).containsOnly("cimbra", "cimbra.cmd", "cimbra.command");
        long before = count(folder);
        ProcessBuilder builder = new ProcessBuilder("sh", "bin/cimbra", "verify", "examples/verification")
                .directory(folder.resolve("cimbra").toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "CIMBRA_USERDIR",
                        outside.resolve("user").toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "LC_ALL",
                        "C"));
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        assertThat(printed).contains("Bathe and Wilson");
        assertThat(count(folder)).isEqualTo(before);
    }

    private static long count(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.count();
        }
    }
}
