package org.cimbra.results.ui;

import static org.cimbra.results.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.Analysis;
import org.cimbra.output.Table;
import org.cimbra.session.Session;
import org.cimbra.tables.CaseTables;
import org.cimbra.tables.ResultTables;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.TableView;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** Every table of results: the norm's, the model's, and those of each case and of the envelope. */
@TopComponent.Description(preferredID = "tables", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 40)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.results.ui.messages#window.tables",
        preferredID = "tables")
@ActionID(category = "Window", id = "org.cimbra.Tables")
@ActionReference(path = "Menu/Window", position = 50)
public final class TablesWindow extends SessionWindow {
    private final Chooser tables = new Chooser("table", this::choose);
    private final Chooser cases = new Chooser("table-case", id -> follow(Session.Change.RESULTS));
    private final JLabel magnitudes = Widgets.label(TEXT.get("magnitudes"));
    private final TableView view = new TableView("results");
    private String wanted = "";

    public TablesWindow() {
        super(TEXT.get("window.tables"), true);
        magnitudes.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        magnitudes.setForeground(Widgets.QUIET);
        add(Widgets.row(tables, cases, Widgets.button("copy-table", TEXT.get("copy"), view::copy)), BorderLayout.NORTH);
        add(view);
        add(magnitudes, BorderLayout.SOUTH);
    }

    private void choose(String id) {
        wanted = id;
        follow(Session.Change.RESULTS);
    }

    @Override
    protected void follow(Session.Change change) {
        if (!affectsResults(change)) {
            return;
        }
        List<AnalysedCase> all =
                session.analysis().map(CaseTables::casesAndEnvelope).orElse(List.of());
        cases.offer(all.stream()
                .map(each -> new Chooser.Item(each.id(), each.id() + ": " + Workbench.say(each.title())))
                .toList());
        Optional<AnalysedCase> analysed =
                cases.getSelectedIndex() < 0 ? Optional.empty() : Optional.of(all.get(cases.getSelectedIndex()));
        List<Table> ofCase = analysed.flatMap(
                        each -> session.analysis().flatMap(Analysis::model).map(model -> CaseTables.of(model, each)))
                .orElse(List.of());
        List<Table> available = Stream.concat(
                        session.analysis().map(ResultTables::of).orElse(List.of()).stream(),
                        ofCase.stream().filter(table -> table.size() > 0))
                .toList();
        tables.offer(
                available.stream()
                        .map(table -> new Chooser.Item(table.id(), Workbench.say(table.title())))
                        .toList(),
                wanted);
        Optional<Table> shown = available.stream()
                .filter(table -> table.id().equals(tables.chosen()))
                .findFirst();
        cases.setVisible(shown.filter(ofCase::contains).isPresent());
        magnitudes.setVisible(cases.isVisible()
                && analysed.filter(each -> each.result().isPeak()).isPresent());
        view.show(shown);
    }
}
