package org.cimbra.foundations.ui;

import static org.cimbra.foundations.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.drawings.Grid;
import org.cimbra.foundations.BearingResult;
import org.cimbra.foundations.FoundationDesign;
import org.cimbra.foundations.FoundationParts;
import org.cimbra.foundations.report.FoundationPlan;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.output.Table;
import org.cimbra.project.Part;
import org.cimbra.project.Place;
import org.cimbra.schedules.Schedule;
import org.cimbra.session.Session;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.DrawingView;
import org.cimbra.workbench.FieldEditor;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.ObjectGrid;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** Footings, ties, retaining walls and soil combinations, beside the plan, one object's calculation and the soil. */
@TopComponent.Description(preferredID = "foundations", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 74)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.foundations.ui.messages#window",
        preferredID = "foundations")
@ActionID(category = "Window", id = "org.cimbra.Foundations")
@ActionReference(path = "Menu/Window", position = 83)
public final class FoundationsWindow extends SessionWindow {
    private static final int SOIL_TAB = 2;

    private static final List<Schedule> LISTS = List.of(
            new Schedule(FoundationParts.FOOTINGS, "Z"),
            new Schedule(FoundationParts.TIES, ""),
            new Schedule(FoundationParts.RETAINING_WALLS, "MC"),
            new Schedule(FoundationParts.COMBINATIONS, "CS"));

    private final Chooser list = new Chooser("foundation-list", id -> follow(Session.Change.OPENED));
    private final ObjectGrid grid = new ObjectGrid("foundations", () -> Json.Obj.EMPTY);
    private final DrawingView plan = new DrawingView("foundation-plan");
    private final FormPanel calculation = new FormPanel(8);
    private final JTabbedPane side = new JTabbedPane();
    private final transient List<FieldEditor> settings = new ArrayList<>();

    public FoundationsWindow() {
        super(TEXT.get("window"), true);
        list.offer(LISTS.stream()
                .map(each -> new Chooser.Item(
                        each.part().key(), Workbench.say(each.part().plural())))
                .toList());
        FormPanel form = new FormPanel(8);
        settings.addAll(form.addSettings(FoundationParts.SETTINGS));
        calculation.setBackground(Color.WHITE);

        side.setName("foundation-side");
        side.addTab(Workbench.say(TEXT.get("plan")), plan);
        side.addTab(Workbench.say(TEXT.get("calculation")), calculation.scrolling());
        side.addTab(Workbench.say(TEXT.get("soil")), form.scrolling());
        JPanel lists = new JPanel(new BorderLayout());
        lists.add(
                Widgets.row(list, Widgets.button("footings-at-supports", TEXT.get("at-supports"), this::addAtSupports)),
                BorderLayout.NORTH);
        lists.add(grid);
        add(Widgets.split(lists, side, 420));
    }

    private Optional<FoundationDesign> design() {
        return session.analysis().flatMap(analysis -> analysis.design(FoundationDesign.class));
    }

    private void addAtSupports() {
        Model model = session.analysis()
                .filter(analysis -> !session.isStale())
                .flatMap(Analysis::model)
                .orElseThrow(() -> new InputException(TEXT.get("no-model")));
        Set<Joint> carried = design().stream()
                .flatMap(design -> design.footings().stream())
                .flatMap(footing -> footing.supports().stream())
                .collect(Collectors.toSet());
        DoubleUnaryOperator length = metres ->
                Double.parseDouble(Display.rounded(Workbench.stored().units().fromSi(metres, Dimension.LENGTH)));
        session.edit(
                TEXT.get("at-supports"),
                project -> FoundationParts.withFootingsAtSupports(
                        project, model, carried, length.applyAsDouble(2), length.applyAsDouble(0.5)));
    }

    @Override
    protected void follow(Session.Change change) {
        Schedule schedule = LISTS.get(list.getSelectedIndex());
        if (affectsResults(change) || change == Session.Change.PROJECT) {
            grid.show(
                    schedule,
                    design().map(design -> results(design, schedule.part())).orElse(Map.of()),
                    schedule.part().equals(FoundationParts.FOOTINGS) ? 5 : 4);
            settings.forEach(FieldEditor::refresh);
        }
        if (affectsResults(change)) {
            plan.show(design().filter(design -> !design.footings().isEmpty())
                    .map(design -> new FoundationPlan(
                            design,
                            Grid.of(session.analysis().flatMap(Analysis::model).orElseThrow()),
                            Workbench.display())));
        }
        if (affectsResults(change) || change == Session.Change.SELECTION) {
            grid.followSelection();
            calculation.clear();
            design().ifPresent(design -> grid.selectedId().ifPresent(id -> explain(design, id, schedule.part())));
        }
    }

    private static Map<Table.Column, Function<String, Text>> results(FoundationDesign design, Part part) {
        Map<Table.Column, Function<String, Text>> results = new LinkedHashMap<>();
        if (part.equals(FoundationParts.FOOTINGS)) {
            results.put(
                    new Table.Column(TEXT.get("ratio"), Dimension.NONE),
                    id -> design.worst(id)
                            .filter(worst -> worst.demand().isPresent())
                            .map(worst -> Table.number(worst.ratio().orElseThrow()))
                            .orElse(Text.EMPTY));
            results.put(
                    new Table.Column(TEXT.get("result"), Dimension.NONE),
                    id -> design.worst(id).map(BearingResult::outcome).orElse(Text.EMPTY));
        } else if (part.equals(FoundationParts.RETAINING_WALLS)) {
            Function<String, Function<String, Text>> value = name -> id -> design.walls().stream()
                    .filter(wall -> wall.id().equals(id))
                    .findFirst()
                    .map(wall -> wall.values().cell(name))
                    .orElse(Text.EMPTY);
            results.put(new Table.Column(TEXT.get("seismic-design"), Dimension.NONE), value.apply("seismicDesign"));
            results.put(new Table.Column(TEXT.get("thrust"), Dimension.FORCE_PER_LENGTH), value.apply("PAE"));
        }
        return results;
    }

    private void explain(FoundationDesign design, String id, Part part) {
        design.bearings().stream()
                .filter(bearing -> part.equals(FoundationParts.FOOTINGS)
                        && bearing.footing().id().equals(id))
                .forEach(bearing -> {
                    calculation.addHeading(
                            TEXT.get("under", bearing.capacity().label(), bearing.combination(), bearing.outcome()));
                    calculation.addValues(bearing.values().own());
                });
        design.walls().stream()
                .filter(wall -> part.equals(FoundationParts.RETAINING_WALLS)
                        && wall.id().equals(id))
                .forEach(wall -> {
                    calculation.addWide(
                            Widgets.paragraph(Workbench.say(TEXT.get("outside-the-norm")), Widgets.CAUTION));
                    calculation.addValues(wall.values().own());
                });
    }

    @Override
    protected void reveal(Place place) {
        if (place instanceof Place.Entry entry && list.choose(entry.list())) {
            grid.revealSelection();
            follow(Session.Change.SELECTION);
        } else {
            side.setSelectedIndex(SOIL_TAB);
        }
    }
}
