package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.swing.Action;
import org.cimbra.document.Json;
import org.cimbra.editing.NewBuilding;
import org.cimbra.project.Part;
import org.cimbra.workbench.Glyph;
import org.cimbra.workbench.ProjectFiles;
import org.cimbra.workbench.Question;
import org.cimbra.workbench.SessionAction;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;

/** File > New. */
public final class NewCommands {
    private static final String WORDS = "org.cimbra.editor.ui.messages#";
    private static final Map<String, String> USUAL = Map.ofEntries(
            Map.entry("baysX", "3x6"),
            Map.entry("baysY", "2x5"),
            Map.entry("heights", "3.5 2x3"),
            Map.entry("sections", "50x50, 30x60"),
            Map.entry("dead", "250"),
            Map.entry("live", "250"),
            Map.entry("municipality", "Guatemala, Guatemala"),
            Map.entry("siteClass", "D"),
            Map.entry("weights", "150"),
            Map.entry("stiffnessX", "20000"),
            Map.entry("stiffnessY", "20000"));

    private NewCommands() {}

    @ActionID(category = "File", id = "org.cimbra.New")
    @ActionRegistration(displayName = WORDS + "new.building", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 3),
        @ActionReference(path = "Toolbars/Cimbra", position = 5),
        @ActionReference(path = "Shortcuts", name = "D-N")
    })
    public static Action building() {
        return new SessionAction(
                session -> TEXT.get("new.building"),
                session -> true,
                () -> ask("new.building", NewBuilding.BUILDING, NewBuilding::building, "editor"),
                Glyph.BUILDING);
    }

    @ActionID(category = "File", id = "org.cimbra.NewStoryModel")
    @ActionRegistration(displayName = WORDS + "new.stories", lazy = false)
    @ActionReference(path = "Menu/File", position = 5)
    public static Action storyModel() {
        return new SessionAction(
                session -> TEXT.get("new.stories"),
                session -> true,
                () -> ask("new.stories", NewBuilding.STORY_MODEL, NewBuilding::storyModel, "charts"),
                null);
    }

    private static void ask(String title, Part questions, UnaryOperator<Json.Obj> make, String window) {
        Question question = new Question(TEXT.get(title)).say(TEXT.get(title + ".lead"));
        questions.fields().forEach(field -> question.ask(field, USUAL.getOrDefault(field.key(), "")));
        List<Json.Obj> made = new ArrayList<>();
        question.then(answers -> made.add(make.apply(answers)));
        if (!made.isEmpty() && ProjectFiles.openNew(made.get(0))) {
            Workbench.show(window);
        }
    }
}
