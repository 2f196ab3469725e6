package org.cimbra.report.formats;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.cimbra.output.Drawing;

/** Pictures as pixels. */
final class Pictures {
    /** The room for a logo, in points. */
    static final float LOGO_WIDTH = 170;

    static final float LOGO_HEIGHT = 64;

    private static final double PIXELS_PER_POINT = 300 / 72.0;

    private Pictures() {}

    static byte[] png(BufferedImage image) throws IOException {
        BufferedImage plain = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = plain.createGraphics();
        graphics.drawImage(image, 0, 0, Color.WHITE, null);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(plain, "png", bytes);
        return bytes.toByteArray();
    }

    /** At 300 dots to the inch. */
    static byte[] png(Drawing drawing, double width, double height) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) (width * PIXELS_PER_POINT), (int) (height * PIXELS_PER_POINT), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        graphics.setFont(Faces.DRAWING);
        drawing.paint(graphics, width, height);
        graphics.dispose();
        return png(image);
    }
}
