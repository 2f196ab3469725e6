package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.cimbra.drawings.Camera;
import org.cimbra.drawings.Pen;
import org.cimbra.drawings.Viewport;
import org.cimbra.model.Model;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.cimbra.workbench.ModelMenus;
import org.cimbra.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/**
 * The drawing surface: the left button selects or draws, the right one pans, and the wheel zooms. A right click ends what is being
 * drawn, or else opens the context menu.
 */
final class PlaneCanvas extends JComponent {
    private static final int REACH = 10;

    private final transient Session session = Workbench.session();
    private final transient BiFunction<WorkPlane, List<List<Point2D>>, Sketch> sketching;
    private final transient Supplier<EditorTool> tool;
    private final transient List<Point2D> pending = new ArrayList<>();
    private transient Optional<WorkPlane> plane = Optional.empty();
    private transient List<WorkPlane.Item> items = List.of();
    private transient List<List<Point2D>> underlay = List.of();
    private transient @Nullable Snapping snapping;
    private transient Camera camera = Camera.looking(0, 0);
    private transient Rectangle2D region = new Rectangle2D.Double(0, 0, 10, 10);
    private transient Optional<Point> pressed = Optional.empty();
    private Point mouse = new Point();

    PlaneCanvas(
            Supplier<EditorTool> tool,
            BiFunction<WorkPlane, List<List<Point2D>>, Sketch> sketching,
            Consumer<Point2D> hovered) {
        this.tool = tool;
        this.sketching = sketching;
        setName("plane");
        setFocusable(true);
        MouseAdapter listener = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                requestFocusInWindow();
                mouse = event.getPoint();
                pressed = SwingUtilities.isLeftMouseButton(event) ? Optional.of(mouse) : Optional.empty();
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                camera = pressed.isEmpty() ? camera.panned(event.getX() - mouse.x, event.getY() - mouse.y) : camera;
                mouseMoved(event);
            }

            @Override
            public void mouseMoved(MouseEvent event) {
                mouse = event.getPoint();
                hovered.accept(snapped(mouse));
                repaint();
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                Optional<Point> from = pressed;
                pressed = Optional.empty();
                from.ifPresent(start -> Workbench.attempt(() -> release(start, event)));
                repaint();
            }

            @Override
            public void mouseClicked(MouseEvent event) {
                if (!SwingUtilities.isRightMouseButton(event)) {
                    return;
                }
                if (pending.isEmpty()) {
                    ModelMenus.showContextMenu(
                            event, painter().at(items, event.getPoint()).map(WorkPlane.Item::place));
                } else {
                    Workbench.attempt(PlaneCanvas.this::finish);
                }
            }

            @Override
            public void mouseWheelMoved(MouseWheelEvent event) {
                camera = camera.zoomed(
                        Math.pow(1.15, -event.getPreciseWheelRotation()),
                        event.getX() - getWidth() / 2.0,
                        event.getY() - getHeight() / 2.0);
                repaint();
            }
        };
        addMouseListener(listener);
        addMouseMotionListener(listener);
        addMouseWheelListener(listener);
    }

    void show(Optional<WorkPlane> shown, List<List<Point2D>> traced) {
        plane = shown;
        items = shown.map(WorkPlane::items).orElse(List.of());
        underlay = shown.filter(WorkPlane::isPlan).isPresent() ? traced : List.of();
        snapping = shown.map(on -> new Snapping(on, items, underlay)).orElse(null);
        repaint();
    }

    /** Brings the grid, the objects and the underlay into view. */
    void fit() {
        Stream<Point2D> corners = plane.stream()
                .flatMap(on -> on.rulings(true).keySet().stream()
                        .flatMap(u -> Stream.of(
                                        on.rulings(false).firstEntry(),
                                        on.rulings(false).lastEntry())
                                .filter(Objects::nonNull)
                                .map(v -> new Point2D.Double(u, v.getKey()))));
        Rectangle2D around = Viewport.around(Stream.concat(
                corners,
                Stream.concat(items.stream().map(WorkPlane.Item::points), underlay.stream())
                        .flatMap(List::stream)));
        region = new Rectangle2D.Double(
                around.getX() - 1,
                around.getY() - 1,
                Math.max(4, around.getWidth()) + 2,
                Math.max(3, around.getHeight()) + 2);
        camera = Camera.looking(0, 0);
        cancel();
    }

    List<WorkPlane.Item> items() {
        return items;
    }

    private double scale() {
        return camera.zoom()
                * Math.min(
                        Math.max(50, getWidth() - 30) / region.getWidth(),
                        Math.max(50, getHeight() - 10) / region.getHeight());
    }

    /** Where a point of the plane is on screen. */
    public Point2D screen(Point2D point) {
        return new Point2D.Double(
                getWidth() / 2.0 + camera.panX() + scale() * (point.getX() - region.getCenterX()),
                getHeight() / 2.0 + camera.panY() - scale() * (point.getY() - region.getCenterY()));
    }

    private Point2D world(Point2D pixel) {
        return new Point2D.Double(
                region.getCenterX() + (pixel.getX() - getWidth() / 2.0 - camera.panX()) / scale(),
                region.getCenterY() - (pixel.getY() - getHeight() / 2.0 - camera.panY()) / scale());
    }

    private Point2D snapped(Point2D pixel) {
        return snapping == null ? world(pixel) : snapping.snap(world(pixel), REACH / scale());
    }

    private PlanePainter painter() {
        return new PlanePainter(this::screen, scale(), getWidth(), getHeight());
    }

    private void release(Point from, MouseEvent event) {
        Point to = event.getPoint();
        boolean dragged = from.distance(to) > REACH;
        if (tool.get().selects()) {
            Rectangle2D box = Viewport.around(Stream.of(from, to));
            List<Place.Entry> found = (dragged
                            ? items.stream().filter(item -> painter().inBox(item, box, to.x < from.x))
                            : painter().at(items, to).stream())
                    .map(WorkPlane.Item::place)
                    .toList();
            Set<Place> selected =
                    new LinkedHashSet<>(event.isShiftDown() || event.isControlDown() ? session.selected() : Set.of());
            if (dragged || !selected.removeAll(found)) {
                selected.addAll(found);
            }
            session.selectAll(selected);
        } else if (dragged) {
            pending.clear();
            plane.ifPresent(on -> draw(
                    on,
                    tool.get()
                            .strokesIn(new DraggedBox(
                                    on,
                                    Viewport.around(Stream.of(world(from), world(to))),
                                    snapped(from),
                                    snapped(to)))));
        } else {
            give(snapped(to));
        }
    }

    /** Takes the next point of what is being drawn.  */
    void give(Point2D point) {
        plane.filter(on -> !tool.get().selects()).ifPresent(on -> {
            if (pending.stream().anyMatch(known -> known.distance(point) <= Model.NEAR_MISS)) {
                finish();
                return;
            }
            pending.add(point);
            if (pending.size() == tool.get().pointsNeeded(on)) {
                List<Point2D> stroke = List.copyOf(pending);
                pending.clear();
                draw(on, List.of(stroke));
                if (tool.get().chains(on)) {
                    pending.add(point);
                }
            }
        });
        repaint();
    }

    /** Closes a polygon, or ends a chain. */
    void finish() {
        List<Point2D> stroke = List.copyOf(pending);
        cancel();
        plane.filter(on -> tool.get().pointsNeeded(on) == EditorTool.POLYGON && stroke.size() > 2)
                .ifPresent(on -> draw(on, List.of(stroke)));
    }

    /** Returns whether anything was being drawn. */
    boolean cancel() {
        boolean drawing = !pending.isEmpty();
        pending.clear();
        repaint();
        return drawing;
    }

    private void draw(WorkPlane on, List<List<Point2D>> strokes) {
        Sketch sketch = sketching.apply(on, strokes);
        session.edit(tool.get().label(), project -> tool.get().draw(project, sketch));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D canvas = (Graphics2D) graphics.create();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, getWidth(), getHeight());
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setFont(UIManager.getFont("Label.font"));
        Pen pen = new Pen(canvas);
        PlanePainter painter = painter();
        plane.ifPresentOrElse(
                on -> painter.paintGrid(pen, on),
                () -> pen.size(13)
                        .colour(Pen.QUIET)
                        .text(Workbench.say(TEXT.get("nothing-open")), getWidth() / 2.0, getHeight() / 2.0, 0.5));
        painter.paintUnderlay(pen, underlay);
        items.forEach(item -> painter.paint(pen, item, session.selected().contains(item.place())));
        pen.dashed(PlanePainter.SELECTED, 1.5);
        pressed.filter(from -> from.distance(mouse) > REACH)
                .ifPresent(from -> pen.draw(Viewport.around(Stream.of(from, mouse))));
        if (!tool.get().selects() && plane.isPresent()) {
            pen.draw(Pen.path(Stream.concat(pending.stream(), Stream.of(snapped(mouse)))
                    .map(this::screen)
                    .toList()));
            pen.solid(PlanePainter.SELECTED, 1.5).draw(Pen.circle(screen(snapped(mouse)), 11));
        }
        canvas.dispose();
    }
}
