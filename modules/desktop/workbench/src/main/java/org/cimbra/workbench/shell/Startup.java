package org.cimbra.workbench.shell;

import static org.cimbra.workbench.shell.Texts.TEXT;

import java.awt.EventQueue;
import java.util.HashSet;
import java.util.Set;
import org.cimbra.document.Json;
import org.cimbra.pipeline.PluginFault;
import org.cimbra.project.ProjectHeader;
import org.cimbra.session.Session;
import org.cimbra.workbench.LoadedModules;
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
    private final Set<String> named = new HashSet<>();
    private @Nullable ProgressHandle bar;
    private StatusDisplayer.@Nullable Message status;

    /** Held so that the platform goes on reporting changes to the modules. */
    @Nullable
    Object moduleWatch;

    @Override
    public void run() {
        FileDialogWords.install();
        session.listen(this::follow);
        moduleWatch = LoadedModules.watch(() -> EventQueue.invokeLater(() -> {
            session.analyse();
            nameBrokenPlugins();
        }));
        follow(Session.Change.OPENED);
        new FileWatch().start();
        // Dialogs wait, so that they do not hold up the rest of the start.
        EventQueue.invokeLater(() -> {
            Autosave.start();
            nameBrokenPlugins();
        });
    }

    /** Each is named once. */
    private void nameBrokenPlugins() {
        Workbench.tell(LoadedModules.faults().stream()
                .map(PluginFault::warning)
                .filter(fault -> named.add(fault.message().english()))
                .toList());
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
                        .orElseGet(() -> nameOf(project)))
                .map(text -> (session.isModified() ? "* " : "") + text + " — ")
                .orElse("");
        WindowManager.getDefault().getMainWindow().setTitle(name + "Cimbra");
    }

    static String nameOf(Json.Obj project) {
        String name = ProjectHeader.read(project).name();
        return name.isBlank() ? Workbench.say(TEXT.get("untitled")) : name;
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
