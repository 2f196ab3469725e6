package org.cimbra.results.ui;

import static org.cimbra.results.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.charts.SpectrumChart;
import org.cimbra.charts.StorySource;
import org.cimbra.pipeline.Comparison;
import org.cimbra.session.Session;
import org.cimbra.tables.ComparisonTable;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.TableView;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The project beside its comparisons, on the same charts and in one table. */
@TopComponent.Description(preferredID = "compare", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 70)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.results.ui.messages#window.compare",
        preferredID = "compare")
@ActionID(category = "Window", id = "org.cimbra.Compare")
@ActionReference(path = "Menu/Window", position = 80)
public final class CompareWindow extends SessionWindow {
    private final ChartGrid charts = new ChartGrid();
    private final TableView table = new TableView("comparison");
    private final CardLayout cards = new CardLayout();
    private final JPanel content = new JPanel(cards);
    private final Chooser view = new Chooser("comparison-view", id -> follow(Session.Change.RESULTS));
    private final JLabel remark = Widgets.label(Text.EMPTY);

    public CompareWindow() {
        super(TEXT.get("window.compare"), true);
        view.offer(Stream.of("X", "Y", "table")
                .map(id -> new Chooser.Item(id, Workbench.say(TEXT.get("compare." + id))))
                .toList());
        content.add(charts, "charts");
        content.add(table, "table");
        JPanel head = new JPanel(new BorderLayout(8, 0));
        head.add(
                Widgets.row(view, Widgets.button("copy-comparison", TEXT.get("copy"), table::copy)), BorderLayout.WEST);
        head.add(remark);
        add(head, BorderLayout.NORTH);
        add(content);
    }

    @Override
    protected void follow(Session.Change change) {
        if (!affectsResults(change)) {
            return;
        }
        cards.show(content, view.chosen().equals("table") ? "table" : "charts");
        Direction direction = view.chosen().equals("Y") ? Direction.Y : Direction.X;
        table.show(session.results().map(ComparisonTable::of));
        session.results()
                .ifPresentOrElse(
                        results -> charts.show(
                                SpectrumChart.of(results, Workbench.display()),
                                results.own(),
                                Optional.of(StorySource.of(results, direction))),
                        charts::clear);
        List<Text> broken = session.results().stream()
                .flatMap(results -> results.entries().stream())
                .filter(entry -> !entry.analysis().isUsable())
                .map(Comparison.Entry::label)
                .toList();
        remark.setForeground(broken.isEmpty() ? Widgets.QUIET : Widgets.FAILURE);
        remark.setText(Workbench.say(broken.isEmpty() ? TEXT.get("compare.how") : TEXT.get("compare.broken", broken)));
    }
}
