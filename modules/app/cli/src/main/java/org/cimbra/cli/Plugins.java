package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.cimbra.base.InputException;
import org.cimbra.launcher.Installation;
import org.cimbra.launcher.InstalledModule;
import org.cimbra.launcher.ModuleManifest;
import org.cimbra.launcher.UserDirectory;
import org.cimbra.pipeline.PluginFault;

/** Installs and removes the user's modules, in the layout that Tools > Plugins uses, so that either can undo the other. */
final class Plugins {
    private static final Pattern TRACKED = Pattern.compile("<file [^>]*name=\"([^\"]+)\"");

    private final Installation installation = Installation.current();
    private final Path user = UserDirectory.path();

    /** The user's own modules and the built-in norms. */
    List<InstalledModule> manageable() {
        return InstalledModule.all(installation).stream()
                .filter(module -> !module.builtIn() || module.codeName().startsWith("org.cimbra.norm.agies."))
                .toList();
    }

    /** By code name, or by its last parts written with dots or hyphens. */
    InstalledModule named(String name) {
        String wanted = InstalledModule.fileName(name);
        List<InstalledModule> matching = manageable().stream()
                .filter(module -> ("-" + InstalledModule.fileName(module.codeName())).endsWith("-" + wanted))
                .toList();
        if (matching.size() != 1) {
            throw new InputException(TEXT.get(
                    "plugin.unknown",
                    name,
                    manageable().stream().map(InstalledModule::codeName).toList()));
        }
        return matching.get(0);
    }

    void install(PluginPackage plugin) throws IOException {
        ModuleManifest manifest = plugin.manifest;
        Map<String, InstalledModule> installed = InstalledModule.all(installation).stream()
                .collect(Collectors.toMap(InstalledModule::codeName, module -> module));
        InstalledModule earlier = installed.get(manifest.codeName());
        if (earlier != null && earlier.builtIn()) {
            throw new InputException(TEXT.get("plugin.built-in", manifest.codeName()));
        }
        manifest.unmetNeed(installation, List.copyOf(installed.values())).ifPresent(need -> {
            throw new InputException(TEXT.get("plugin.needs", manifest.codeName(), need));
        });
        if (earlier != null) {
            remove(earlier);
        }
        StringBuilder tracking =
                new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<module codename=\"%s\">\n"
                        .formatted(manifest.codeName()));
        tracking.append(
                "  <module_version install_time=\"%s\" last=\"true\" origin=\"updater\" specification_version=\"%s\">\n"
                        .formatted(String.valueOf(System.currentTimeMillis()), manifest.version()));
        for (Map.Entry<String, byte[]> file : plugin.files.entrySet()) {
            write(user.resolve(file.getKey()), file.getValue());
            CRC32 crc = new CRC32();
            crc.update(file.getValue());
            tracking.append("    <file crc=\"")
                    .append(crc.getValue())
                    .append("\" name=\"")
                    .append(file.getKey())
                    .append("\"/>\n");
        }
        write(
                trackingFile(manifest.codeName()),
                tracking.append("  </module_version>\n</module>\n").toString().getBytes(StandardCharsets.UTF_8));
        Files.deleteIfExists(Path.of(InstalledModule.statusInUserDirectory(manifest.codeName()) + "_hidden"));
    }

    void remove(InstalledModule module) throws IOException {
        if (module.builtIn()) {
            throw new InputException(TEXT.get("plugin.built-in", module.codeName()));
        }
        Path tracking = trackingFile(module.codeName());
        List<Path> files = new ArrayList<>(List.of(module.status(), module.jar(), tracking));
        if (Files.exists(tracking)) {
            TRACKED.matcher(Files.readString(tracking, StandardCharsets.UTF_8))
                    .results()
                    .forEach(file -> files.add(user.resolve(file.group(1)).normalize()));
        }
        for (Path file : files) {
            if (file.normalize().startsWith(user.normalize())) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** The user's enabled modules that do not work. */
    List<PluginFault> faults() {
        List<InstalledModule> installed = InstalledModule.all(installation);
        return installed.stream()
                .filter(module -> module.enabled() && !module.builtIn())
                .flatMap(module -> PluginFault.find(
                        module.codeName(),
                        module.jar(),
                        module.unmetNeed(installation, installed),
                        Thread.currentThread().getContextClassLoader())
                        .stream())
                .toList();
    }

    private Path trackingFile(String codeName) {
        return user.resolve("update_tracking").resolve(InstalledModule.fileName(codeName) + ".xml");
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, bytes);
    }
}
