package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.document.JsonFile;
import org.cimbra.launcher.InstalledModule;
import org.cimbra.launcher.ModuleManifest;

/** A {@code .nbm} file, read whole and checked before anything is written. */
final class PluginPackage {
    private static final String CONTENT = "netbeans/";
    private static final int LARGEST_MEGABYTES = 200;
    private static final Pattern ALLOWED =
            Pattern.compile("(modules|config|docs)(/(?!\\.\\.?(/|$))[^/\\\\:\"<>&\\p{Cc}]+)+");

    final ModuleManifest manifest;

    /** By path under the user directory. */
    final Map<String, byte[]> files = new LinkedHashMap<>();

    PluginPackage(Path nbm) {
        try (ZipFile zip = new ZipFile(nbm.toFile())) {
            int room = LARGEST_MEGABYTES << 20;
            for (ZipEntry entry : zip.stream()
                    .filter(each -> !each.isDirectory() && each.getName().startsWith(CONTENT))
                    .toList()) {
                String path = entry.getName().substring(CONTENT.length());
                if (path.startsWith("update_tracking/")) {
                    continue;
                }
                if (!ALLOWED.matcher(path).matches()) {
                    throw new InputException(TEXT.get("plugin.stray-file", nbm.toString(), path));
                }
                byte[] bytes = zip.getInputStream(entry).readNBytes(room + 1);
                room -= bytes.length;
                if (room < 0) {
                    throw new InputException(Diagnostic.error(
                            "too-large", TEXT.get("plugin.too-large", nbm.toString(), LARGEST_MEGABYTES)));
                }
                files.put(path, bytes);
            }
            manifest = findManifest().orElseThrow(ZipException::new);
        } catch (ZipException e) {
            throw new InputException(TEXT.get("plugin.not-a-module", nbm.toString()));
        } catch (IOException e) {
            throw new InputException(TEXT.get("plugin.cannot-read", nbm.toString(), JsonFile.reason(e)));
        }
    }

    private Optional<ModuleManifest> findManifest() throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (file.getKey().matches("modules/[^/]+\\.jar")) {
                try (JarInputStream jar = new JarInputStream(new ByteArrayInputStream(file.getValue()))) {
                    ModuleManifest found =
                            ModuleManifest.of(Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new));
                    boolean wellNamed = found.codeName().matches("\\w+(\\.\\w+)*")
                            && found.version().matches("[\\d.]*");
                    if (wellNamed
                            && files.containsKey(
                                    "config/Modules/" + InstalledModule.fileName(found.codeName()) + ".xml")) {
                        return Optional.of(found);
                    }
                }
            }
        }
        return Optional.empty();
    }
}
