package org.cimbra.report.formats;

import com.lowagie.text.pdf.BaseFont;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.cimbra.output.report.Span;

/** DejaVu Sans Condensed, which travels inside each PDF so that it prints the same anywhere. */
final class Faces {
    private static final List<String> STYLES = List.of("", "-Bold", "-Oblique", "-BoldOblique");
    private static final List<BaseFont> FACES = STYLES.stream().map(Faces::load).toList();

    /** For drawings. */
    static final Font DRAWING = drawingFont();

    private Faces() {}

    static BaseFont regular() {
        return FACES.get(0);
    }

    static BaseFont of(Span span) {
        return FACES.get((span.is(Span.Style.BOLD) ? 1 : 0) + (span.is(Span.Style.ITALIC) ? 2 : 0));
    }

    /** The size of a span in text of a given size. */
    static float size(Span span, double text) {
        boolean shifted = span.is(Span.Style.SUBSCRIPT) || span.is(Span.Style.SUPERSCRIPT);
        return (float) (text * (shifted ? 0.74 : 1) * (span.is(Span.Style.ASIDE) ? 0.88 : 1));
    }

    private static byte[] bytes(String style) throws IOException {
        String name = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed" + style + ".ttf";
        try (InputStream in = Objects.requireNonNull(Faces.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }

    private static BaseFont load(String style) {
        try {
            return BaseFont.createFont(
                    "DejaVuSansCondensed" + style + ".ttf", BaseFont.IDENTITY_H, true, true, bytes(style), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Font drawingFont() {
        try {
            return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes("")));
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException(e);
        }
    }
}
