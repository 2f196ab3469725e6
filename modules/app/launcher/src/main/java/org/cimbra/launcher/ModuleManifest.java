package org.cimbra.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/**
 * What a module says of itself.
 *
 * @param build its implementation version
 * @param exports whether it has public packages, which any version of another module may use
 * @param needs by code name
 */
public record ModuleManifest(
        String codeName, String name, String version, String build, boolean exports, Map<String, Need> needs) {

    /** The least version of a module, empty where any will do; or the exact one, which opens its internal packages. */
    public record Need(String version, boolean exact) {}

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
        Map<String, Need> needs = new LinkedHashMap<>();
        for (String dependency : attribute.apply("-Module-Dependencies").split(",", -1)) {
            String[] parts = dependency.split("[>=]", 2);
            if (!dependency.isBlank()) {
                needs.put(
                        withoutRelease(parts[0]),
                        new Need(parts.length > 1 ? parts[1].strip() : "", dependency.contains("=")));
            }
        }
        return new ModuleManifest(
                withoutRelease(attribute.apply("")),
                attribute.apply("-Name"),
                attribute.apply("-Specification-Version"),
                attribute.apply("-Implementation-Version"),
                !attribute.apply("-Public-Packages").equals("-"),
                needs);
    }

    private static String withoutRelease(String codeName) {
        return codeName.replaceFirst("/.*", "").strip();
    }

    /**
     * The first module, with its version, that this one needs and cannot have. The platform loads no such module, or none of its
     * services, so the commands must go without it too.
     */
    public Optional<String> unmetNeed(Installation installation, List<InstalledModule> installed) {
        return needs.entrySet().stream()
                .filter(need -> !installed.stream()
                        .filter(module -> module.codeName().equals(need.getKey()))
                        .findFirst()
                        .map(module -> module.enabled() && of(module.jar()).meets(need.getValue()))
                        .orElseGet(() -> installation.hasInPlatform(need.getKey())))
                .map(need -> (need.getKey() + " " + need.getValue().version).strip())
                .findFirst();
    }

    private boolean meets(Need need) {
        return need.exact
                ? build.equals(need.version)
                : exports && Arrays.compare(digits(version), digits(need.version)) >= 0;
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
