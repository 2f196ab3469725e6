package org.cimbra.editor.ui;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * A box that was dragged on a plane, and the part of the grid within it.
 *
 * @param from where the drag began, snapped
 * @param to where it ended, snapped
 */
public record DraggedBox(WorkPlane plane, Rectangle2D bounds, Point2D from, Point2D to) {
    /** A piece of the grid, by how many lines it reaches back along u and v from the crossing where it ends. */
    public enum GridPiece {
        CROSSING(0, 0),
        ALONG_U(1, 0),
        ALONG_V(0, 1),
        DIAGONAL(1, 1);

        private final int backU;
        private final int backV;

        GridPiece(int backU, int backV) {
            this.backU = backU;
            this.backV = backV;
        }
    }

    public List<Point2D> corners() {
        return List.of(
                from, new Point2D.Double(to.getX(), from.getY()), to, new Point2D.Double(from.getX(), to.getY()));
    }

    /** The pieces of these kinds that lie within the box: one point for a crossing, and two for the others. */
    public List<List<Point2D>> grid(GridPiece... kinds) {
        List<Double> us = List.copyOf(
                plane.rulings(true).subMap(bounds.getMinX(), bounds.getMaxX()).keySet());
        List<Double> vs = List.copyOf(
                plane.rulings(false).subMap(bounds.getMinY(), bounds.getMaxY()).keySet());
        List<List<Point2D>> strokes = new ArrayList<>();
        for (int i = 0; i < us.size(); i++) {
            for (int j = 0; j < vs.size(); j++) {
                Point2D end = new Point2D.Double(us.get(i), vs.get(j));
                for (GridPiece kind : kinds) {
                    if (kind == GridPiece.CROSSING) {
                        strokes.add(List.of(end));
                    } else if (i >= kind.backU && j >= kind.backV) {
                        strokes.add(List.of(new Point2D.Double(us.get(i - kind.backU), vs.get(j - kind.backV)), end));
                    }
                }
            }
        }
        return strokes;
    }
}
