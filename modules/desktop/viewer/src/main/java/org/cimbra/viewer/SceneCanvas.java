package org.cimbra.viewer;

import static org.cimbra.viewer.Texts.TEXT;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import org.cimbra.drawings.Camera;
import org.cimbra.drawings.Pen;
import org.cimbra.drawings.Perspective;
import org.cimbra.drawings.Scene;
import org.cimbra.model.Vector3;
import org.cimbra.project.Place;
import org.cimbra.workbench.ModelMenus;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;

/**
 * Draws a picture. Drag to orbit, drag with the right button or Shift to pan, turn the wheel to zoom, click to select, and click
 * with the right button for the context menu.
 */
final class SceneCanvas extends JComponent {
    private static final int MANY = 3000;

    private transient Optional<Picture> picture = Optional.empty();
    private transient List<Vector3> markedPoints = List.of();
    private transient Set<Place> selection = Set.of();
    private transient Camera camera = Camera.OBLIQUE;
    private double phase = 1;
    private boolean moving;
    private boolean playing;

    /** {@code selected} is told the object that was clicked, and whether to add it to the selection. */
    SceneCanvas(BiConsumer<Optional<Place>, Boolean> selected) {
        setName("scene");
        setOpaque(true);
        Timer rest = new Timer(200, event -> {
            moving = false;
            repaint();
        });
        rest.setRepeats(false);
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
                rest.restart();
            }

            @Override
            public void mouseClicked(MouseEvent event) {
                Optional<Place> under = figureAt(event.getPoint()).map(Scene.Figure::place);
                if (SwingUtilities.isRightMouseButton(event)) {
                    ModelMenus.showContextMenu(event, under);
                } else {
                    selected.accept(under, event.isControlDown() || event.isShiftDown());
                }
            }

            @Override
            public void mouseWheelMoved(MouseWheelEvent event) {
                moving = true;
                rest.restart();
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

    void show(Optional<Picture> shown) {
        picture = shown;
        repaint();
    }

    void look(Camera from) {
        camera = from;
        repaint();
    }

    /** The share of the displacement that is drawn, from -1 to 1. */
    void setPhase(double share, boolean inMotion) {
        phase = share;
        playing = inMotion;
        repaint();
    }

    void mark(Set<Place> places, List<Vector3> points) {
        selection = places;
        markedPoints = points;
        repaint();
    }

    private Function<Vector3, Point2D> projection(Scene shown) {
        Vector3 right = camera.right();
        Vector3 up = camera.up();
        double pixels = camera.zoom() * Math.min(getWidth(), getHeight()) / shown.size;
        double x = getWidth() / 2.0 + camera.panX() - pixels * shown.centre.dot(right);
        double y = getHeight() / 2.0 + camera.panY() + pixels * shown.centre.dot(up);
        return point -> new Point2D.Double(x + pixels * point.dot(right), y - pixels * point.dot(up));
    }

    private Optional<Scene.Figure> figureAt(Point mouse) {
        return picture.flatMap(shown -> {
            Function<Vector3, Point2D> projection = projection(shown.scene());
            ToDoubleFunction<Scene.Figure> distance = figure -> {
                List<Point2D> points = ScenePainter.points(figure, phase * shown.scale(), projection);
                double edge = IntStream.range(1, points.size())
                        .mapToDouble(i -> new Line2D.Double(points.get(i - 1), points.get(i)).ptSegDist(mouse))
                        .min()
                        .orElse(points.get(0).distance(mouse) - 4);
                return figure.kind() == Scene.Kind.WALL && Pen.path(points).contains(mouse)
                        ? 5
                        : edge + (figure.kind() == Scene.Kind.FLOOR || figure.kind() == Scene.Kind.WALL ? 2 : 0);
            };
            return shown.scene().figures.stream()
                    .min(Comparator.comparingDouble(distance))
                    .filter(nearest -> distance.applyAsDouble(nearest) < 7);
        });
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, getWidth(), getHeight());
        g.setFont(UIManager.getFont("Label.font").deriveFont(11f));
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        picture.ifPresent(shown -> paintPicture(g, shown));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setFont(UIManager.getFont("Label.font"));
        g.setColor(Widgets.QUIET);
        g.drawString(picture.map(Picture::caption).orElseGet(() -> Workbench.say(TEXT.get("nothing"))), 10, 20);
        g.setColor(ScenePainter.SELECTED);
        g.drawString(
                selection.stream()
                        .filter(place -> place.isUnder("members", "joints", "walls", "slabs", "stories"))
                        .flatMap(place -> place instanceof Place.Entry entry ? Stream.of(entry.id()) : Stream.empty())
                        .limit(6)
                        .collect(Collectors.joining(", ")),
                10,
                38);
        Perspective.drawAxes(
                new Pen(g).size(12).solid(Widgets.QUIET, 1.4), camera, new Point2D.Double(48, getHeight() - 44), 26);
        g.dispose();
    }

    private void paintPicture(Graphics2D g, Picture shown) {
        Scene scene = shown.scene();
        boolean heavy = scene.figures.size() > MANY;
        boolean inMotion = moving || playing;
        boolean quick = heavy && inMotion;
        g.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                quick ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
        ScenePainter painter =
                new ScenePainter(g, projection(scene), camera.right().cross(camera.up()), quick, new ArrayList<>());
        double scale = phase * shown.scale();
        if (shown.scale() > 0 && !heavy) {
            scene.figures.forEach(figure -> painter.figure(figure, 0, new Color(0xE6EAED), false));
        }
        boolean solid =
                !shown.solids().isEmpty() && !(inMotion && shown.solids().size() > 2 * MANY);
        BasicStroke thin = new BasicStroke(1);
        BasicStroke thick = new BasicStroke(shown.colours().isEmpty() ? 1.6f : 2.6f);
        for (Scene.Figure figure : scene.figures) {
            boolean member = figure.place().isUnder("members");
            g.setStroke(heavy || !member ? thin : thick);
            if (!solid || !(member || figure.place().isUnder("walls"))) {
                Color usual = Perspective.colour(figure.kind());
                painter.figure(
                        figure,
                        scale,
                        member ? shown.colours().getOrDefault(figure.place().id(), usual) : usual,
                        !heavy);
            }
        }
        g.setStroke(thin);
        if (solid) {
            painter.solids(shown.solids());
        }
        if (!(inMotion && shown.marks().size() > 2 * MANY)) {
            shown.marks().forEach(painter::mark);
        }
        g.setStroke(new BasicStroke(quick ? 1 : 3.5f));
        scene.figures.stream()
                .filter(figure -> selection.contains(figure.place()))
                .forEach(figure -> painter.figure(figure, scale, ScenePainter.SELECTED, false));
        markedPoints.forEach(point -> painter.mark(new Mark(List.of(point), ScenePainter.SELECTED, true, "")));
    }
}
