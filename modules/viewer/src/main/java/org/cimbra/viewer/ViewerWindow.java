package org.cimbra.viewer;

import static org.cimbra.viewer.Texts.TEXT;

import java.awt.BorderLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.Timer;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.core.Session;
import org.cimbra.drawings.Camera;
import org.cimbra.drawings.Scene;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.Mode;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The building in three dimensions: undeformed, under a static case, or vibrating in a mode. */
@TopComponent.Description(preferredID = "viewer", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 30)
@TopComponent.OpenActionRegistration(displayName = "org.cimbra.viewer.messages#window", preferredID = "viewer")
@ActionID(category = "Window", id = "org.cimbra.Viewer")
@ActionReference(path = "Menu/Window", position = 40)
public final class ViewerWindow extends SessionWindow {
    private static final double CYCLE_NANOSECONDS = 1.8e9;

    private final SceneCanvas canvas = new SceneCanvas(session::select);
    private final Chooser shapes = new Chooser("shape", this::choose);
    private final JCheckBox animate = new JCheckBox(Workbench.say(TEXT.get("animate")));
    private final Timer clock =
            new Timer(33, event -> canvas.setPhase(Math.sin(2 * Math.PI * System.nanoTime() / CYCLE_NANOSECONDS)));

    public ViewerWindow() {
        super(TEXT.get("window"), true);
        animate.setName("animate");
        animate.addActionListener(event -> updateClock());
        add(
                Widgets.row(
                        shapes,
                        animate,
                        Widgets.button("view-3d", Text.of("3D"), () -> canvas.look(Camera.OBLIQUE)),
                        Widgets.button("view-plan", TEXT.get("plan"), () -> canvas.look(Camera.looking(0, 90))),
                        Widgets.button("view-xz", Text.of("XZ"), () -> canvas.look(Camera.looking(0, 0))),
                        Widgets.button("view-yz", Text.of("YZ"), () -> canvas.look(Camera.looking(-90, 0)))),
                BorderLayout.NORTH);
        add(canvas);
    }

    private void choose(String id) {
        animate.setSelected(id.startsWith("mode "));
        follow(Session.Change.RESULTS);
    }

    @Override
    protected void follow(Session.Change change) {
        Optional<Model> model = session.analysis().flatMap(Analysis::model);
        if (affectsResults(change)) {
            Map<Chooser.Item, Optional<CaseResult>> available =
                    session.analysis().map(ViewerWindow::shapes).orElse(Map.of());
            shapes.offer(List.copyOf(available.keySet()));
            Optional<CaseResult> shape = available.getOrDefault(
                    shapes.getSelectedItem() instanceof Chooser.Item item ? item : new Chooser.Item("", ""),
                    Optional.empty());
            Optional<Scene> scene = model.map(building ->
                    new Scene(building, session.analysis().orElseThrow().stories(), shape));
            boolean scaled = shapes.chosen().startsWith("case ") && scene.isPresent();
            canvas.show(
                    scene,
                    Workbench.say(
                            scene.isEmpty()
                                    ? TEXT.get("nothing")
                                    : scaled ? TEXT.get("scale", scene.get().scale) : TEXT.get("help")));
            animate.setEnabled(shape.isPresent());
            updateClock();
        }
        List<String> place = session.selection();
        canvas.mark(
                place,
                model.filter(building -> place.size() == 2 && place.get(0).equals("joints")).stream()
                        .flatMap(building -> building.joints().stream())
                        .filter(joint -> joint.id().equals(place.get(1)))
                        .map(Joint::position)
                        .findFirst());
    }

    /** Spectrum cases are left out: their magnitudes do not make a shape. */
    private static Map<Chooser.Item, Optional<CaseResult>> shapes(Analysis analysis) {
        Map<Chooser.Item, Optional<CaseResult>> shapes = new LinkedHashMap<>();
        shapes.put(new Chooser.Item("", Workbench.say(TEXT.get("undeformed"))), Optional.empty());
        for (int i = 1; i <= analysis.modes().size(); i++) {
            Mode mode = analysis.modes().get(i - 1);
            shapes.put(
                    new Chooser.Item(
                            "mode " + i,
                            Workbench.say(TEXT.get("mode", i, new Quantity(mode.period(), Dimension.SECONDS)))),
                    Optional.of(mode.shape()));
        }
        analysis.cases().stream()
                .filter(analysed -> !analysed.result().isPeak())
                .forEach(analysed -> shapes.put(
                        new Chooser.Item("case " + analysed.id(), Workbench.say(TEXT.get("case", analysed.id()))),
                        Optional.of(analysed.result())));
        return shapes;
    }

    private void updateClock() {
        if (animate.isSelected() && animate.isEnabled()) {
            clock.start();
        } else {
            clock.stop();
            canvas.setPhase(1);
        }
    }

    @Override
    protected void componentHidden() {
        super.componentHidden();
        clock.stop();
    }
}
