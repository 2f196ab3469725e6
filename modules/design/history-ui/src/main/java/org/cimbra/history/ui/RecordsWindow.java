package org.cimbra.history.ui;

import static org.cimbra.history.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.history.HistoryParts;
import org.cimbra.history.Suites;
import org.cimbra.history.report.RecordViews;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.RecordProcessing;
import org.cimbra.motion.read.AccelerationUnit;
import org.cimbra.motion.read.RecordFile;
import org.cimbra.project.Field;
import org.cimbra.project.Ids;
import org.cimbra.session.Session;
import org.cimbra.workbench.Background;
import org.cimbra.workbench.Charts;
import org.cimbra.workbench.Chooser;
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

/** One file of records: its measures and curves, with any correction, before it goes into the project. */
@TopComponent.Description(preferredID = "records", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 76)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.history.ui.messages#window.records",
        preferredID = "records")
@ActionID(category = "Window", id = "org.cimbra.Records")
@ActionReference(path = "Menu/Window", position = 84)
public final class RecordsWindow extends SessionWindow {
    private record Opened(Path path, RecordFile.Given given, RecordFile file) {}

    private final Chooser channels = new Chooser("record-channel", id -> Workbench.attempt(this::draw));
    private final TableView measures = new TableView("record-measures");
    private final transient Map<String, ChartPanel> charts = new LinkedHashMap<>();
    private final JLabel about = Widgets.label(TEXT.get("record.none"));
    private final transient Background work = new Background("Cimbra records");
    private transient Optional<Opened> opened = Optional.empty();
    private transient Json.Obj processing = Json.Obj.EMPTY;

    public RecordsWindow() {
        super(TEXT.get("window.records"), false);
        JPanel grid = new JPanel(new GridLayout(2, 3));
        grid.setBackground(Color.WHITE);
        Stream.of("acceleration", "velocity", "displacement", "arias", "spectrum")
                .forEach(name -> grid.add(charts.computeIfAbsent(name, key -> Charts.panel("record-" + name))));
        measures.setPreferredSize(new java.awt.Dimension(100, 92));
        add(
                Widgets.row(
                        Widgets.button(
                                "record-open",
                                TEXT.get("record.open"),
                                () -> ProjectFiles.chooseExisting(TEXT.get("window.records"))
                                        .ifPresent(path -> open(path, RecordFile.Given.NOTHING))),
                        channels,
                        Widgets.button("record-process", TEXT.get("record.process"), this::process),
                        Widgets.button("record-use", TEXT.get("record.use"), this::use),
                        Widgets.button("record-save", TEXT.get("record.save"), this::save),
                        about),
                BorderLayout.NORTH);
        add(grid);
        add(measures, BorderLayout.SOUTH);
    }

    /** The questions for what a plain file does not say. */
    static Question askUnits(Question question) {
        List<String> units = Stream.concat(Stream.of(""), AccelerationUnit.symbols().stream())
                .toList();
        return question.ask(
                        Field.choice(
                                        "units",
                                        units,
                                        units.stream().map(Text::of).toList())
                                .labelled(TEXT.get("record.unit")),
                        "")
                .ask(Field.positive("dt", Dimension.SECONDS).labelled(TEXT.get("record.step")), "");
    }

    static RecordFile.Given given(Json.Obj answers) {
        return new RecordFile.Given(
                answers.textAt("units").map(AccelerationUnit::named),
                answers.at("dt").map(step -> ((Json.Num) step).value()));
    }

    private void open(Path path, RecordFile.Given given) {
        work.add(
                () -> RecordFile.read(path, given),
                file -> {
                    opened = Optional.of(new Opened(path, given, file));
                    processing = Json.Obj.EMPTY;
                    about.setText(path.getFileName() + " · " + Workbench.say(file.formatName())
                            + (file.synthetic() ? " · " + Workbench.say(TEXT.get("record.synthetic")) : ""));
                    channels.offer(
                            IntStream.range(0, file.channels().size())
                                    .mapToObj(i -> new Chooser.Item(
                                            String.valueOf(i + 1),
                                            (i + 1) + " "
                                                    + file.channels().get(i).name()))
                                    .toList(),
                            "");
                    draw();
                },
                problems -> {
                    if (problems.get(0).code().equals(RecordFile.NEEDS_MORE)) {
                        askUnits(new Question(TEXT.get("record.open")).say(TEXT.get("record.ask")))
                                .then(answers -> open(path, given(answers)));
                    } else {
                        Workbench.tell(problems);
                    }
                });
    }

    private Opened opened() {
        return opened.orElseThrow(() -> new InputException(TEXT.get("record.none")));
    }

    private static RecordProcessing processing(Json.Obj keys) {
        ToDoubleFunction<String> corner =
                key -> keys.at(key).map(value -> ((Json.Num) value).value()).orElse(0.0);
        return new RecordProcessing(
                keys.at("baseline").equals(Optional.of(new Json.Bool(true))),
                corner.applyAsDouble("highPass"),
                corner.applyAsDouble("lowPass"));
    }

    private Accelerogram shown() {
        return processing(processing).apply(opened().file.channels().get(channels.getSelectedIndex()));
    }

    private void draw() {
        List<Accelerogram> raw = opened().file.channels();
        RecordProcessing steps = processing(processing);
        int index = channels.getSelectedIndex();
        Display display = Workbench.display();
        work.add(
                () -> {
                    List<Accelerogram> all = raw.stream().map(steps::apply).toList();
                    return Map.entry(
                            RecordViews.measures(all).withoutBlankColumns(),
                            RecordViews.charts(all.get(index), display));
                },
                made -> {
                    measures.show(Optional.of(made.getKey()));
                    charts.forEach(
                            (name, panel) -> panel.setChart(made.getValue().get(name)));
                },
                Workbench::tell);
    }

    private void process() {
        Accelerogram first = opened().file.channels().get(0);
        Question question = new Question(TEXT.get("record.process"))
                .ask(
                        Field.flag("baseline").labelled(TEXT.get("record.baseline")),
                        processing(processing).baseline() ? "yes" : "");
        Stream.of("highPass", "lowPass")
                .forEach(key -> question.ask(
                        Field.positive(key, Dimension.NONE).labelled(TEXT.get("record." + key)),
                        processing.at(key).map(Json::typed).orElse("")));
        question.then(answers -> {
            processing(answers).apply(first);
            processing = answers;
            draw();
        });
    }

    private void save() {
        Accelerogram record = shown();
        String title = about.getText();
        ProjectFiles.chooseNew(TEXT.get("window.records"), "txt")
                .ifPresent(file -> RecordFile.write(record, title, file));
    }

    private void use() {
        Json.Obj keys = Suites.keys(opened().path, session.folder(), opened().given)
                .with("channel", channels.getSelectedIndex() + 1)
                .with(processing);
        new Question(TEXT.get("record.use"))
                .ask(HistoryWindow.METHOD, "")
                .ask(Field.choice("along", "x y").labelled(TEXT.get("record.along")), "")
                .then(answers -> {
                    session.edit(
                            HistoryParts.CASES.singular(),
                            project -> project.adding(
                                    List.of(HistoryParts.CASES.key()),
                                    List.of(Json.Obj.EMPTY
                                            .with(
                                                    "id",
                                                    Ids.unused("H", project.itemsAt(HistoryParts.CASES.key()))
                                                            .get())
                                            .with(
                                                    "method",
                                                    answers.textAt("method").orElseThrow())
                                            .with(answers.textAt("along").orElseThrow(), keys))));
                    Workbench.show("history");
                });
    }

    /** It shows a file, and nothing of the project. */
    @Override
    protected void follow(Session.Change change) {}
}
