package org.cimbra.report.formats;

import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.cimbra.drawings.DrawingPrinter;
import org.cimbra.output.Drawing;
import org.openide.util.lookup.ServiceProvider;

/** A drawing alone on a page, as vectors. */
@ServiceProvider(service = DrawingPrinter.class)
public final class PdfDrawing implements DrawingPrinter {
    @Override
    public void print(Drawing drawing, double width, OutputStream out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        double height = drawing.height(width);
        synchronized (PdfInk.FONT_LOCK) {
            com.lowagie.text.Document document =
                    new com.lowagie.text.Document(new com.lowagie.text.Rectangle((float) width, (float) height));
            PdfWriter writer = PdfWriter.getInstance(document, bytes);
            document.open();
            com.lowagie.text.Image picture = new PdfInk(writer.getDirectContent()).picture(drawing, width, height);
            picture.setAbsolutePosition(0, 0);
            document.add(picture);
            document.close();
        }
        bytes.writeTo(out);
    }
}
