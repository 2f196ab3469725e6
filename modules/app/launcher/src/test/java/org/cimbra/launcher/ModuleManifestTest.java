package org.cimbra.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands take a module under the same rules as the platform. */
class ModuleManifestTest {
    @TempDir
    Path root;

    private static Manifest manifest(String name, String packages, String needs) {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "OpenIDE-Module",
                        name,
                        "OpenIDE-Module-Specification-Version",
                        "1.10",
                        "OpenIDE-Module-Implementation-Version",
                        "1.10.0",
                        "OpenIDE-Module-Public-Packages",
                        packages,
                        "OpenIDE-Module-Module-Dependencies",
                        needs)
                .forEach(manifest.getMainAttributes()::putValue);
        return manifest;
    }

    private InstalledModule installed(String name, String packages, boolean enabled) throws IOException {
        Path jar = root.resolve(name + ".jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest(name, packages, "")).close();
        return new InstalledModule(name, root, jar, enabled, true);
    }

    @ParameterizedTest
    @CsvSource({
        "open, ",
        "open > 1.9, ",
        "open/2 > 1.10, ",
        "inner = 1.10.0, ",
        "org.platform > 9, ",
        "open > 1.11, open 1.11",
        "inner > 1.0, inner 1.0",
        "inner = 1.9.0, inner 1.9.0",
        "off, off",
        "absent > 1, absent 1"
    })
    void aNeedIsMetByAnEnabledModuleOfTheRightVersion(String need, String unmet) throws IOException {
        Files.createFile(Files.createDirectories(root.resolve("platform/lib")).resolve("org-platform.jar"));
        List<InstalledModule> modules = List.of(
                installed("open", "open.*", true), installed("inner", "-", true), installed("off", "off.*", false));
        assertThat(ModuleManifest.of(manifest("mine", "-", need)).unmetNeed(new Installation(root), modules))
                .isEqualTo(Optional.ofNullable(unmet));
    }
}
