package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JTextField;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.project.LinkedFiles;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;

/** Opening, saving and closing, with the questions that keep work from being lost. */
public final class ProjectFiles {
    private static final String EXTENSION = "cimbra";

    private static final int MOST_RECENT = 8;

    private ProjectFiles() {}

    public static void open() {
        chooseExisting(TEXT.get("projects"), EXTENSION).ifPresent(ProjectFiles::open);
    }

    public static void open(Path file) {
        if (mayLeave() && Workbench.attempt(() -> Workbench.session().open(file))) {
            remember(file);
        }
    }

    /** Opens a project that has no file, so that saving it asks for one. */
    public static void openUnsaved(Json.Obj project) {
        if (mayLeave()) {
            Workbench.session().openUnsaved(project);
        }
    }

    /** Opens a project that was just made, so that leaving it asks whether to save it. Returns whether it was opened. */
    public static boolean openNew(Json.Obj project) {
        boolean free = mayLeave();
        if (free) {
            Workbench.session().openUnsaved(project);
            Workbench.session().markUnsaved();
        }
        return free;
    }

    /** How the project names another file: from its own folder, if it has one. */
    public static String nameOf(Path file) {
        return LinkedFiles.name(file, Workbench.session().folder());
    }

    public static Optional<Path> chooseFolder() {
        JFileChooser chooser = chooser(Text.EMPTY);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        return chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    public static void close() {
        if (mayLeave()) {
            Workbench.session().close();
        }
    }

    /** Returns whether it was saved. */
    public static boolean save() {
        return Workbench.session().file().map(ProjectFiles::saveTo).orElseGet(ProjectFiles::saveAs);
    }

    public static boolean saveAs() {
        return chooseNew(TEXT.get("projects"), EXTENSION)
                .map(ProjectFiles::saveTo)
                .orElse(false);
    }

    /** Asks where to write a file, offering the project's own name and folder, and asks again before replacing one. */
    public static Optional<Path> chooseNew(Text kind, String extension) {
        JFileChooser chooser = chooser(kind, extension);
        Workbench.session()
                .file()
                .ifPresent(file -> chooser.setSelectedFile(
                        new File(file.toString().replaceFirst("\\.cimbra$", "") + "." + extension)));
        if (chooser.showSaveDialog(WindowManager.getDefault().getMainWindow()) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        String chosen = chooser.getSelectedFile().getPath();
        File file =
                new File(chosen.toLowerCase(Locale.ROOT).endsWith("." + extension) ? chosen : chosen + "." + extension);
        return !file.exists() || ask(TEXT.get("overwrite", file.getName()), "replace", "cancel") == 0
                ? Optional.of(file.toPath())
                : Optional.empty();
    }

    /** Asks for a file to read. */
    public static Optional<Path> chooseExisting(Text kind, String... extensions) {
        JFileChooser chooser = chooser(kind, extensions);
        return chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    /** Whether the open project may be left: it is saved, or the user gives its changes up. */
    public static boolean mayLeave() {
        commitTyping();
        if (!Workbench.session().isModified()) {
            return true;
        }
        int answer = ask(TEXT.get("unsaved"), "save", "discard", "cancel");
        return answer == 1 || (answer == 0 && save());
    }

    /** What is typed in a field but not yet entered belongs to the project too. */
    public static void commitTyping() {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
        if (focused instanceof JTextField field) {
            field.postActionEvent();
        } else if (focused instanceof JComponent component
                && component.getClientProperty(Widgets.COMMIT) instanceof Runnable commit) {
            commit.run();
        }
    }

    private static boolean saveTo(Path file) {
        commitTyping();
        if (Workbench.session().wouldOverwriteOthers(file)) {
            int answer = ask(
                    TEXT.get("changed-on-disk", String.valueOf(file.getFileName())), "save-as", "replace", "cancel");
            if (answer != 1) {
                return answer == 0 && saveAs();
            }
        }
        boolean saved = Workbench.attempt(() -> Workbench.session().save(file));
        if (saved) {
            remember(file);
        }
        return saved;
    }

    /** The index of the button that was pressed; -1 if the dialog was closed. */
    public static int ask(Text question, String... buttons) {
        Object[] options = Stream.of(buttons)
                .map(key -> Workbench.say(TEXT.get("button." + key)))
                .toArray();
        NotifyDescriptor dialog = new NotifyDescriptor(
                Widgets.dialogText(Workbench.say(question)),
                "Cimbra",
                NotifyDescriptor.DEFAULT_OPTION,
                NotifyDescriptor.QUESTION_MESSAGE,
                options,
                options[0]);
        return Arrays.asList(options).indexOf(DialogDisplayer.getDefault().notify(dialog));
    }

    private static JFileChooser chooser(Text kind, String... extensions) {
        JFileChooser chooser = new JFileChooser(
                NbPreferences.forModule(ProjectFiles.class).get("folder", System.getProperty("user.dir")));
        if (extensions.length > 0) {
            chooser.setFileFilter(new FileNameExtensionFilter(Workbench.say(kind), extensions));
        }
        return chooser;
    }

    /** The projects that were last opened or saved and still exist, the latest first. */
    public static List<Path> recent() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> NbPreferences.forModule(ProjectFiles.class).get("recent" + i, ""))
                .filter(name -> new File(name).isFile())
                .map(Path::of)
                .toList();
    }

    private static void remember(Path file) {
        List<Path> files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        IntStream.range(0, MOST_RECENT)
                .forEach(i -> NbPreferences.forModule(ProjectFiles.class)
                        .put("recent" + i, i < files.size() ? files.get(i).toString() : ""));
        NbPreferences.forModule(ProjectFiles.class)
                .put("folder", file.toAbsolutePath().resolveSibling("").toString());
    }
}
