package org.cimbra.pipeline;

import static org.cimbra.pipeline.Texts.TEXT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cimbra.base.Diagnostic;
import org.cimbra.norm.SeismicNorm;

/** Finds what keeps an installed module from working, since the lookup of services passes over a broken one in silence. */
public final class PluginCheck {
    private static final String SERVICES = "META-INF/services/org.cimbra.";

    private PluginCheck() {}

    /** A warning that names the module, if its jar cannot be read or one of its services cannot start. */
    public static Optional<Diagnostic> fault(String module, Path jar, ClassLoader classes) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(each -> each.getName().startsWith(SERVICES))
                    .toList()) {
                for (String name : new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .map(String::strip)
                        .filter(line -> line.matches("[^#].*"))
                        .toList()) {
                    if (classes.loadClass(name).getConstructor().newInstance() instanceof SeismicNorm norm) {
                        Norms.introduce(norm);
                    }
                }
            }
            return Optional.empty();
        } catch (IOException
                | ReflectiveOperationException
                | RuntimeException
                | LinkageError
                | AssertionError
                | StackOverflowError e) {
            return Optional.of(Diagnostic.warning(
                    "module-failed",
                    TEXT.get(
                            "plug-in-broken",
                            module,
                            Objects.requireNonNullElse(e.getCause(), e).toString())));
        }
    }
}
