package org.cimbra.project;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        Stream<String> records = IntStream.range(
                        0, project.itemsAt("historyCases").size())
                .boxed()
                .flatMap(i -> Stream.of("historyCases." + i + ".x.file", "historyCases." + i + ".y.file"));
        Json.Obj moved = project;
        for (String key : from.normalize().equals(to.normalize())
                ? List.<String>of()
                : Stream.concat(records, Stream.of("underlay.file", "report.logo"))
                        .toList()) {
            Optional<Path> file = project.textAt(key.split("\\.", -1))
                    .filter(name -> new File(name).isAbsolute()
                            ? new File(name).exists()
                            : new File(from.toAbsolutePath().toFile(), name).exists())
                    .map(name -> WholeFile.resolve(from, name));
            moved = file.isPresent() ? moved.with(Json.path(key), new Json.Str(name(file.get(), to))) : moved;
        }
        return moved;
    }
}
