package org.cimbra.workbench.shell;

import static org.cimbra.workbench.shell.Texts.TEXT;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.Timer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.launcher.UserDirectory;
import org.cimbra.session.Recovery;
import org.cimbra.session.Session;
import org.cimbra.workbench.ProjectFiles;
import org.cimbra.workbench.Workbench;
import org.openide.util.RequestProcessor;

/** Copies unsaved work aside a moment after each edit, and offers back what a crash left. */
final class Autosave {
    private static final int DELAY_MILLISECONDS = 1500;
    private static final Recovery COPIES = new Recovery(UserDirectory.path().resolve("recovery"));
    private static final RequestProcessor WRITER = new RequestProcessor("Cimbra autosave");
    private static final Timer SOON = new Timer(DELAY_MILLISECONDS, event -> write());

    /** Whether the last copy failed, so that a full disk is reported once. */
    private static volatile boolean failing;

    private Autosave() {}

    static void start() {
        SOON.setRepeats(false);
        Workbench.session().listen(change -> {
            if (change == Session.Change.PROJECT || change == Session.Change.OPENED) {
                if (Workbench.session().isModified()) {
                    SOON.start();
                } else {
                    write();
                }
            }
        });
        for (Path copy : COPIES.left()) {
            if (Workbench.session().isModified()) {
                return;
            }
            Workbench.attempt(() -> offer(copy));
        }
    }

    private static void offer(Path copy) {
        Recovery.Draft draft = Recovery.read(copy);
        String name = draft.file().map(Path::toString).orElse(Startup.nameOf(draft.project()));
        String when = String.format(Locale.ROOT, "%1$tF %1$tR", copy.toFile().lastModified());
        int answer = ProjectFiles.ask(TEXT.get("recover", name, when), "recover", "later", "discard");
        if (answer == 0 && ProjectFiles.mayLeave()) {
            COPIES.keep(Optional.of(draft));
            Workbench.session().recover(draft);
            Recovery.discard(copy);
        } else if (answer == 2) {
            Recovery.discard(copy);
        }
    }

    private static void write() {
        Optional<Recovery.Draft> work = Workbench.session().unsaved();
        WRITER.execute(() -> {
            try {
                COPIES.keep(work);
                failing = false;
            } catch (InputException e) {
                if (!failing) {
                    EventQueue.invokeLater(() -> Workbench.tell(List.of(Diagnostic.warning(
                            "autosave",
                            TEXT.get("autosave-fails", e.diagnostics().get(0).message())))));
                }
                failing = true;
            }
        });
    }

    /** After the user has saved or given up the changes. It waits for a copy that is being written. */
    static void stop() {
        SOON.stop();
        WRITER.post(() -> COPIES.keep(Optional.empty())).waitFinished();
    }
}
