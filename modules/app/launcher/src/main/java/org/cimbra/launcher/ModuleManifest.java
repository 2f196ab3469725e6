package org.cimbra.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/**
 * What a module says of itself.
 *
 * @param needs the least version of each module that it depends on, by code name; empty where any will do
 */
public record ModuleManifest(String codeName, String name, String version, Map<String, String> needs) {
    /** One with no code name if the jar is damaged or is not a module. */
    public static ModuleManifest of(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            return of(Objects.requireNonNullElseGet(file.getManifest(), Manifest::new));
        } catch (IOException damaged) {
            return of(new Manifest());
        }
    }

    public static ModuleManifest of(Manifest manifest) {
        UnaryOperator<String> attribute =
                name -> Objects.requireNonNullElse(manifest.getMainAttributes().getValue("OpenIDE-Module" + name), "");
        Map<String, String> needs = new LinkedHashMap<>();
        for (String dependency : attribute.apply("-Module-Dependencies").split(",", -1)) {
            String[] parts = dependency.split("[>=]", 2);
            if (!dependency.isBlank()) {
                needs.put(withoutRelease(parts[0]), dependency.contains(">") ? parts[1].strip() : "");
            }
        }
        return new ModuleManifest(
                withoutRelease(attribute.apply("")),
                attribute.apply("-Name"),
                attribute.apply("-Specification-Version"),
                needs);
    }

    private static String withoutRelease(String codeName) {
        return codeName.replaceFirst("/.*", "").strip();
    }

    public boolean isAtLeast(String least) {
        return Arrays.compare(digits(version), digits(least)) >= 0;
    }

    private static long[] digits(String version) {
        return Arrays.copyOf(
                Pattern.compile("\\d{1,15}")
                        .matcher(version)
                        .results()
                        .mapToLong(part -> Long.parseLong(part.group()))
                        .toArray(),
                6);
    }
}
