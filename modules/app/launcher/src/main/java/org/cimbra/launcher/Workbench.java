package org.cimbra.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs the platform in a JVM of its own, restarting it and applying plug-in changes when it asks. The platform's stock
 * launchers are not used: one evaluates {@code $} in file names, and the other refuses folders with accents.
 */
final class Workbench {
    /** The platform's exit status when it has passed its arguments to a workbench that is already running. */
    private static final int HANDED_OVER = 4;

    private final Installation installation;
    private final Path user = UserDirectory.path();

    Workbench(Installation installation) {
        this.installation = installation;
    }

    int run(Optional<Path> project) throws IOException, InterruptedException {
        List<String> opening = project.map(
                        file -> List.of("--open", file.toAbsolutePath().toString()))
                .orElse(List.of());
        Path restart = user.resolve("var/restart");
        while (true) {
            if (!UserDirectory.isInUse() && hasPendingChanges()) {
                java("org.netbeans.updater.UpdaterFrame", List.of());
            }
            // Changes that the updater could not apply must not reopen the workbench every time it is closed.
            boolean stuck = hasPendingChanges();
            Files.deleteIfExists(restart);
            int status = java("org.netbeans.Main", opening);
            if (status == HANDED_OVER) {
                return 0;
            }
            boolean updates = status == 0 && !stuck && hasPendingChanges() && !isPutOff();
            if (!Files.exists(restart) && !updates) {
                return status;
            }
            opening = List.of();
        }
    }

    private boolean hasPendingChanges() {
        String[] downloads = user.resolve("update/download")
                .toFile()
                .list((folder, name) -> name.endsWith(".nbm") || name.endsWith(".jar"));
        return (downloads != null && downloads.length > 0)
                || Stream.of("disable", "enable", "uninstall")
                        .anyMatch(change -> Files.exists(user.resolve("update/deactivate/to_" + change + ".txt")));
    }

    private boolean isPutOff() {
        return Stream.of("download/install_later.xml", "deactivate/deactivate_later.txt")
                .anyMatch(name -> Files.exists(user.resolve("update").resolve(name)));
    }

    private int java(String mainClass, List<String> arguments) throws IOException, InterruptedException {
        Path platform = installation.platform();
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(options());
        command.addAll(List.of(
                "-Dnetbeans.home=" + platform, "-Dnetbeans.dirs=" + installation.cluster(), "-Dnetbeans.user=" + user));
        Stream.of(System.getenv().getOrDefault("CIMBRA_JAVA_OPTIONS", "").split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .forEach(command::add);
        String classPath = platform.resolve("lib") + File.separator + "*";
        if (!mainClass.equals("org.netbeans.Main")) {
            classPath += File.pathSeparator + platform.resolve("modules/ext/updater.jar");
        }
        command.addAll(List.of(
                "-cp",
                classPath,
                mainClass,
                "--userdir",
                user.toString(),
                "--branding",
                "cimbra",
                "--locale",
                UserDirectory.language().getLanguage()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    private static List<String> options() throws IOException {
        try (InputStream in = Objects.requireNonNull(Workbench.class.getResourceAsStream("workbench.options"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .toList();
        }
    }
}
