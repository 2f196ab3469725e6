package org.cimbra.box.ui;

import static org.cimbra.box.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import org.cimbra.analysis.Analysis;
import org.cimbra.box.BoxDesign;
import org.cimbra.box.BoxParts;
import org.cimbra.box.BoxWall;
import org.cimbra.box.report.BoxPlan;
import org.cimbra.drawings.Grid;
import org.cimbra.output.Table;
import org.cimbra.project.Field;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.DrawingView;
import org.cimbra.workbench.FieldEditor;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.TableView;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The box method's tables, beside the plan of one story. */
@TopComponent.Description(preferredID = "box", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 71)
@TopComponent.OpenActionRegistration(displayName = "org.cimbra.box.ui.messages#window", preferredID = "box")
@ActionID(category = "Window", id = "org.cimbra.Box")
@ActionReference(path = "Menu/Window", position = 81)
public final class BoxWindow extends SessionWindow {
    private final Chooser tables = new Chooser("box-table", id -> follow(Session.Change.RESULTS));
    private final Chooser stories = new Chooser("box-story", id -> follow(Session.Change.RESULTS));
    private final TableView table = new TableView("box-results");
    private final DrawingView plan = new DrawingView("box-plan");
    private final transient List<FieldEditor> settings = new ArrayList<>();

    public BoxWindow() {
        super(TEXT.get("window"), true);
        FormPanel form = new FormPanel(6);
        for (Field field : BoxParts.SETTINGS.fields()) {
            FieldEditor editor = new FieldEditor("box-" + field.key(), field, () -> List.of(BoxParts.SETTINGS.key()));
            editor.whenAbsent(TEXT.get("usual." + field.key()));
            editor.addTo(form);
            settings.add(editor);
        }
        JPanel left = new JPanel(new BorderLayout());
        left.add(table);
        left.add(form, BorderLayout.SOUTH);
        add(Widgets.row(tables, stories), BorderLayout.NORTH);
        add(Widgets.split(left, plan, 450));
    }

    @Override
    protected void follow(Session.Change change) {
        settings.forEach(FieldEditor::refresh);
        if (!affectsResults(change)) {
            return;
        }
        Optional<BoxDesign> design = session.analysis().flatMap(analysis -> analysis.design(BoxDesign.class));
        List<Table> all = design.map(BoxDesign::tables).orElse(List.of());
        List<BoxWall> walls = design.map(BoxDesign::walls).orElse(List.of());
        tables.offer(all.stream()
                .map(each -> new Chooser.Item(each.id(), Workbench.say(each.title())))
                .toList());
        stories.offer(walls.stream()
                .map(each -> each.wall().story().id())
                .distinct()
                .map(id -> new Chooser.Item(id, id))
                .toList());
        table.show(
                all.stream().filter(each -> each.id().equals(tables.chosen())).findFirst());
        plan.show(session.analysis()
                .flatMap(Analysis::model)
                .filter(model -> !walls.isEmpty())
                .map(model -> new BoxPlan(
                        walls.stream()
                                .filter(each -> each.wall().story().id().equals(stories.chosen()))
                                .toList(),
                        Grid.of(model),
                        Workbench.display())));
    }

    /** Turns the plan to the story of a wall. */
    @Override
    protected void reveal(Place place) {
        session.analysis().flatMap(analysis -> analysis.design(BoxDesign.class)).stream()
                .flatMap(design -> design.walls().stream())
                .filter(each ->
                        place.equals(new Place.Entry("walls", each.wall().id())))
                .findFirst()
                .ifPresent(each -> stories.choose(each.wall().story().id()));
    }
}
