package org.cimbra.document;

import static org.cimbra.document.Texts.TEXT;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;

/** Reads and saves projects and office profiles. Failures are {@link InputException}s that name the file. */
public final class JsonFile {
    private static final int LARGEST_MEGABYTES = 64;

    private JsonFile() {}

    public static Json.Obj read(Path file, Consumer<Diagnostic> notes) {
        if (Files.isDirectory(file)) {
            throw new InputException(TEXT.get("is-folder", file.toString()));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, notes);
        } catch (IOException e) {
            throw new InputException(TEXT.get("cannot-read", file.toString(), reason(e)));
        } catch (InputException e) {
            throw naming(file, e);
        }
    }

    /** The same fault, with the file's name before it. */
    public static InputException naming(Path file, InputException fault) {
        Diagnostic cause = fault.diagnostics().get(0);
        return new InputException(
                Diagnostic.error(cause.code(), TEXT.get("in-file", file.toString(), cause.message())));
    }

    public static Json.Obj read(InputStream in, Consumer<Diagnostic> notes) throws IOException {
        int largest = LARGEST_MEGABYTES << 20;
        byte[] bytes = in.readNBytes(largest + 1);
        if (bytes.length > largest) {
            throw new InputException(Diagnostic.error("too-large", TEXT.get("file-too-large", LARGEST_MEGABYTES)));
        }
        return JsonReader.read(TextDecoder.decode(bytes, notes));
    }

    /**
     * Writes a sibling file, flushes it, reads it back, keeps the old file as {@code NAME.bak} and only then replaces it
     * in one step. A failure at any point leaves the old file whole.
     */
    public static void save(Json.Obj content, Path file) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
            try {
                replace(content, draft, target);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(TEXT.get("cannot-save", file.toString(), reason(e)));
        }
    }

    private static void replace(Json.Obj content, Path draft, Path target) throws IOException {
        boolean exists = Files.exists(target);
        if (exists) {
            if (!Files.isWritable(target) || !Files.isRegularFile(target)) {
                throw new AccessDeniedException(target.toString());
            }
            // Starting from a copy keeps the permissions that the office gave the file.
            Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(draft, JsonWriter.write(content), StandardCharsets.UTF_8);
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (!read(draft, note -> {}).equals(content)) {
            throw new InputException(TEXT.get("cannot-save", target.toString(), TEXT.get("reason.read-back")));
        }
        if (exists) {
            Files.copy(
                    target, target.resolveSibling(target.getFileName() + ".bak"), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Why a file could not be read or written, in the reader's words where the cause is a common one. */
    public static Text reason(IOException e) {
        if (String.valueOf(e.getMessage()).matches("(?is).*(no space left|not enough space|quota exceeded).*")) {
            return TEXT.get("reason.full");
        }
        if (e instanceof NoSuchFileException) {
            return TEXT.get("reason.missing");
        }
        if (e instanceof FileAlreadyExistsException) {
            return TEXT.get("reason.exists");
        }
        return e instanceof AccessDeniedException ? TEXT.get("reason.denied") : Text.of(String.valueOf(e.getMessage()));
    }
}
