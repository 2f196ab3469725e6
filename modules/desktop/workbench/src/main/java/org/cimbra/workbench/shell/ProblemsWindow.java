package org.cimbra.workbench.shell;

import static org.cimbra.workbench.shell.Texts.TEXT;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Font;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import org.cimbra.analysis.ByOthers;
import org.cimbra.analysis.Coverage;
import org.cimbra.analysis.CoverageEntry;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.ProjectVerdict;
import org.cimbra.analysis.trace.Check;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.norm.Verdict;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.cimbra.workbench.Destination;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** Errors, failed checks, warnings and notes. Clicking one shows what it is about, in the window that owns it. */
@TopComponent.Description(preferredID = "problems", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 10)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.workbench.shell.messages#window.problems",
        preferredID = "problems")
@ActionID(category = "Window", id = "org.cimbra.Problems")
@ActionReference(path = "Menu/Window", position = 90, separatorAfter = 99)
public final class ProblemsWindow extends SessionWindow {
    private final FormPanel list = new FormPanel(6);

    public ProblemsWindow() {
        super(TEXT.get("window.problems"), true);
        list.setName("problem-list");
        list.setBackground(Color.WHITE);
        add(list.scrolling());
    }

    @Override
    protected void follow(Session.Change change) {
        if (!affectsResults(change)) {
            return;
        }
        list.clear();
        session.results().ifPresent(results -> {
            List<Diagnostic> diagnostics = Stream.concat(
                            results.own().diagnostics().stream(), results.diagnostics().stream())
                    .toList();
            diagnostics.stream().filter(Diagnostic::isError).forEach(this::add);
            ProjectVerdict verdict = results.own().verdict();
            List<Design> designs = results.own().designs();
            verdict.failing().forEach(check -> add(check, designs));
            Map<String, Check> checks = new HashMap<>();
            results.own().checks().forEach(check -> checks.putIfAbsent(Coverage.idOf(check), check));
            for (CoverageEntry entry : results.own().isUsable() ? verdict.open() : List.<CoverageEntry>of()) {
                Check check = checks.get(entry.id());
                if (check != null && check.verdict() == Verdict.NOT_CHECKED) {
                    add(check, designs);
                } else if (check == null && !entry.isWarning()) {
                    add(
                            entry.state().label(),
                            Widgets.colour(Verdict.NOT_CHECKED),
                            Text.join(": ", List.of(entry.subject(), entry.reason())),
                            List.of(Destination.of(new Place.Entry(ByOthers.LIST.key(), entry.id()))));
                }
            }
            diagnostics.stream().filter(diagnostic -> !diagnostic.isError()).forEach(this::add);
            if (list.getComponentCount() == 0) {
                list.addWide(Widgets.label(TEXT.get("no-problems")));
            }
        });
    }

    private void add(Diagnostic diagnostic) {
        Color colour = diagnostic.isError()
                ? Widgets.FAILURE
                : diagnostic.severity() == Diagnostic.Severity.WARNING ? Widgets.CAUTION : Widgets.QUIET;
        Place place = Place.of(diagnostic.place());
        add(
                TEXT.get("severity." + diagnostic.severity().key()),
                colour,
                diagnostic.message(),
                place instanceof Place.Project ? List.of() : List.of(Destination.of(place)));
    }

    /** A check leads to the window of the module that made it, and to the formula of its demand. */
    private void add(Check check, List<Design> designs) {
        Text detail = check.limit()
                .map(limit -> TEXT.get("against", check.demand().orElseThrow(), limit))
                .orElse(check.remark());
        add(
                check.outcome(),
                Widgets.colour(check.verdict()),
                TEXT.get("check", check.subject(), check.basis().clause(), detail),
                Stream.concat(
                                Destination.of(check, designs).stream(),
                                check.demand().map(value -> Destination.of(new Place.Traced(value.id(), ""))).stream())
                        .toList());
    }

    private void add(Text kind, Color colour, Text message, List<Destination> destinations) {
        JLabel label = Widgets.label(kind);
        label.setForeground(colour);
        label.setFont(label.getFont().deriveFont(Font.BOLD));
        JTextArea text = Widgets.paragraph(Workbench.say(message), Color.BLACK);
        if (!destinations.isEmpty()) {
            text.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
            Widgets.onClick(text, event -> destinations.forEach(Destination::show));
        }
        list.addRow(label, text);
    }
}
