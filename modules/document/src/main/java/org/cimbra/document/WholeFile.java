package org.cimbra.document;

import static org.cimbra.document.Texts.TEXT;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.cimbra.base.InputException;

/** Writes a file so that it is either whole or as it was. */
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
}
