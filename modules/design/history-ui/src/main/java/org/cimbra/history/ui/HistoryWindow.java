package org.cimbra.history.ui;

import static org.cimbra.history.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.history.HistoryDesign;
import org.cimbra.history.HistoryParts;
import org.cimbra.history.HistoryRun;
import org.cimbra.history.Suites;
import org.cimbra.history.report.HistoryCharts;
import org.cimbra.model.Story;
import org.cimbra.output.Table;
import org.cimbra.project.Field;
import org.cimbra.project.Place;
import org.cimbra.schedules.Schedule;
import org.cimbra.session.Session;
import org.cimbra.tables.NormTables;
import org.cimbra.workbench.Background;
import org.cimbra.workbench.Charts;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.FieldEditor;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.ObjectGrid;
import org.cimbra.workbench.ProjectFiles;
import org.cimbra.workbench.Question;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.TableView;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.jfree.chart.ChartPanel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The history cases with their peaks, beside their charts and the settings of chapter 4. */
@TopComponent.Description(preferredID = "history", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 78)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.history.ui.messages#window.history",
        preferredID = "history")
@ActionID(category = "Window", id = "org.cimbra.History")
@ActionReference(path = "Menu/Window", position = 85)
public final class HistoryWindow extends SessionWindow {
    private static final int CHECKS_TAB = 1;
    private static final int SETTINGS_TAB = 2;

    static final Field METHOD = methods();
    private static final Field COUNT = Field.positive("count", Dimension.NONE).labelled(TEXT.get("count"));

    private final ObjectGrid grid = new ObjectGrid("history", () -> Json.Obj.EMPTY.with("method", "modal"));
    private final Chooser charts = new Chooser("history-chart", id -> draw());
    private final Chooser stories = new Chooser("history-story", id -> draw());
    private final ChartPanel chart = Charts.panel("history-plot");
    private final TableView checks = new TableView("history-checks");
    private final JLabel busy = Widgets.label(Text.EMPTY);
    private final JTabbedPane side = new JTabbedPane();
    private final transient List<FieldEditor> settings = new ArrayList<>();
    private final transient Background work = new Background("Cimbra suites");
    private final transient Background plotting = new Background("Cimbra history charts");

    public HistoryWindow() {
        super(TEXT.get("window.history"), true);
        FormPanel form = new FormPanel(8);
        for (Field field : HistoryParts.SETTINGS.fields()) {
            FieldEditor editor =
                    new FieldEditor("history-" + field.key(), field, () -> List.of(HistoryParts.SETTINGS.key()));
            editor.whenAbsent(TEXT.get("usual." + field.key()));
            editor.addTo(form);
            settings.add(editor);
        }
        JPopupMenu menu = new JPopupMenu();
        menu.add(Widgets.item("suite-folder", TEXT.get("suite.folder"), this::fromFolder));
        menu.add(Widgets.item("suite-synthetic", TEXT.get("suite.synthetic"), this::synthetic));
        menu.add(Widgets.item("suite-file", TEXT.get("suite.file"), () -> Workbench.show("records")));
        menu.add(Widgets.item(
                "suite-pushover",
                TEXT.get("suite.pushover"),
                () -> grid.add(
                        Optional.of(Json.Obj.EMPTY.with("method", "pushover").with("direction", "x")))));
        charts.setPrototypeDisplayValue(new Chooser.Item("", "x".repeat(44)));
        JPanel plot = new JPanel(new BorderLayout());
        plot.add(Widgets.row(charts, stories), BorderLayout.NORTH);
        plot.add(chart);

        side.setName("history-side");
        side.addTab(Workbench.say(TEXT.get("charts")), plot);
        side.addTab(Workbench.say(TEXT.get("checks")), checks);
        side.addTab(Workbench.say(TEXT.get("settings")), form.scrolling());
        JPanel cases = new JPanel(new BorderLayout());
        cases.add(
                Widgets.row(
                        Widgets.menuButton("history-suite", TEXT.get("suite"), menu),
                        Widgets.button(
                                "suite-scale",
                                TEXT.get("suite.scale"),
                                () -> change(TEXT.get("suite.scale"), (suites, notes) -> suites.scaled())),
                        busy),
                BorderLayout.NORTH);
        cases.add(grid);
        add(Widgets.split(cases, side, 480));
    }

    private static Field methods() {
        List<String> words = List.of("modal", "direct", "nonlinear");
        Field all = HistoryParts.CASES.field("method");
        return Field.choice("method", words, words.stream().map(all::labelOf).toList())
                .labelled(all.label());
    }

    private static int whole(Json.Obj answers, String key, int most) {
        double value =
                answers.at(key).map(number -> ((Json.Num) number).value()).orElse(0.0);
        if (value != Math.rint(value) || value < 1 || value > most) {
            throw new InputException(TEXT.get("bad-count", most));
        }
        return (int) value;
    }

    private void fromFolder() {
        ProjectFiles.chooseFolder()
                .ifPresent(folder -> RecordsWindow.askUnits(new Question(TEXT.get("suite.folder"))
                                .ask(COUNT, "3")
                                .ask(METHOD, "")
                                .ask(Field.flag("match").labelled(TEXT.get("match")), "yes")
                                .say(TEXT.get("plain-files")))
                        .then(answers -> {
                            int count = whole(answers, "count", 50);
                            change(
                                    TEXT.get("suite.folder"),
                                    (suites, notes) -> suites.fromFolder(
                                            folder,
                                            RecordsWindow.given(answers),
                                            count,
                                            answers.at("match").equals(Optional.of(new Json.Bool(true))),
                                            answers.textAt("method").orElseThrow(),
                                            notes));
                        }));
    }

    private void synthetic() {
        new Question(TEXT.get("suite.synthetic"))
                .ask(COUNT, "3")
                .ask(METHOD, "")
                .ask(Field.positive("seed", Dimension.NONE).labelled(TEXT.get("seed")), "1")
                .then(answers -> {
                    int count = whole(answers, "count", 50);
                    int seed = whole(answers, "seed", 1_000_000);
                    change(
                            TEXT.get("suite.synthetic"),
                            (suites, notes) -> suites.synthetic(
                                    count, seed, answers.textAt("method").orElseThrow()));
                });
    }

    private void change(Text name, BiFunction<Suites, Consumer<Diagnostic>, Json.Obj> how) {
        Path folder = session.folder();
        List<Diagnostic> notes = new ArrayList<>();
        Workbench.editSlowly(
                name,
                work,
                busy,
                project -> how.apply(new Suites(project, folder, Workbench.analyser()), notes::add),
                () -> notes);
    }

    private Optional<HistoryDesign> design() {
        return session.analysis().flatMap(analysis -> analysis.design(HistoryDesign.class));
    }

    @Override
    protected void follow(Session.Change change) {
        if (affectsResults(change) || change == Session.Change.PROJECT) {
            Map<Table.Column, Function<String, Text>> results = new LinkedHashMap<>();
            Function<String, Optional<HistoryRun>> run = id -> design().stream()
                    .flatMap(design -> design.runs().stream())
                    .filter(each -> each.id().equals(id))
                    .findFirst();
            results.put(
                    new Table.Column(TEXT.get("ductility"), Dimension.NONE),
                    id -> run.apply(id)
                            .flatMap(HistoryRun::worst)
                            .map(demand -> Table.number(demand.ductility()))
                            .orElse(Text.EMPTY));
            grid.show(new Schedule(HistoryParts.CASES, "H"), results, 2);
            settings.forEach(FieldEditor::refresh);
        }
        if (affectsResults(change)) {
            stories.offer(design().map(HistoryDesign::stories).orElse(List.of()).stream()
                    .sorted(Comparator.comparingInt(story -> -story.index()))
                    .map(story -> new Chooser.Item(story.id(), story.id()))
                    .toList());
            checks.show(design().map(design -> NormTables.checks(design.trace().checks())));
        }
        if (affectsResults(change) || change == Session.Change.SELECTION) {
            grid.followSelection();
            draw();
        }
    }

    /** The charts of the whole, then those of the selected case or the first. */
    private void draw() {
        List<HistoryCharts.Chart> all = new ArrayList<>();
        design().ifPresent(design -> {
            HistoryCharts maker = new HistoryCharts(design, Workbench.display());
            Optional<Story> story = design.stories().stream()
                    .filter(each -> each.id().equals(stories.chosen()))
                    .findFirst();
            all.addAll(maker.ofAll(story));
            design.runs().stream()
                    .filter(run -> grid.selectedId().map(run.id()::equals).orElse(true))
                    .findFirst()
                    .ifPresent(run -> all.addAll(maker.of(run, story)));
        });
        charts.offer(all.stream()
                .map(each -> new Chooser.Item(each.id(), Workbench.say(each.title())))
                .toList());
        plotting.cancel();
        all.stream()
                .filter(each -> each.id().equals(charts.chosen()))
                .findFirst()
                .ifPresentOrElse(
                        chosen -> plotting.add(chosen.maker(), chart::setChart, Workbench::tell),
                        () -> chart.setChart(null));
    }

    @Override
    protected void reveal(Place place) {
        if (place.isUnder(HistoryParts.SETTINGS.key())) {
            side.setSelectedIndex(SETTINGS_TAB);
        } else if (place instanceof Place.Key) {
            side.setSelectedIndex(CHECKS_TAB);
        }
        grid.revealSelection();
    }
}
