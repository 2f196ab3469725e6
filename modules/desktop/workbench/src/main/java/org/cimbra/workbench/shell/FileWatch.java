package org.cimbra.workbench.shell;

import static org.cimbra.workbench.shell.Texts.TEXT;

import java.awt.Dialog;
import java.awt.Window;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.cimbra.session.FileState;
import org.cimbra.session.Session;
import org.cimbra.workbench.Background;
import org.cimbra.workbench.ProjectFiles;
import org.cimbra.workbench.Workbench;

/** Notices that someone else has changed the open project's file, and offers to load it. */
final class FileWatch {
    private static final int EVERY_MILLISECONDS = 2000;

    private final Session session = Workbench.session();
    private final Background thread = new Background("Cimbra file watch");
    private final Timer timer = new Timer(EVERY_MILLISECONDS, event -> look());

    /** The time and size of the file at the last look, so that its content is read only when these change. */
    private volatile List<Object> stamp = List.of();

    private FileState declined = FileState.NONE;

    void start() {
        timer.setRepeats(false);
        timer.start();
    }

    private void look() {
        Optional<Path> file = session.file();
        FileState known = session.onDisk();
        boolean busy =
                Stream.of(Window.getWindows()).anyMatch(window -> window instanceof Dialog && window.isShowing());
        thread.add(
                () -> file.filter(path -> !busy).map(this::newState).orElse(FileState.NONE),
                now -> {
                    if (session.file().equals(file)
                            && session.onDisk().equals(known)
                            && !List.of(known, declined, FileState.NONE).contains(now)) {
                        declined = now;
                        offer(file.orElseThrow());
                    }
                    timer.start();
                },
                problems -> timer.start());
    }

    private FileState newState(Path file) {
        List<Object> before = stamp;
        stamp = List.of(file, file.toFile().lastModified(), file.toFile().length());
        return stamp.equals(before) ? FileState.NONE : FileState.of(file);
    }

    private void offer(Path file) {
        ProjectFiles.commitTyping();
        if (ProjectFiles.ask(
                        TEXT.get(session.isModified() ? "changed-and-edited" : "changed", file.toString()),
                        "keep",
                        "reload")
                == 1) {
            Workbench.attempt(() -> session.open(file));
        } else {
            session.markUnsaved();
        }
    }
}
