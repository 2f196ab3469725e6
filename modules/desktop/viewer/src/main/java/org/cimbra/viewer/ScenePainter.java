package org.cimbra.viewer;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cimbra.drawings.Pen;
import org.cimbra.drawings.Scene;
import org.cimbra.model.Vector3;

/** Paints a scene and its marks through a projection. While the view moves, a large model is drawn more plainly. A label that would cover another is left out. */
record ScenePainter(
        Graphics2D g, Function<Vector3, Point2D> projection, Vector3 toward, boolean quick, List<Rectangle2D> labels) {
    static final Color SELECTED = new Color(0xD81B60);

    static List<Point2D> points(Scene.Figure figure, double scale, Function<Vector3, Point2D> projection) {
        List<Point2D> points = new ArrayList<>(figure.points().size());
        for (int i = 0; i < figure.points().size(); i++) {
            points.add(projection.apply(
                    scale == 0
                            ? figure.points().get(i)
                            : figure.points().get(i).plus(figure.moves().get(i).times(scale))));
        }
        return points;
    }

    void figure(Scene.Figure figure, double scale, Color colour, boolean tinted) {
        List<Point2D> points = points(figure, scale, projection);
        g.setColor(colour);
        if (points.size() == 1) {
            g.fillRect((int) points.get(0).getX() - 4, (int) points.get(0).getY() - 1, 8, 5);
        }
        line(points);
        if (tinted && (figure.kind() == Scene.Kind.FLOOR || figure.kind() == Scene.Kind.WALL)) {
            g.setColor(new Color((colour.getRGB() & 0xFFFFFF) | 0x28000000, true));
            g.fill(Pen.path(points));
        }
    }

    private void line(List<Point2D> points) {
        for (int i = 1; i < points.size() && quick; i++) {
            g.drawLine(
                    (int) points.get(i - 1).getX(),
                    (int) points.get(i - 1).getY(),
                    (int) points.get(i).getX(),
                    (int) points.get(i).getY());
        }
        if (!quick) {
            g.draw(Pen.path(points));
        }
    }

    /** The farthest first. */
    void solids(List<Mark> faces) {
        double[] depth = faces.stream()
                .mapToDouble(face -> face.points().stream()
                        .mapToDouble(toward::dot)
                        .average()
                        .orElse(0))
                .toArray();
        IntStream.range(0, depth.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> depth[i]))
                .forEachOrdered(i -> mark(faces.get(i)));
    }

    void mark(Mark mark) {
        List<Point2D> points = mark.points().stream().map(projection).toList();
        g.setColor(mark.colour());
        if (mark.filled()) {
            g.fill(points.size() == 1 ? Pen.circle(points.get(0), 8) : Pen.path(points));
        } else {
            line(points);
        }
        Point2D last = points.get(points.size() - 1);
        if (!mark.label().isEmpty()) {
            Rectangle2D room = new Rectangle2D.Double(
                    last.getX() + 3, last.getY() - 12, g.getFontMetrics().stringWidth(mark.label()) + 3, 13);
            if (labels.stream().noneMatch(room::intersects)) {
                labels.add(room);
                g.drawString(mark.label(), (float) room.getX(), (float) last.getY() - 2);
            }
        }
    }
}
