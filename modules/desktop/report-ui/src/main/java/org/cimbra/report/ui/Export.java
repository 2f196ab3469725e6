package org.cimbra.report.ui;

import static org.cimbra.report.ui.Texts.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Action;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.launcher.UserDirectory;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.Findings;
import org.cimbra.report.Report;
import org.cimbra.report.ReportFormat;
import org.cimbra.report.ReportSettings;
import org.cimbra.report.Reports;
import org.cimbra.workbench.Background;
import org.cimbra.workbench.ProjectFiles;
import org.cimbra.workbench.SessionAction;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;

/** Saves the report of the project as it is now. */
public final class Export {
    private static final Background WRITING = new Background("Cimbra report");

    private Export() {}

    @ActionID(category = "File", id = "org.cimbra.SaveReport")
    @ActionRegistration(displayName = "org.cimbra.report.ui.messages#menu.report", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 60, separatorAfter = 69),
        @ActionReference(path = "Shortcuts", name = "D-P")
    })
    public static Action action() {
        return new SessionAction(
                session -> TEXT.get("menu.report"),
                session -> session.project().isPresent(),
                () -> as(ReportFormat.of(Path.of("report.pdf"))),
                null);
    }

    static Report report(Analysis analysis, Optional<Path> file, Findings notes) {
        return Reports.of(
                analysis.usable(),
                ReportSettings.read(analysis.project(), OfficeProfile.in(UserDirectory.path()), notes),
                file,
                notes);
    }

    static void as(ReportFormat format) {
        ProjectFiles.commitTyping();
        ProjectFiles.chooseNew(format.name(), format.extension()).ifPresent(target -> {
            Supplier<Analysis> analysis = Workbench.currentAnalysis();
            Optional<Path> file = Workbench.session().file();
            StatusDisplayer.getDefault().setStatusText(Workbench.say(TEXT.get("composing")));
            WRITING.add(
                    () -> {
                        Findings notes = new Findings();
                        format.save(report(analysis.get(), file, notes), target, notes);
                        return notes.list();
                    },
                    notes -> finish(TEXT.get("written", target.toString()), notes),
                    errors -> finish(TEXT.get("no-report"), errors));
        });
    }

    private static void finish(Text status, List<Diagnostic> diagnostics) {
        StatusDisplayer.getDefault().setStatusText(Workbench.say(status));
        Workbench.tell(diagnostics);
    }
}
