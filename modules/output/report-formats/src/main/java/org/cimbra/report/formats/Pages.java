package org.cimbra.report.formats;

import java.awt.Color;
import java.io.IOException;
import java.util.List;
import org.cimbra.output.Drawing;
import org.cimbra.output.report.Span;

/** A document of pages, which takes a report's pieces once they are numbered and in the reader's words. */
interface Pages {
    double MARGIN = 56;
    double TEXT_SIZE = 9.5;

    /** A drawing and its caption. */
    record Picture(List<Span> caption, Drawing drawing) {}

    void chapter(int number, String title, boolean beginsPage) throws IOException;

    void heading(List<Span> spans) throws IOException;

    void paragraph(List<Span> spans) throws IOException;

    void box(List<Span> spans, Color rule, Color fill) throws IOException;

    void table(List<Span> caption, PrintedTable table) throws IOException;

    /** Side by side, each of the same size. */
    void pictures(List<Picture> pictures, double width, double height) throws IOException;
}
