package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.trace.Scope;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.editing.Layout;
import org.cimbra.editing.Selection;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Place;
import org.cimbra.project.TypedValue;
import org.cimbra.session.Session;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.ModelMenus;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The plan and elevation editor. It draws the project as it is written, so it works while that has mistakes too. */
@TopComponent.Description(preferredID = "editor", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 15)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.editor.ui.messages#window.editor",
        preferredID = "editor")
@ActionID(category = "Window", id = "org.cimbra.Editor")
@ActionReference(path = "Menu/Window", position = 27)
public final class EditorWindow extends SessionWindow {
    private final Chooser views = new Chooser("editor-view", id -> follow(Session.Change.OPENED));
    private final JCheckBox allStories = new JCheckBox(Workbench.say(TEXT.get("all-stories")));
    private final ToolOptions options = new ToolOptions();
    private final JLabel hint = Widgets.label(Text.EMPTY);
    private final JLabel drifts = Widgets.label(Text.EMPTY);
    private final JTextField point = new JTextField(9);
    private final transient Map<EditorTool, JToggleButton> buttons = new HashMap<>();
    private final transient Underlay underlay = new Underlay();
    private transient Map<Chooser.Item, WorkPlane> planes = Map.of();
    private final transient EditorTool selecting = EditorTool.installed().stream()
            .filter(EditorTool::selects)
            .findFirst()
            .orElseThrow();
    private transient EditorTool tool = selecting;
    private final PlaneCanvas canvas = new PlaneCanvas(
            () -> tool,
            (plane, strokes) -> new Sketch(plane, strokes, options.answers(tool), allStories.isSelected()),
            this::showPoint);

    public EditorWindow() {
        super(TEXT.get("window.editor"), false);
        JToolBar tools = new JToolBar(JToolBar.VERTICAL);
        tools.setFloatable(false);
        for (EditorTool each : EditorTool.installed()) {
            JToggleButton button = new JToggleButton(each.icon());
            button.setName("tool-" + each.id());
            button.setToolTipText(Workbench.say(each.label()) + " (" + KeyEvent.getKeyText(each.shortcut()) + ")");
            button.addActionListener(event -> use(each));
            bind(each.shortcut(), 0, () -> use(each));
            buttons.put(each, button);
            tools.add(button);
        }
        bind(KeyEvent.VK_ENTER, 0, canvas::finish);
        bind(KeyEvent.VK_DELETE, 0, () -> EditCommands.deleteSelected(new Selection(session.selected())));
        bind(KeyEvent.VK_F, 0, canvas::fit);
        bind(KeyEvent.VK_PAGE_UP, 0, () -> step(-1));
        bind(KeyEvent.VK_PAGE_DOWN, 0, () -> step(1));
        bind(
                KeyEvent.VK_A,
                getToolkit().getMenuShortcutKeyMaskEx(),
                () -> session.selectAll(
                        canvas.items().stream().map(WorkPlane.Item::place).toList()));
        bind(KeyEvent.VK_ESCAPE, 0, () -> {
            if (!canvas.cancel()) {
                use(selecting);
                session.selectAll(List.of());
            }
        });
        allStories.setName("all-stories");
        point.setName("editor-point");
        point.setToolTipText(Widgets.tooltip(Workbench.say(TEXT.get("type-point"))));
        point.addActionListener(event -> Workbench.attempt(this::takePoint));
        hint.setName("editor-hint");
        hint.setForeground(Widgets.QUIET);
        JPanel foot = new JPanel(new BorderLayout(8, 0));
        foot.add(Widgets.row(point), BorderLayout.WEST);
        foot.add(hint);
        foot.add(Widgets.row(drifts), BorderLayout.EAST);
        add(
                Widgets.row(
                        views,
                        ModelMenus.button("editor-edit", TEXT.get("menu.edit"), ModelMenus.EDIT),
                        ModelMenus.button("editor-assign", TEXT.get("menu.assign"), ModelMenus.ASSIGN),
                        allStories,
                        options),
                BorderLayout.NORTH);
        add(tools, BorderLayout.WEST);
        add(foot, BorderLayout.SOUTH);
        add(canvas);
        use(selecting);
    }

    private void bind(int key, int modifiers, Runnable work) {
        canvas.registerKeyboardAction(Widgets.action(work), KeyStroke.getKeyStroke(key, modifiers), WHEN_FOCUSED);
    }

    private void step(int by) {
        views.setSelectedIndex(Math.min(views.getItemCount() - 1, Math.max(0, views.getSelectedIndex() + by)));
    }

    private void use(EditorTool chosen) {
        tool = chosen;
        buttons.forEach((each, button) -> button.setSelected(each.equals(chosen)));
        canvas.cancel();
        canvas.requestFocusInWindow();
        follow(Session.Change.PROGRESS);
    }

    private void showPoint(Point2D at) {
        Display display = Workbench.display();
        point.putClientProperty(
                "JTextField.placeholderText",
                display.number(Math.rint(at.getX() * 1e3) / 1e3, Dimension.LENGTH) + " "
                        + display.number(Math.rint(at.getY() * 1e3) / 1e3, Dimension.LENGTH) + " "
                        + display.units().length().symbol());
    }

    private void takePoint() {
        Json typed = TypedValue.parse(ModelParts.WALLS.field("from"), point.getText(), Workbench.display(), Units.SI);
        point.setText("");
        canvas.give(new Point2D.Double(Layout.number(typed, "0", 0), Layout.number(typed, "1", 0)));
    }

    @Override
    protected void follow(Session.Change change) {
        Json.Obj project = session.project().orElse(Json.Obj.EMPTY);
        if (change == Session.Change.OPENED || change == Session.Change.PROJECT) {
            planes = session.project().map(Layout::of).map(WorkPlane::all).orElse(Map.of());
            views.offer(List.copyOf(planes.keySet()));
            List<List<Point2D>> traced = underlay.of(project);
            canvas.show(Optional.ofNullable(views.getSelectedItem()).map(planes::get), traced);
            if (change == Session.Change.OPENED
                    || session.history()
                            .flatMap(past -> past.done().stream().findFirst())
                            .filter(step -> !step.project().at("underlay").equals(project.at("underlay")))
                            .isPresent()) {
                canvas.fit();
            }
        }
        if (change == Session.Change.OPENED || change == Session.Change.SELECTION) {
            goTo(session.selection());
        }
        options.show(tool, project);
        List<String> worst = session.analysis().flatMap(Analysis::assessment).filter(Assessment::complete).stream()
                .flatMap(norm -> Stream.of(Direction.values())
                        .flatMap(direction -> norm.trace().byStory(Scope.GENERAL.in(direction), "drift").stream()
                                .map(TracedValue::number)
                                .max(Comparator.naturalOrder())
                                .map(drift -> direction + " " + Display.rounded(drift))
                                .stream()))
                .toList();
        drifts.setText(
                worst.isEmpty()
                        ? ""
                        : Workbench.say(session.isStale() ? TEXT.get("drifts.stale") : TEXT.get("drifts", worst)));
        hint.setText(Workbench.say(underlay.problem()
                .orElse(
                        tool.selects() && !session.selected().isEmpty()
                                ? TEXT.get(
                                        "selected",
                                        session.selected().size(),
                                        session.selected().stream()
                                                .flatMap(place -> place instanceof Place.Entry entry
                                                        ? Stream.of(entry.id())
                                                        : Stream.empty())
                                                .limit(6)
                                                .toList())
                                : tool.hint())));
        canvas.repaint();
    }

    /** Goes to a view that shows an object which was selected elsewhere. */
    private void goTo(Place place) {
        Predicate<List<WorkPlane.Item>> shows =
                items -> items.stream().anyMatch(item -> item.place().equals(place));
        if (session.selected().size() == 1
                && !place.equals(getClientProperty("revealed"))
                && EditorPlaces.isDrawn(place)
                && !shows.test(canvas.items())) {
            putClientProperty("revealed", place);
            planes.entrySet().stream()
                    .filter(view -> shows.test(view.getValue().items()))
                    .findFirst()
                    .ifPresent(view -> views.setSelectedItem(view.getKey()));
        }
        putClientProperty("revealed", place);
    }
}
