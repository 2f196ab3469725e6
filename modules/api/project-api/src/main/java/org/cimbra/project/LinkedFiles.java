package org.cimbra.project;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import org.cimbra.document.Json;
import org.cimbra.document.WholeFile;

/** The other files that a project names, each from the project's own folder. */
public final class LinkedFiles {
    private LinkedFiles() {}

    /** A file as a project in a folder names it: in full if the folder is the empty path, or on another drive. */
    public static String name(Path file, Path folder) {
        Path whole = file.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), whole.getRoot())
                        ? folder.normalize().relativize(whole)
                        : whole)
                .toString()
                .replace('\\', '/');
    }

    /** The project as it must be written to find the same files from another folder. */
    public static Json.Obj moved(Json.Obj project, Path from, Path to) {
        Json moved = project;
        for (ProjectFormat.Occurrence key : ProjectFormat.installed().occurrences()) {
            if (key.field().target() instanceof Target.File && !from.normalize().equals(to.normalize())) {
                moved = References.change(
                        moved,
                        key.path(),
                        written -> written.textAt()
                                .filter(name -> new File(name).isAbsolute()
                                        ? new File(name).exists()
                                        : new File(from.toAbsolutePath().toFile(), name).exists())
                                .<Json>map(name -> new Json.Str(name(WholeFile.resolve(from, name), to)))
                                .orElse(written));
            }
        }
        return (Json.Obj) moved;
    }
}
