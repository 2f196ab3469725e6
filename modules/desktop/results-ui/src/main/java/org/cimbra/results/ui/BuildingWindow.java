package org.cimbra.results.ui;

import static org.cimbra.results.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;
import org.cimbra.base.Text;
import org.cimbra.building.Statements;
import org.cimbra.document.Json;
import org.cimbra.drawings.ReadingDrawing;
import org.cimbra.output.Table;
import org.cimbra.pipeline.SeismicKeys;
import org.cimbra.project.Field;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.cimbra.tables.VerdictTables;
import org.cimbra.workbench.DrawingView;
import org.cimbra.workbench.FieldEditor;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.PlaceViewer;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;

/** What the building was taken to be, with the fields that correct it. */
@TopComponent.Description(preferredID = "building", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 24)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.results.ui.messages#window.building",
        preferredID = "building")
@ActionID(category = "Window", id = "org.cimbra.Building")
@ActionReference(path = "Menu/Window", position = 33)
public final class BuildingWindow extends SessionWindow {
    private final DrawingView drawing = new DrawingView("building-drawing");
    private final FormPanel form = new FormPanel(8);
    private final transient List<FieldEditor> editors = new ArrayList<>();
    private final FormPanel reading = new FormPanel(8);
    private transient Object layout = "";

    public BuildingWindow() {
        super(TEXT.get("window.building"), true);
        reading.setName("building-reading");
        JPanel side = new JPanel(new BorderLayout());
        side.add(form, BorderLayout.NORTH);
        side.add(reading.scrolling());
        add(Widgets.split(drawing, side, 340));
    }

    @Override
    protected void follow(Session.Change change) {
        Json.Obj project = session.project().orElse(Json.Obj.EMPTY);
        List<String> stories = project.itemsAt("stories").stream()
                .flatMap(story -> story.textAt("id").stream())
                .toList();
        Object wanted = List.of(stories, project.at("seismic").isPresent());
        if (!wanted.equals(layout)) {
            layout = wanted;
            form.clear();
            editors.clear();
            if (project.at("seismic").isPresent()) {
                addEditor("seismic", storyChoice(SeismicKeys.base(), stories));
            }
            addEditor("building", storyChoice(Statements.BUILDING.field("roof"), stories));
            addEditor("building", Statements.BUILDING.field("axes"));
        }
        editors.forEach(FieldEditor::refresh);
        if (affectsResults(change)) {
            drawing.show(session.analysis().flatMap(analysis -> ReadingDrawing.of(analysis, Workbench.display())));
            reading.clear();
            session.analysis().map(VerdictTables::building).ifPresent(this::list);
        }
    }

    private static Field storyChoice(Field field, List<String> stories) {
        return Field.choice(field.key(), stories, stories.stream().map(Text::of).toList())
                .labelled(field.label());
    }

    private void addEditor(String object, Field field) {
        FieldEditor editor = new FieldEditor("building-" + field.key(), field, () -> List.of(object));
        editor.whenAbsent(TEXT.get("building.inferred"));
        editor.addTo(form);
        editors.add(editor);
    }

    private void list(Table table) {
        for (int i = 0; i < table.size(); i++) {
            List<Text> cells = table.row(i).cells();
            reading.addHeading(TEXT.get("building.aspect", cells.get(0), cells.get(1)));
            reading.addWide(Widgets.paragraph(Workbench.say(cells.get(2)), Color.BLACK));
        }
    }

    /** Claims the key that corrects the reading. */
    @ServiceProvider(service = PlaceViewer.class)
    public static final class Viewer implements PlaceViewer {
        @Override
        public String windowId() {
            return "building";
        }

        @Override
        public boolean shows(Place place) {
            return place.isUnder(Statements.BUILDING.key());
        }
    }
}
