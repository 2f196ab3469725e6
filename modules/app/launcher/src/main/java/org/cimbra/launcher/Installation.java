package org.cimbra.launcher;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where the program is: a folder that holds the platform's cluster and Cimbra's own. */
public record Installation(Path root) {
    /** The installation that is running: the platform's, or the one that this class was loaded from. */
    public static Installation current() {
        String platform = System.getProperty("netbeans.home");
        if (platform != null) {
            return new Installation(Path.of(platform).toAbsolutePath().resolveSibling(""));
        }
        try {
            Path jar = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Installation(jar.resolve("../../..").normalize());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public Path platform() {
        return root.resolve("platform");
    }

    boolean hasInPlatform(String codeName) {
        String file = InstalledModule.fileName(codeName) + ".jar";
        return Stream.of("lib", "core", "modules")
                .anyMatch(folder -> Files.exists(platform().resolve(folder).resolve(file)));
    }

    public Path cluster() {
        return root.resolve("cimbra");
    }
}
