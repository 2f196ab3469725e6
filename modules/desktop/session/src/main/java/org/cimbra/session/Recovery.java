package org.cimbra.session;

import static org.cimbra.session.Texts.TEXT;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.document.JsonWriter;
import org.cimbra.document.WholeFile;
import org.cimbra.project.ProjectHeader;

/** Keeps a copy of unsaved work in a folder, for as long as it is unsaved. A copy found there later was left by a crash. */
public final class Recovery {
    /** Unsaved work, with the file that it belongs to and what that file held when the work began. */
    public record Draft(Json.Obj project, Optional<Path> file, FileState onDisk) {}

    private final Path folder;
    private final Path own;

    public Recovery(Path folder) {
        this.folder = folder;
        own = folder.resolve(UUID.randomUUID() + ".json");
    }

    /** Replaces the copy in one step, or removes it. Throws {@link InputException} if it cannot. */
    public synchronized void keep(Optional<Draft> work) {
        work.ifPresentOrElse(
                draft -> {
                    Json.Obj copy = Json.Obj.EMPTY
                            .with(
                                    "file",
                                    draft.file
                                            .map(file -> file.toAbsolutePath().toString())
                                            .orElse(""))
                            .with("onDisk", draft.onDisk.digest())
                            .with("project", draft.project);
                    WholeFile.write(own, out -> out.write(JsonWriter.write(copy).getBytes(StandardCharsets.UTF_8)));
                },
                () -> discard(own));
    }

    /** The copies that others left, the latest first. */
    public List<Path> left() {
        return Stream.of(Objects.requireNonNullElse(
                        folder.toFile().listFiles((in, name) -> name.endsWith(".json")), new File[0]))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(copy -> !copy.equals(own))
                .toList();
    }

    /** Throws {@link InputException} if the copy is damaged. */
    public static Draft read(Path copy) {
        Json.Obj kept = JsonFile.read(copy, note -> {});
        Json.Obj project = kept.objectAt(List.of("project"));
        ProjectHeader.read(project);
        return new Draft(
                project,
                kept.textAt("file").filter(name -> !name.isEmpty()).map(Path::of),
                new FileState(kept.textAt("onDisk").orElse("")));
    }

    public static void discard(Path copy) {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            throw new InputException(TEXT.get("cannot-remove", copy.toString(), JsonFile.reason(e)));
        }
    }
}
