package org.cimbra.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A module as the platform's own status files describe it, so that both faces of Cimbra see the same ones.
 *
 * @param status the file that says whether it is enabled
 * @param builtIn whether it comes with the application
 */
public record InstalledModule(String codeName, Path status, Path jar, boolean enabled, boolean builtIn) {
    private static final String STATUS_FOLDER = "config/Modules";
    private static final Pattern NAME = Pattern.compile("<module name=\"([^\"]+)\"");
    private static final Pattern JAR = Pattern.compile("<param name=\"jar\">([^<]+)<");
    private static final String DISABLED = "<param name=\"enabled\">false<";

    /** Cimbra's and the user's, by code name. A user's status file overrides the application's. */
    public static List<InstalledModule> all(Installation installation) {
        Map<String, InstalledModule> modules = new TreeMap<>();
        for (Path cluster : List.of(installation.cluster(), UserDirectory.path())) {
            File[] files = cluster.resolve(STATUS_FOLDER).toFile().listFiles((folder, name) -> name.endsWith(".xml"));
            for (File file : Objects.requireNonNullElse(files, new File[0])) {
                read(file.toPath(), installation).ifPresent(module -> modules.put(module.codeName, module));
            }
        }
        modules.values().removeIf(module -> Files.exists(Path.of(statusInUserDirectory(module.codeName) + "_hidden")));
        return List.copyOf(modules.values());
    }

    /** What keeps a user's module from being used; see {@link ModuleManifest#unmetNeed}. */
    public Optional<String> unmetNeed(Installation installation, List<InstalledModule> installed) {
        return builtIn ? Optional.empty() : ModuleManifest.of(jar).unmetNeed(installation, installed);
    }

    /** The name that the platform gives a module's files. */
    public static String fileName(String codeName) {
        return codeName.replace('.', '-');
    }

    public static Path statusInUserDirectory(String codeName) {
        return UserDirectory.path().resolve(STATUS_FOLDER).resolve(fileName(codeName) + ".xml");
    }

    /** Writes the user's status file for this module. */
    public void setEnabled(boolean enable) throws IOException {
        String text = Files.readString(status, StandardCharsets.UTF_8)
                .replaceFirst("(<param name=\"enabled\">)\\w+", "$1" + enable);
        Files.createDirectories(UserDirectory.path().resolve(STATUS_FOLDER));
        Files.writeString(statusInUserDirectory(codeName), text, StandardCharsets.UTF_8);
    }

    /** Empty for a status file that is damaged, or that belongs to one of the platform's modules. */
    private static Optional<InstalledModule> read(Path status, Installation installation) {
        try {
            String text = Files.readString(status, StandardCharsets.UTF_8);
            Matcher name = NAME.matcher(text);
            Matcher jar = JAR.matcher(text);
            if (!name.find() || !jar.find()) {
                return Optional.empty();
            }
            Path builtIn = installation.cluster().resolve(jar.group(1));
            return Stream.of(UserDirectory.path().resolve(jar.group(1)), builtIn)
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .map(found -> new InstalledModule(
                            name.group(1), status, found, !text.contains(DISABLED), found.equals(builtIn)));
        } catch (IOException | InvalidPathException damaged) {
            return Optional.empty();
        }
    }
}
