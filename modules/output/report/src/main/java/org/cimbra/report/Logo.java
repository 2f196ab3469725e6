package org.cimbra.report;

import static org.cimbra.report.Texts.TEXT;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;

/** Reads the office's logo. A logo that cannot be used gets a warning, and the report goes without it. */
final class Logo {
    private static final int MOST_MEGAPIXELS = 25;

    private Logo() {}

    /** A relative name is taken from the project's folder. */
    static Optional<BufferedImage> read(String name, Path folder, Consumer<Diagnostic> notes) {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Text problem;
        try {
            return Optional.of(read(folder.resolve(name.replace('\\', '/'))));
        } catch (InputException e) {
            problem = e.diagnostics().get(0).message();
        } catch (IOException | RuntimeException damaged) {
            problem = TEXT.get("logo.damaged");
        }
        notes.accept(Diagnostic.warning("no-logo", TEXT.get("no-logo", name, problem))
                .at("report"));
        return Optional.empty();
    }

    private static BufferedImage read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    TEXT.get("logo.missing", file.toAbsolutePath().normalize().toString()));
        }
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            try {
                reader.setInput(in);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_MEGAPIXELS * 1_000_000L) {
                    throw new InputException(TEXT.get("logo.large", MOST_MEGAPIXELS));
                }
                return reader.read(0);
            } finally {
                reader.dispose();
            }
        }
    }
}
