package org.cimbra.viewer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.cimbra.drawings.Camera;
import org.cimbra.drawings.Pen;
import org.cimbra.drawings.Perspective;
import org.cimbra.drawings.Scene;
import org.cimbra.model.Vector3;
import org.cimbra.workbench.Widgets;

/** Draws a scene. Drag to orbit, drag with the right button or Shift to pan, turn the wheel to zoom, click to select. */
final class SceneCanvas extends JComponent {
    private static final Color SELECTED = new Color(0xD81B60);
    private static final int MANY_FIGURES = 3000;

    private transient Optional<Scene> scene = Optional.empty();
    private transient Optional<Vector3> markedPoint = Optional.empty();
    private transient List<String> selection = List.of();
    private transient Camera camera = Camera.OBLIQUE;
    private String caption = "";
    private double phase = 1;
    private boolean moving;

    SceneCanvas(Consumer<List<String>> selected) {
        setName("scene");
        setOpaque(true);
        MouseAdapter mouse = new MouseAdapter() {
            private Point last = new Point();

            @Override
            public void mousePressed(MouseEvent event) {
                last = event.getPoint();
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                int right = event.getX() - last.x;
                int down = event.getY() - last.y;
                last = event.getPoint();
                moving = true;
                look(
                        SwingUtilities.isLeftMouseButton(event) && !event.isShiftDown()
                                ? camera.orbited(-right, down)
                                : camera.panned(right, down));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                moving = false;
                repaint();
            }

            @Override
            public void mouseClicked(MouseEvent event) {
                selected.accept(
                        figureAt(event.getPoint()).map(Scene.Figure::place).orElse(List.of()));
            }

            @Override
            public void mouseWheelMoved(MouseWheelEvent event) {
                look(camera.zoomed(
                        Math.pow(1.15, -event.getPreciseWheelRotation()),
                        event.getX() - getWidth() / 2.0,
                        event.getY() - getHeight() / 2.0));
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
    }

    void show(Optional<Scene> shown, String text) {
        scene = shown;
        caption = text;
        repaint();
    }

    void look(Camera from) {
        camera = from;
        repaint();
    }

    /** The share of the displacement that is drawn, from -1 to 1. */
    void setPhase(double share) {
        phase = share;
        repaint();
    }

    void mark(List<String> place, Optional<Vector3> point) {
        selection = place;
        markedPoint = point;
        repaint();
    }

    private Function<Vector3, Point2D> projection(Scene shown) {
        Vector3 right = camera.right();
        Vector3 up = camera.up();
        double pixels = camera.zoom() * Math.min(getWidth(), getHeight()) / shown.size;
        return point -> {
            Vector3 offset = point.minus(shown.centre);
            return new Point2D.Double(
                    getWidth() / 2.0 + camera.panX() + pixels * offset.dot(right),
                    getHeight() / 2.0 + camera.panY() - pixels * offset.dot(up));
        };
    }

    private static List<Point2D> onScreen(Scene.Figure figure, double scale, Function<Vector3, Point2D> projection) {
        return IntStream.range(0, figure.points().size())
                .mapToObj(i -> projection.apply(
                        figure.points().get(i).plus(figure.moves().get(i).times(scale))))
                .toList();
    }

    private Optional<Scene.Figure> figureAt(Point mouse) {
        return scene.flatMap(shown -> {
            Function<Vector3, Point2D> projection = projection(shown);
            ToDoubleFunction<Scene.Figure> distance = figure -> {
                List<Point2D> points = onScreen(figure, phase * shown.scale, projection);
                return IntStream.range(1, points.size())
                                .mapToDouble(i -> new Line2D.Double(points.get(i - 1), points.get(i)).ptSegDist(mouse))
                                .min()
                                .orElse(points.get(0).distance(mouse) - 4)
                        + (figure.kind() == Scene.Kind.FLOOR ? 2 : 0);
            };
            return shown.figures.stream()
                    .min(Comparator.comparingDouble(distance))
                    .filter(nearest -> distance.applyAsDouble(nearest) < 7);
        });
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, getWidth(), getHeight());
        scene.ifPresent(shown -> paintScene(g, shown));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setFont(UIManager.getFont("Label.font"));
        g.setColor(Widgets.QUIET);
        g.drawString(caption, 10, 20);
        if (selection.size() == 2
                && scene.filter(shown -> markedPoint.isPresent()
                                || shown.figures.stream()
                                        .anyMatch(figure -> figure.place().equals(selection)))
                        .isPresent()) {
            g.setColor(SELECTED);
            g.drawString(selection.get(1), 10, 38);
        }
        Perspective.drawAxes(
                new Pen(g).size(12).solid(Widgets.QUIET, 1.4), camera, new Point2D.Double(48, getHeight() - 44), 26);
        g.dispose();
    }

    private void paintScene(Graphics2D g, Scene shown) {
        boolean heavy = shown.figures.size() > MANY_FIGURES;
        boolean quick = heavy && (moving || phase != 1);
        g.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                quick ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
        Function<Vector3, Point2D> projection = projection(shown);
        if (shown.scale > 0 && !heavy) {
            g.setColor(new Color(0xDDE2E6));
            shown.figures.forEach(figure -> draw(g, onScreen(figure, 0, projection), false));
        }
        for (Scene.Figure figure : shown.figures) {
            g.setColor(Perspective.colour(figure.kind()));
            g.setStroke(new BasicStroke(heavy || figure.kind() == Scene.Kind.FLOOR ? 1 : 1.6f));
            draw(g, onScreen(figure, phase * shown.scale, projection), figure.kind() == Scene.Kind.FLOOR && !heavy);
        }
        g.setColor(SELECTED);
        g.setStroke(new BasicStroke(3.5f));
        shown.figures.stream()
                .filter(figure -> figure.place().equals(selection))
                .forEach(figure -> draw(g, onScreen(figure, phase * shown.scale, projection), false));
        markedPoint.map(projection).ifPresent(at -> g.draw(new Ellipse2D.Double(at.getX() - 7, at.getY() - 7, 14, 14)));
    }

    private static void draw(Graphics2D g, List<Point2D> points, boolean filled) {
        Path2D path = Pen.path(points);
        if (points.size() == 1) {
            g.fill(new Rectangle2D.Double(
                    points.get(0).getX() - 4, points.get(0).getY() - 1, 8, 5));
        }
        g.draw(path);
        if (filled) {
            g.setColor(new Color(0x160B62A4, true));
            g.fill(path);
        }
    }
}
