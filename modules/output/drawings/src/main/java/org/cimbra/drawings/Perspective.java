package org.cimbra.drawings;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.model.Vector3;
import org.cimbra.output.Drawing;

/** The whole model in an oblique view, deformed if its scene is. */
public record Perspective(Scene scene, double tallest) implements Drawing {
    public static Color colour(Scene.Kind kind) {
        return new Color(
                switch (kind) {
                    case FLOOR -> 0x8FB4D0;
                    case WALL, OPENING -> 0xA3603B;
                    case BEAM -> 0x0B62A4;
                    case COLUMN -> 0x37474F;
                    case BRACE, SPRING -> 0xE07B00;
                    case SUPPORT -> 0x00916E;
                });
    }

    private static Point2D flat(Vector3 point) {
        return new Point2D.Double(point.dot(Camera.OBLIQUE.right()), point.dot(Camera.OBLIQUE.up()));
    }

    private List<Point2D> points(Scene.Figure figure) {
        return IntStream.range(0, figure.points().size())
                .mapToObj(i ->
                        flat(figure.points().get(i).plus(figure.moves().get(i).times(scene.scale))))
                .toList();
    }

    private Rectangle2D region() {
        return Viewport.around(scene.figures.stream().flatMap(figure -> points(figure).stream()));
    }

    @Override
    public double height(double width) {
        return Math.min(tallest, Viewport.height(region(), width) + 40);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Pen pen = new Pen(graphics);
        Viewport view = new Viewport(region(), new Rectangle2D.Double(8, 6, width - 16, height - 26));
        double thickness = Math.max(0.08, Math.min(0.9, 3 * view.scale() / Math.sqrt(scene.figures.size())));
        for (Scene.Kind kind : Scene.Kind.values()) {
            Path2D lines = new Path2D.Double();
            for (Scene.Figure figure : scene.figures) {
                if (figure.kind() == kind) {
                    List<Point2D> points = points(figure).stream().map(view::at).toList();
                    lines.append(
                            points.size() == 1 ? Pen.square(points.get(0), 1 + 3 * thickness) : Pen.path(points),
                            false);
                }
            }
            if (kind == Scene.Kind.FLOOR || kind == Scene.Kind.SUPPORT) {
                pen.colour(kind == Scene.Kind.FLOOR ? Pen.TINT : colour(kind)).fill(lines);
            }
            if (kind == Scene.Kind.WALL) {
                scene.figures.stream()
                        .filter(figure -> figure.kind() == Scene.Kind.WALL)
                        .forEach(wall -> pen.colour(Pen.WALL)
                                .fill(Pen.path(
                                        points(wall).stream().map(view::at).toList())));
            } else if (kind == Scene.Kind.OPENING) {
                pen.colour(Color.WHITE).fill(lines);
            }
            pen.solid(colour(kind), thickness).draw(lines);
        }
        drawAxes(
                pen.size(6.5).solid(Pen.QUIET, 0.6),
                Camera.OBLIQUE,
                new Point2D.Double(Math.max(18, view.used().getMinX() - 16), height - 10),
                13);
    }

    /** The global axes as a camera sees them. */
    public static void drawAxes(Pen pen, Camera camera, Point2D origin, double length) {
        for (int axis = 0; axis < 3; axis++) {
            double x = length * camera.right().component(axis);
            double y = -length * camera.up().component(axis);
            if (Math.hypot(x, y) > 0.1 * length) {
                pen.line(origin.getX(), origin.getY(), origin.getX() + x, origin.getY() + y);
                pen.text("XYZ".substring(axis, axis + 1), origin.getX() + 1.4 * x, origin.getY() + 1.4 * y, 0.5);
            }
        }
    }
}
