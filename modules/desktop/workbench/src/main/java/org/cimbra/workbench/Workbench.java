package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JLabel;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.design.AnalysisEnvironment;
import org.cimbra.document.Json;
import org.cimbra.launcher.UserDirectory;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.Field;
import org.cimbra.project.ProjectHeader;
import org.cimbra.project.TypedValue;
import org.cimbra.session.Session;
import org.cimbra.solver.Cancellation;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The workbench's one session, and how its windows speak. Everything here belongs to the event thread. */
public final class Workbench {
    private static final Session SESSION =
            new Session(analyser(), EventQueue::invokeLater, Executors.newSingleThreadExecutor(work -> {
                Thread thread = new Thread(work, "Cimbra analysis");
                thread.setDaemon(true);
                return thread;
            }));

    private static Optional<Units> shownUnits = Optional.empty();

    private Workbench() {}

    public static Session session() {
        return SESSION;
    }

    /** The user's language, and the units chosen in the View menu or else the project's. */
    public static Display display() {
        return shownUnits.map(units -> new Display(Locale.getDefault(), units)).orElseGet(Workbench::stored);
    }

    /** Empty for the project's own. */
    public static void showIn(Optional<Units> units) {
        ProjectFiles.commitTyping();
        shownUnits = units;
        SESSION.redisplay();
    }

    public static Optional<Units> shownUnits() {
        return shownUnits;
    }

    /** The user's language, and the units in which the open project is written. */
    public static Display stored() {
        return new Display(
                Locale.getDefault(),
                SESSION.project()
                        .map(project -> ProjectHeader.read(project).units())
                        .orElse(Units.SI));
    }

    public static String say(Text text) {
        return text.in(display());
    }

    /** A stored value as its field shows it: a choice by its key, and a quantity in the units on screen. */
    public static String inField(Field field, Json value) {
        return field.kind() == Field.Kind.CHOICE
                ? value.typed()
                : TypedValue.show(field, value, display(), stored().units());
    }

    /** Runs something that the user asked for, and shows why if the input does not allow it. */
    public static boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException e) {
            tell(e.diagnostics());
            return false;
        } catch (OutOfMemoryError e) {
            tell(Analyser.outOfMemory().diagnostics());
            return false;
        }
    }

    /** Shows diagnostics in a dialog, if there are any. */
    public static void tell(List<Diagnostic> diagnostics) {
        if (!diagnostics.isEmpty()) {
            Text message = Text.join(
                    "\n\n", diagnostics.stream().map(Diagnostic::message).toList());
            DialogDisplayer.getDefault()
                    .notify(new NotifyDescriptor.Message(
                            Widgets.dialogText(say(message)),
                            diagnostics.stream().anyMatch(Diagnostic::isError)
                                    ? NotifyDescriptor.ERROR_MESSAGE
                                    : NotifyDescriptor.WARNING_MESSAGE));
        }
    }

    /** The results of the project as it is now, for another thread: the session's if they are current, and otherwise new ones. */
    public static Supplier<Analysis> currentAnalysis() {
        Json.Obj project = SESSION.project().orElseThrow();
        Optional<Analysis> known = SESSION.analysis().filter(analysis -> !SESSION.isStale());
        Path folder = SESSION.folder();
        return () -> known.orElseGet(() -> analyser()
                .analyse(
                        project,
                        List.of(),
                        new AnalysisEnvironment(folder, step -> Cancellation.check(), partial -> {})));
    }

    /** One of its own, which does not disturb the session's. */
    public static Analyser analyser() {
        return Analyser.forUser(UserDirectory.path(), LoadedModules::faults);
    }

    /** Works an edit out away from the event thread, and applies it unless the project has changed meanwhile. */
    public static void editSlowly(
            Text name,
            Background thread,
            JLabel busy,
            UnaryOperator<Json.Obj> change,
            Supplier<List<Diagnostic>> notes) {
        ProjectFiles.commitTyping();
        SESSION.project().ifPresent(before -> {
            thread.cancel();
            busy.setText(say(TEXT.get("working")));
            thread.add(
                    () -> change.apply(before),
                    after -> {
                        busy.setText("");
                        boolean current = SESSION.project().equals(Optional.of(before));
                        if (current) {
                            SESSION.edit(name, project -> after);
                        }
                        tell(
                                current
                                        ? notes.get()
                                        : List.of(Diagnostic.warning("edited", TEXT.get("edited-meanwhile"))));
                    },
                    problems -> {
                        busy.setText("");
                        tell(problems);
                    });
        });
    }

    public static OfficeProfile officeProfile() {
        return OfficeProfile.in(UserDirectory.path());
    }

    public static void saveOfficeProfile(OfficeProfile profile) {
        profile.save(UserDirectory.path());
        SESSION.analyse();
    }

    /** Opens the window with this id and brings it to the front, if its module is installed. */
    public static void show(String windowId) {
        TopComponent window = WindowManager.getDefault().findTopComponent(windowId);
        if (window != null) {
            window.open();
            window.requestVisible();
        }
    }
}
