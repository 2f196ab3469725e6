package org.cimbra.results.ui;

import static org.cimbra.results.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.cimbra.base.Text;
import org.cimbra.charts.SpectrumChart;
import org.cimbra.charts.StorySource;
import org.cimbra.session.Session;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The spectrum with the building's periods, and drift, displacement and shear over the height. */
@TopComponent.Description(preferredID = "charts", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 20)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.results.ui.messages#window.charts",
        preferredID = "charts")
@ActionID(category = "Window", id = "org.cimbra.Charts")
@ActionReference(path = "Menu/Window", position = 30)
public final class ChartsWindow extends SessionWindow {
    private final ChartGrid charts = new ChartGrid();
    private final Chooser source = new Chooser("chart-source", this::choose);
    private final JLabel verdict = Widgets.label(Text.EMPTY);
    private String wanted = "";

    public ChartsWindow() {
        super(TEXT.get("window.charts"), true);
        verdict.setName("verdict");
        verdict.setFont(verdict.getFont().deriveFont(Font.BOLD));
        JPanel head = new JPanel(new BorderLayout(8, 0));
        head.add(Widgets.row(Widgets.label(TEXT.get("show")), source), BorderLayout.WEST);
        head.add(verdict);
        add(head, BorderLayout.NORTH);
        add(charts);
    }

    private void choose(String id) {
        wanted = id;
        follow(Session.Change.RESULTS);
    }

    @Override
    protected void follow(Session.Change change) {
        verdict.setVisible(!session.isStale());
        if (!affectsResults(change)) {
            return;
        }
        List<StorySource> sources = session.analysis().map(StorySource::of).orElse(List.of());
        source.offer(
                sources.stream()
                        .map(each -> new Chooser.Item(each.id(), Workbench.say(each.title())))
                        .toList(),
                wanted);
        verdict.setText(session.analysis()
                .map(analysis -> Workbench.say(analysis.verdict()))
                .orElse(""));
        session.analysis()
                .ifPresentOrElse(
                        analysis -> {
                            verdict.setForeground(
                                    Widgets.colour(analysis.verdict().state().tone()));
                            charts.show(
                                    SpectrumChart.of(analysis, Workbench.display()),
                                    analysis,
                                    sources.stream()
                                            .filter(each -> each.id().equals(source.chosen()))
                                            .findFirst());
                        },
                        charts::clear);
    }
}
