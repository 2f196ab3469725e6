package org.cimbra.output;

import java.awt.Graphics2D;

/** A vector picture that fits itself to the room it is given. Lengths are in points. */
public interface Drawing {
    /** Draws from the origin, in the family of the font that the graphics has. */
    void paint(Graphics2D graphics, double width, double height);

    /** The height that suits a width. */
    double height(double width);
}
