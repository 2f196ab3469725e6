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
import org.cimbra.base.Text;
import org.cimbra.design.DesignModule;
import org.cimbra.norm.SeismicNorm;

/**
 * What keeps an installed module from working. The lookup of services passes over a broken one in silence.
 *
 * @param warning names the module
 * @param designs whether it has a design module, whose checks every analysis then lacks
 */
public record PluginFault(Diagnostic warning, boolean designs) {
    private static final String SERVICES = "META-INF/services/org.cimbra.";

    /** Empty unless it needs a module that it cannot have, its jar cannot be read, or one of its services cannot start. */
    public static Optional<PluginFault> find(String module, Path jar, Optional<String> unmetNeed, ClassLoader classes) {
        boolean designs = false;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            designs = zip.getEntry("META-INF/services/" + DesignModule.class.getName()) != null;
            if (unmetNeed.isPresent()) {
                return Optional.of(of(module, TEXT.get("plug-in-needs", unmetNeed.get()), designs));
            }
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
            return Optional.of(of(
                    module, Text.of(Objects.requireNonNullElse(e.getCause(), e).toString()), designs));
        }
    }

    private static PluginFault of(String module, Text cause, boolean designs) {
        return new PluginFault(Diagnostic.warning("module-failed", TEXT.get("plug-in-broken", module, cause)), designs);
    }
}
