package org.cimbra.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The user's settings and installed modules, shared by the workbench and the command line. */
public final class UserDirectory {
    private UserDirectory() {}

    /** {@code CIMBRA_USERDIR} if it is set, and otherwise {@code .cimbra} in the home folder. */
    public static Path path() {
        String chosen = System.getProperty("netbeans.user", System.getenv().getOrDefault("CIMBRA_USERDIR", ""));
        return (chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".cimbra") : Path.of(chosen))
                .toAbsolutePath();
    }

    /** Spanish or English: as chosen in the workbench, and otherwise as the system speaks. */
    public static Locale language() {
        String language;
        try {
            language = Files.readString(path().resolve("language"), StandardCharsets.UTF_8)
                    .strip();
        } catch (IOException noneChosen) {
            language = Locale.getDefault().getLanguage();
        }
        return Locale.forLanguageTag(language.equals("es") ? "es" : "en");
    }

    public static void chooseLanguage(Locale locale) throws IOException {
        Files.writeString(
                Files.createDirectories(path()).resolve("language"), locale.getLanguage(), StandardCharsets.UTF_8);
    }

    /** Whether a workbench has this directory open, or had when it was killed. */
    public static boolean isInUse() {
        return Files.exists(path().resolve("lock"));
    }
}
