package org.cimbra.viewer;

import java.awt.Color;
import java.util.List;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Vector3;

/** Something drawn over the model: a line through its points, a face, or a dot, with any label at its last point. */
record Mark(List<Vector3> points, Color colour, boolean filled, String label) {
    static Mark line(Color colour, String label, Vector3... points) {
        return new Mark(List.of(points), colour, false, label);
    }

    /** An arrow that ends at a point. Its label is at its tail. */
    static Mark arrow(Color colour, String label, Vector3 tip, Vector3 along) {
        Vector3 side = LocalAxes.of(along, 0).two().times(0.08 * along.length());
        Vector3 neck = tip.minus(along.times(0.22));
        return line(colour, label, neck.plus(side), tip, neck.minus(side), tip, tip.minus(along));
    }
}
