package org.cimbra.drawings;

import java.io.IOException;
import java.io.OutputStream;
import org.cimbra.output.Drawing;

/** A service that writes one drawing as a PDF of its own size, in points. */
public interface DrawingPrinter {
    void print(Drawing drawing, double width, OutputStream out) throws IOException;
}
