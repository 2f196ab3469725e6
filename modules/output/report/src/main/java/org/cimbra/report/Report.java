package org.cimbra.report;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.Drawing;
import org.cimbra.output.report.Block;

/** A whole report, ready for any format. All of it comes from one analysis of one snapshot of a project. */
public record Report(Cover cover, List<Chapter> chapters, Display display, Paper paper) {
    /** A section's content. */
    public record Chapter(String id, Text title, boolean beginsPage, List<Block> blocks) {}

    /** A labelled line of the cover. */
    public record Fact(Text label, Text value) {}

    /**
     * The first page, and what runs along the others.
     *
     * @param signature the lines under the place to sign, whose values may be blank for filling in by hand
     * @param imprint the program and the model's fingerprint
     */
    public record Cover(
            Text title,
            String project,
            String office,
            Optional<BufferedImage> logo,
            Optional<Drawing> picture,
            List<Fact> facts,
            List<Fact> signature,
            Text imprint) {}

    /** A size of page, in points. */
    public enum Paper {
        LETTER(612, 792),
        A4(595, 842);

        public final int width;
        public final int height;

        Paper(int width, int height) {
            this.width = width;
            this.height = height;
        }
    }
}
