package org.cimbra.workbench.shell;

import static org.cimbra.workbench.shell.Texts.TEXT;

import java.awt.EventQueue;
import org.cimbra.analysis.Norms;
import org.cimbra.core.Session;
import org.cimbra.model.read.ProjectHeader;
import org.cimbra.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.StatusDisplayer;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;

/** Ties the main window's title, status line and progress bar to the session. */
@OnShowing
public final class Startup implements Runnable {
    private final Session session = Workbench.session();
    private @Nullable ProgressHandle bar;
    private StatusDisplayer.@Nullable Message status;

    /** Held so that the platform goes on reporting changes to the norms. */
    @Nullable
    Object normWatch;

    @Override
    public void run() {
        FileDialogWords.install();
        session.listen(this::follow);
        normWatch = Norms.watch(() -> EventQueue.invokeLater(session::analyse));
        follow(Session.Change.OPENED);
    }

    private void follow(Session.Change change) {
        switch (change) {
            case OPENED -> {
                showTitle();
                Workbench.show(session.project().isPresent() ? "charts" : "welcome");
            }
            case PROJECT -> showTitle();
            case PROGRESS -> showProgress();
            case RESULTS, SELECTION, UNITS -> {}
        }
        if (status != null) {
            status.clear(0);
        }
        status = StatusDisplayer.getDefault()
                .setStatusText(
                        session.analysis()
                                .filter(analysis -> !session.isStale())
                                .map(analysis -> Workbench.say(analysis.verdict()))
                                .orElse(""),
                        1);
    }

    private void showTitle() {
        String name = session.project()
                .map(project -> session.file()
                        .map(file -> String.valueOf(file.getFileName()))
                        .orElseGet(() -> ProjectHeader.read(project).name()))
                .map(text -> (session.isModified() ? "* " : "") + text + " — ")
                .orElse("");
        WindowManager.getDefault().getMainWindow().setTitle(name + "Cimbra");
    }

    private void showProgress() {
        ProgressHandle current = bar;
        if (session.progress().isEmpty()) {
            if (current != null) {
                current.finish();
            }
            bar = null;
            return;
        }
        if (current == null) {
            current = ProgressHandle.createHandle(Workbench.say(TEXT.get("analysing")), () -> {
                EventQueue.invokeLater(session::cancel);
                return true;
            });
            current.start();
            bar = current;
        }
        current.progress(Workbench.say(session.progress().orElseThrow()));
    }
}
