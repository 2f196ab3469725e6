package org.cimbra.document;

import static org.cimbra.document.Texts.TEXT;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;

/** Reads a file up to a limit, and writes one so that it is either whole or as it was. */
public final class WholeFile {
    /** What fills the file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Makes the folder if need be. Throws {@link InputException} if the file cannot be written. */
    public static void write(Path file, Content content) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                throw new AccessDeniedException(target.toString());
            }
            Path draft = Files.createDirectories(target.resolveSibling(""))
                    .resolve("." + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    content.writeTo(out);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(TEXT.get("cannot-write", file.toString(), JsonFile.reason(e)));
        }
    }

    /** Throws {@link InputException} if it cannot be read or is too large. */
    public static byte[] read(Path file, int megabytes) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(TEXT.get("is-folder", file.toString()));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((megabytes << 20) + 1);
            if (bytes.length > megabytes << 20) {
                throw new InputException(Diagnostic.error(
                        "too-large", TEXT.get("in-file", file.toString(), TEXT.get("file-too-large", megabytes))));
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException(TEXT.get("cannot-read", file.toString(), JsonFile.reason(e)));
        }
    }

    /** A file that a project names, from the project's folder. The name may have been written on Windows. */
    public static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new InputException(TEXT.get("bad-name", name));
        }
    }
}
