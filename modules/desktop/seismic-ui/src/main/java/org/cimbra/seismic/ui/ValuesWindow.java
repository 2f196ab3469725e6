package org.cimbra.seismic.ui;

import static org.cimbra.seismic.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JTextField;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Display;
import org.cimbra.base.Spelling;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.cimbra.tables.NormTables;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.TableView;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** Every value of the norm, or only those to check before signing. */
@TopComponent.Description(preferredID = "values", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 50)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.seismic.ui.messages#window.values",
        preferredID = "values")
@ActionID(category = "Window", id = "org.cimbra.Values")
@ActionReference(path = "Menu/Window", position = 60)
public final class ValuesWindow extends SessionWindow {
    private final Chooser filter = new Chooser("value-filter", id -> refresh());
    private final JTextField search = new JTextField(16);
    private final TableView table = new TableView("norm-values");
    private final FormPanel unused = new FormPanel(0);

    public ValuesWindow() {
        super(TEXT.get("window.values"), true);
        offer("main");
        search.setName("value-search");
        search.putClientProperty("JTextField.placeholderText", Workbench.say(TEXT.get("search")));
        search.addCaretListener(event -> refresh());
        add(
                Widgets.row(filter, search, Widgets.button("copy-values", TEXT.get("copy"), table::copy)),
                BorderLayout.NORTH);
        add(table);
        add(unused, BorderLayout.SOUTH);
    }

    private void offer(String chosen) {
        filter.offer(
                Stream.of("main", "assumed", "all")
                        .map(id -> new Chooser.Item(id, Workbench.say(TEXT.get("filter." + id))))
                        .toList(),
                chosen);
    }

    @Override
    protected void follow(Session.Change change) {
        boolean asked = session.selection() instanceof Place.AssumedValues
                && (change == Session.Change.SELECTION || change == Session.Change.OPENED);
        if (asked) {
            offer("assumed");
        }
        if (asked || affectsResults(change)) {
            refresh();
        }
    }

    private void refresh() {
        Display display = Workbench.display();
        String wanted = Spelling.fold(search.getText());
        table.show(session.analysis().map(analysis -> {
            List<TracedValue> values = filter.chosen().equals("assumed")
                    ? analysis.review().values()
                    : analysis.traces().stream()
                            .flatMap(trace -> trace.values().stream())
                            .filter(value -> value.scope().item().isEmpty())
                            .toList();
            return NormTables.listing(
                    analysis,
                    values.stream()
                            .filter(value -> !filter.chosen().equals("main")
                                    || value.scope().story().isEmpty())
                            .filter(value -> wanted.isEmpty()
                                    || Spelling.fold(value.id() + " " + value.plainSymbol() + " "
                                                    + value.label().in(display))
                                            .contains(wanted))
                            .toList());
        }));
        offerRemovals();
    }

    /** An override that is unused or wrong has no value to click, so it is removed from here. */
    private void offerRemovals() {
        unused.clear();
        Variant own = new Variant("");
        session.analysis().stream()
                .flatMap(analysis -> analysis.diagnostics().stream())
                .forEach(diagnostic -> {
                    if (Place.of(diagnostic.place()) instanceof Place.Entry override && override.isUnder("overrides")) {
                        unused.addRow(
                                Widgets.button(
                                        "remove-" + override.id(),
                                        TEXT.get("remove-override"),
                                        () -> Overriding.remove(own, override.id())),
                                Widgets.paragraph(Workbench.say(diagnostic.message()), Widgets.CAUTION));
                    }
                });
    }
}
