package org.cimbra.report.ui;

import static org.cimbra.report.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.project.Findings;
import org.cimbra.report.ReportFormat;
import org.cimbra.session.Session;
import org.cimbra.workbench.Background;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The report's settings beside its pages. */
@TopComponent.Description(preferredID = "report", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 90)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.report.ui.messages#window.report",
        preferredID = "report")
@ActionID(category = "Window", id = "org.cimbra.Report")
@ActionReference(path = "Menu/Window", position = 88)
public final class ReportWindow extends SessionWindow {
    private final transient CoverForm cover = new CoverForm();
    private final transient SectionsForm sections = new SectionsForm();
    private final Preview preview = new Preview();
    private final JLabel status = Widgets.label(Text.EMPTY);
    private final JTextArea notes = Widgets.paragraph("", Widgets.CAUTION);
    private final transient Background composing = new Background("Cimbra report preview");
    private final List<JButton> exports = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Handed once from the worker to the window, and never compared.
    private record Composed(byte[] pdf, List<Diagnostic> notes) {}

    public ReportWindow() {
        super(TEXT.get("window.report"), true);
        JPanel bar = Widgets.row();
        for (ReportFormat format : ReportFormat.installed()) {
            exports.add(Widgets.button(
                    "export-" + format.extension(),
                    TEXT.get("save-as", format.extension().toUpperCase(Locale.ROOT)),
                    () -> Export.as(format)));
        }
        exports.forEach(bar::add);
        bar.add(Widgets.button("report-smaller", Text.of("−"), () -> preview.zoom(1 / 1.25)));
        bar.add(Widgets.button("report-larger", Text.of("+"), () -> preview.zoom(1.25)));
        bar.add(status);
        status.setName("report-status");
        notes.setName("report-notes");
        notes.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        JTabbedPane settings = new JTabbedPane();
        settings.setName("report-settings");
        settings.addTab(Workbench.say(TEXT.get("tab.cover")), cover.form.scrolling());
        settings.addTab(Workbench.say(TEXT.get("tab.sections")), sections.panel);
        settings.setPreferredSize(new java.awt.Dimension(330, 100));
        JPanel pages = new JPanel(new BorderLayout());
        pages.add(bar, BorderLayout.NORTH);
        pages.add(preview.scrolling());
        pages.add(notes, BorderLayout.SOUTH);
        add(settings, BorderLayout.WEST);
        add(pages);
    }

    @Override
    protected void follow(Session.Change change) {
        if (change == Session.Change.OPENED || change == Session.Change.PROJECT) {
            cover.refresh();
            sections.refresh();
            exports.forEach(button -> button.setEnabled(session.project().isPresent()));
            if (session.isStale()) {
                composing.cancel();
                status.setText(Workbench.say(TEXT.get("composing")));
            }
        }
        if (affectsResults(change)) {
            composing.cancel();
            Optional<Path> file = session.file();
            if (session.analysis().isEmpty()) {
                refuse(List.of());
            }
            session.analysis().filter(analysis -> !session.isStale()).ifPresent(analysis -> {
                status.setText(Workbench.say(TEXT.get("composing")));
                composing.add(() -> compose(analysis, file), this::show, this::refuse);
            });
        }
    }

    private static Composed compose(Analysis analysis, Optional<Path> file) {
        Findings findings = new Findings();
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try {
            ReportFormat.of(Path.of("preview.pdf")).write(Export.report(analysis, file, findings), pdf, findings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Composed(pdf.toByteArray(), findings.list());
    }

    private void show(Composed composed) {
        status.setText(Workbench.say(TEXT.get("pages", preview.show(composed.pdf))));
        say(composed.notes);
    }

    private void refuse(List<Diagnostic> errors) {
        preview.clear();
        status.setText(errors.isEmpty() ? "" : Workbench.say(TEXT.get("no-report")));
        say(errors);
    }

    private void say(List<Diagnostic> diagnostics) {
        notes.setText(Workbench.say(Text.join(
                "\n", diagnostics.stream().limit(3).map(Diagnostic::message).toList())));
        notes.setVisible(!diagnostics.isEmpty());
    }
}
