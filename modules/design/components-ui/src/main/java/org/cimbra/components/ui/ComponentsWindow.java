package org.cimbra.components.ui;

import static org.cimbra.components.ui.Texts.TEXT;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JTabbedPane;
import org.cimbra.components.ComponentDesign;
import org.cimbra.components.ComponentMethods;
import org.cimbra.components.ComponentParts;
import org.cimbra.components.MethodResults;
import org.cimbra.components.report.ForceChart;
import org.cimbra.document.Json;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.project.Field;
import org.cimbra.project.Place;
import org.cimbra.schedules.Schedule;
import org.cimbra.session.Session;
import org.cimbra.workbench.Charts;
import org.cimbra.workbench.FieldEditor;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.ObjectGrid;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.jfree.chart.ChartPanel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The schedule of components with their forces, beside the catalogue, one component's calculation, the chart and the settings. */
@TopComponent.Description(preferredID = "components", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 72)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.components.ui.messages#window",
        preferredID = "components")
@ActionID(category = "Window", id = "org.cimbra.Components")
@ActionReference(path = "Menu/Window", position = 82)
public final class ComponentsWindow extends SessionWindow {
    private static final int CALCULATION_TAB = 0;
    private static final int SETTINGS_TAB = 3;

    private static final int KEYS_BEFORE_RESULTS = 5;

    private final ObjectGrid grid = new ObjectGrid("components", () -> fresh(types().get(0)));
    private final CataloguePanel catalogue = new CataloguePanel(type -> grid.add(Optional.of(fresh(type))));
    private final FormPanel calculation = new FormPanel(8);
    private final ChartPanel chart = Charts.panel("component-chart");
    private final JTabbedPane side = new JTabbedPane();
    private final transient List<FieldEditor> settings = new ArrayList<>();

    public ComponentsWindow() {
        super(TEXT.get("window"), true);
        FormPanel form = new FormPanel(8);
        for (Field field :
                ComponentParts.settings(ComponentMethods.of(Json.Obj.EMPTY)).fields()) {
            FieldEditor editor =
                    new FieldEditor("components-" + field.key(), field, () -> List.of(ComponentParts.SETTINGS));
            editor.whenAbsent(TEXT.get(
                    field.key().equals("method")
                            ? "of-the-norm"
                            : field.kind() == Field.Kind.FLAG ? "no" : "from-analysis"));
            editor.addTo(form);
            settings.add(editor);
        }
        calculation.setName("component-calculation");
        calculation.setBackground(Color.WHITE);

        side.setName("component-side");
        side.addTab(Workbench.say(TEXT.get("calculation")), calculation.scrolling());
        side.addTab(Workbench.say(TEXT.get("catalogue")), catalogue);
        side.addTab(Workbench.say(TEXT.get("chart")), chart);
        side.addTab(Workbench.say(TEXT.get("settings")), form.scrolling());
        add(Widgets.split(grid, side, 330));
    }

    private List<ComponentMethod.Type> types() {
        return ComponentMethods.of(session.project().orElse(Json.Obj.EMPTY)).governingFirst().stream()
                .findFirst()
                .map(ComponentMethod::types)
                .orElse(List.of());
    }

    /** On the top story, which is the safe side until the engineer says where it is. */
    private Json.Obj fresh(ComponentMethod.Type type) {
        List<Json> stories =
                session.project().map(project -> project.itemsAt("stories")).orElse(List.of());
        Json.Obj component = Json.Obj.EMPTY.with("type", type.id());
        return stories.isEmpty()
                ? component
                : component.with(
                        "story", stories.get(stories.size() - 1).textAt("id").orElse(""));
    }

    @Override
    protected void follow(Session.Change change) {
        Optional<ComponentDesign> design =
                session.analysis().flatMap(analysis -> analysis.design(ComponentDesign.class));
        if (affectsResults(change) || change == Session.Change.PROJECT) {
            grid.show(
                    new Schedule(
                            ComponentParts.schedule(session.project().orElse(Json.Obj.EMPTY)),
                            List.of(ComponentParts.KEY),
                            "C",
                            ComponentParts::requireBasics),
                    design.map(ComponentDesign::results).orElse(Map.of()),
                    KEYS_BEFORE_RESULTS);
            catalogue.offer(types());
            settings.forEach(FieldEditor::refresh);
        }
        if (affectsResults(change)) {
            chart.setChart(session.analysis()
                    .map(analysis -> ForceChart.of(analysis, Workbench.display()))
                    .orElse(null));
        }
        if (affectsResults(change) || change == Session.Change.SELECTION) {
            grid.followSelection();
            explain(design.map(ComponentDesign::sizings).orElse(List.of()));
        }
    }

    private void explain(List<MethodResults> sizings) {
        calculation.clear();
        for (MethodResults sizing : sizings) {
            grid.selectedId().map(sizing.components()::get).ifPresent(sized -> {
                calculation.addHeading(sizing.method().title());
                calculation.addValues(sized.values().withInputs());
                sized.reminders()
                        .forEach(reminder ->
                                calculation.addWide(Widgets.paragraph(Workbench.say(reminder), Widgets.CAUTION)));
            });
        }
        if (calculation.getComponentCount() == 0) {
            calculation.addWide(Widgets.paragraph(Workbench.say(TEXT.get("select-one")), Widgets.QUIET));
        }
    }

    @Override
    protected void reveal(Place place) {
        side.setSelectedIndex(place.isUnder(ComponentParts.SETTINGS) ? SETTINGS_TAB : CALCULATION_TAB);
        grid.revealSelection();
        follow(Session.Change.SELECTION);
    }
}
