package org.cimbra.workbench.shell;

import static org.cimbra.workbench.shell.Texts.TEXT;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.JsonFile;
import org.cimbra.launcher.UserDirectory;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.pipeline.Norms;
import org.cimbra.session.History;
import org.cimbra.session.Session;
import org.cimbra.workbench.Glyph;
import org.cimbra.workbench.ProjectFiles;
import org.cimbra.workbench.SessionAction;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.DialogDisplayer;
import org.openide.LifecycleManager;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.modules.Modules;

/** The items of the menus and the toolbar. */
public final class Commands {
    private static final String WORDS = "org.cimbra.workbench.shell.messages#";

    private Commands() {}

    @ActionID(category = "File", id = "org.cimbra.Open")
    @ActionRegistration(displayName = WORDS + "menu.open", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 10),
        @ActionReference(path = "Toolbars/Cimbra", position = 10),
        @ActionReference(path = "Shortcuts", name = "D-O")
    })
    public static Action open() {
        return new SessionAction(session -> TEXT.get("menu.open"), session -> true, ProjectFiles::open, Glyph.OPEN);
    }

    @ActionID(category = "File", id = "org.cimbra.Save")
    @ActionRegistration(displayName = WORDS + "menu.save", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 20),
        @ActionReference(path = "Toolbars/Cimbra", position = 20),
        @ActionReference(path = "Shortcuts", name = "D-S")
    })
    public static Action save() {
        return new SessionAction(
                session -> TEXT.get("menu.save"), Commands::hasProject, ProjectFiles::save, Glyph.SAVE);
    }

    @ActionID(category = "File", id = "org.cimbra.SaveAs")
    @ActionRegistration(displayName = WORDS + "menu.save-as", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 30),
        @ActionReference(path = "Shortcuts", name = "DS-S")
    })
    public static Action saveAs() {
        return new SessionAction(session -> TEXT.get("menu.save-as"), Commands::hasProject, ProjectFiles::saveAs, null);
    }

    @ActionID(category = "File", id = "org.cimbra.Close")
    @ActionRegistration(displayName = WORDS + "menu.close", lazy = false)
    @ActionReference(path = "Menu/File", position = 40, separatorAfter = 50)
    public static Action close() {
        return new SessionAction(session -> TEXT.get("menu.close"), Commands::hasProject, ProjectFiles::close, null);
    }

    @ActionID(category = "Edit", id = "org.cimbra.Undo")
    @ActionRegistration(displayName = WORDS + "menu.undo", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 10),
        @ActionReference(path = "Toolbars/Cimbra", position = 30),
        @ActionReference(path = "Shortcuts", name = "D-Z")
    })
    public static Action undo() {
        return historyAction("menu.undo", History::done, Workbench.session()::undo, Glyph.UNDO);
    }

    @ActionID(category = "Edit", id = "org.cimbra.Redo")
    @ActionRegistration(displayName = WORDS + "menu.redo", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 20),
        @ActionReference(path = "Toolbars/Cimbra", position = 40),
        @ActionReference(path = "Shortcuts", name = "D-Y"),
        @ActionReference(path = "Shortcuts", name = "DS-Z")
    })
    public static Action redo() {
        return historyAction("menu.redo", History::undone, Workbench.session()::redo, Glyph.REDO);
    }

    @ActionID(category = "Analysis", id = "org.cimbra.Analyse")
    @ActionRegistration(displayName = WORDS + "menu.analyse", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Analysis", position = 10),
        @ActionReference(path = "Toolbars/Cimbra", position = 50),
        @ActionReference(path = "Shortcuts", name = "F5")
    })
    public static Action analyse() {
        return new SessionAction(
                session -> TEXT.get("menu.analyse"), Commands::hasProject, Workbench.session()::analyse, Glyph.RUN);
    }

    @ActionID(category = "Analysis", id = "org.cimbra.Cancel")
    @ActionRegistration(displayName = WORDS + "menu.cancel", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Analysis", position = 20),
        @ActionReference(path = "Toolbars/Cimbra", position = 60),
        @ActionReference(path = "Shortcuts", name = "S-F5")
    })
    public static Action cancel() {
        return new SessionAction(
                session -> TEXT.get("menu.cancel"),
                session -> session.progress().isPresent(),
                Workbench.session()::cancel,
                Glyph.STOP);
    }

    @ActionID(category = "View", id = "org.cimbra.Language")
    @ActionRegistration(displayName = WORDS + "menu.language", lazy = false)
    @ActionReference(path = "Menu/View", position = 10)
    public static Action language() {
        return new SessionAction(session -> TEXT.get("menu.language"), session -> true, Commands::switchLanguage, null);
    }

    @ActionID(category = "Help", id = "org.cimbra.About")
    @ActionRegistration(displayName = WORDS + "menu.about", lazy = false)
    @ActionReference(path = "Menu/Help", position = 10)
    public static Action about() {
        return new SessionAction(session -> TEXT.get("menu.about"), session -> true, Commands::showAbout, null);
    }

    @ActionID(category = "File", id = "org.cimbra.Recent")
    @ActionRegistration(displayName = WORDS + "menu.recent", lazy = false)
    @ActionReference(path = "Menu/File", position = 15)
    public static Action recent() {
        return new SubmenuAction(
                "recent",
                TEXT.get("menu.recent"),
                () -> ProjectFiles.recent().stream()
                        .map(file ->
                                Widgets.item("recent-file", Text.of(file.toString()), () -> ProjectFiles.open(file)))
                        .toList());
    }

    @ActionID(category = "View", id = "org.cimbra.Units")
    @ActionRegistration(displayName = WORDS + "menu.units", lazy = false)
    @ActionReference(path = "Menu/View", position = 5)
    public static Action units() {
        return new SubmenuAction(
                "units",
                TEXT.get("menu.units"),
                () -> Stream.concat(
                                Stream.of(Optional.<Units>empty()),
                                Stream.of(
                                                "TF M", "KGF M", "KGF CM", "KN M", "N MM", "KIP FT", "KIP IN", "LBF FT",
                                                "LBF IN")
                                        .map(pair -> pair.split(" ", 2))
                                        .map(pair -> Optional.of(
                                                new Units(ForceUnit.valueOf(pair[0]), LengthUnit.valueOf(pair[1])))))
                        .map(Commands::unitsItem)
                        .toList());
    }

    private static JMenuItem unitsItem(Optional<Units> units) {
        JMenuItem item = new JRadioButtonMenuItem(
                units.map(shown ->
                                shown.force().symbol() + ", " + shown.length().symbol())
                        .orElse(Workbench.say(TEXT.get("menu.own-units"))),
                units.equals(Workbench.shownUnits()));
        item.addActionListener(event -> Workbench.showIn(units));
        return item;
    }

    private static void showAbout() {
        Text about = TEXT.get(
                "about",
                Modules.getDefault().ownerOf(Commands.class).getSpecificationVersion(),
                Norms.installed().stream().map(SeismicNorm::title).toList(),
                UserDirectory.path().toString());
        DialogDisplayer.getDefault().notify(new NotifyDescriptor.Message(Widgets.dialogText(Workbench.say(about))));
    }

    /** The platform reads its own menus once, so the other language needs a restart. */
    static void switchLanguage() {
        try {
            UserDirectory.chooseLanguage(
                    Locale.getDefault().getLanguage().equals("es") ? Locale.ENGLISH : Display.SPANISH);
        } catch (IOException e) {
            throw new InputException(TEXT.get("language-not-saved", JsonFile.reason(e)));
        }
        LifecycleManager.getDefault().markForRestart();
        LifecycleManager.getDefault().exit();
    }

    private static boolean hasProject(Session session) {
        return session.project().isPresent();
    }

    private static Action historyAction(
            String key, Function<History, List<History.Step>> steps, Runnable work, Glyph icon) {
        Function<Session, Optional<Text>> next = session -> session.history()
                .flatMap(history -> steps.apply(history).stream().findFirst())
                .map(History.Step::name);
        return new SessionAction(
                session -> next.apply(session)
                        .map(name -> TEXT.get("with-name", TEXT.get(key), name))
                        .orElse(TEXT.get(key)),
                session -> next.apply(session).isPresent(),
                work,
                icon);
    }
}
