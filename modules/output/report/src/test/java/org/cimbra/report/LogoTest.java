package org.cimbra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.cimbra.base.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogoTest {
    private final List<Diagnostic> notes = new ArrayList<>();

    private static void draw(Path file, int width, int height) throws IOException {
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), "bmp", file.toFile());
    }

    @Test
    void readsAPictureBesideTheProjectWithEitherSlash(@TempDir Path folder) throws IOException {
        draw(Files.createDirectory(folder.resolve("art")).resolve("mi logo.bmp"), 40, 20);
        assertThat(Logo.read("art\\mi logo.bmp", folder, notes::add).map(BufferedImage::getWidth))
                .contains(40);
        assertThat(Logo.read("", folder, notes::add)).isEmpty();
        assertThat(notes).isEmpty();
    }

    @Test
    void aLogoThatCannotBeUsedIsLeftOutWithItsReason(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("text.png"), "no picture");
        draw(folder.resolve("large.bmp"), 5001, 5000);
        Map.of("none.png", "is not at", ".", "is not at", "text.png", "cannot be read", "large.bmp", "25 megapixels")
                .forEach((name, reason) -> {
                    notes.clear();
                    assertThat(Logo.read(name, folder, notes::add)).isEmpty();
                    assertThat(notes).singleElement().satisfies(note -> {
                        assertThat(note.isError()).isFalse();
                        assertThat(note.message().english()).contains(name, reason);
                    });
                });
    }
}
