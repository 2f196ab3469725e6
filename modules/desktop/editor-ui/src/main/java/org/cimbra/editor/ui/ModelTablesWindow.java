package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.document.Json;
import org.cimbra.editing.Layout;
import org.cimbra.editing.Library;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;
import org.cimbra.schedules.Schedule;
import org.cimbra.session.Session;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.ObjectGrid;
import org.cimbra.workbench.Question;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** Every list of the model as an editable table, with the libraries of materials and sections. */
@TopComponent.Description(preferredID = "model-tables", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 17)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.editor.ui.messages#window.tables",
        preferredID = "model-tables")
@ActionID(category = "Window", id = "org.cimbra.ModelTables")
@ActionReference(path = "Menu/Window", position = 28)
public final class ModelTablesWindow extends SessionWindow {
    private static final List<Part> LISTS = ModelParts.PROJECT.children().stream()
            .flatMap(part -> Stream.concat(Stream.of(part), part.children().stream()))
            .toList();
    private static final Map<Part, String> PREFIXES = Map.of(
            ModelParts.STORIES,
            "N",
            ModelParts.JOINTS,
            "J",
            ModelParts.MEMBERS,
            "E",
            ModelParts.WALLS,
            "M",
            ModelParts.SLABS,
            "L",
            ModelParts.SECTIONS,
            "S",
            ModelParts.MATERIALS,
            "Mat",
            ModelParts.LOAD_CASES,
            "C",
            ModelParts.SPECTRUM_CASES,
            "RS");

    private final Chooser lists = new Chooser("model-list", id -> follow(Session.Change.OPENED));
    private final Chooser owners = new Chooser("model-owner", id -> follow(Session.Change.OPENED));
    private final ObjectGrid grid = new ObjectGrid("model", () -> Json.Obj.EMPTY);

    public ModelTablesWindow() {
        super(TEXT.get("window.tables"), false);
        lists.offer(
                LISTS.stream()
                        .map(part -> new Chooser.Item(part.key(), Workbench.say(part.plural())))
                        .toList(),
                ModelParts.STORIES.key());
        add(
                Widgets.row(
                        lists,
                        owners,
                        Widgets.button("library-material", TEXT.get("library.material"), this::addMaterial),
                        Widgets.button("library-section", TEXT.get("library.section"), this::addSection)),
                BorderLayout.NORTH);
        add(grid);
    }

    private void addMaterial() {
        new Question(TEXT.get("library.material"))
                .say(TEXT.get("library.check"))
                .ask(Library.materials(), "C280")
                .then(answers -> edit(
                        ModelParts.MATERIALS,
                        project -> Library.withMaterial(
                                project, answers.textAt("material").orElseThrow())));
    }

    private void addSection() {
        new Question(TEXT.get("library.section"))
                .say(TEXT.get("library.names"))
                .ask(ModelParts.SECTIONS.field("name"), "")
                .ask(EditCommands.idOf("material", ModelParts.MATERIALS), "")
                .ask(Field.positive("cracked", Dimension.NONE).labelled(TEXT.get("library.cracked")), "1")
                .then(answers -> edit(
                        ModelParts.SECTIONS,
                        project -> Library.withSection(
                                project,
                                answers.textAt("name").orElse(""),
                                answers.textAt("material").orElseThrow(),
                                Layout.number(answers, "cracked", 1))));
    }

    private void edit(Part list, UnaryOperator<Json.Obj> change) {
        session.edit(list.singular(), change);
        lists.setSelectedIndex(LISTS.indexOf(list));
    }

    @Override
    protected void follow(Session.Change change) {
        Part part = LISTS.get(lists.getSelectedIndex());
        if (change == Session.Change.OPENED || change == Session.Change.PROJECT) {
            Optional<Part> owner = LISTS.stream()
                    .filter(each -> each.children().contains(part))
                    .findFirst();
            List<Json> parents = owner.flatMap(each -> session.project().map(project -> project.itemsAt(each.key())))
                    .orElse(List.of());
            owners.offer(IntStream.range(0, parents.size())
                    .mapToObj(index -> new Chooser.Item(
                            String.valueOf(index),
                            parents.get(index).textAt("id").orElse("")))
                    .toList());
            owners.setVisible(owner.isPresent());
            grid.setVisible(owner.isEmpty() || !parents.isEmpty());
            grid.show(
                    new Schedule(
                            part,
                            owner.map(each -> List.of(each.key(), owners.chosen(), part.key()))
                                    .orElse(List.of(part.key())),
                            PREFIXES.getOrDefault(part, ""),
                            object -> {}),
                    Map.of(),
                    0);
        }
        if (change == Session.Change.OPENED || change == Session.Change.SELECTION) {
            grid.followSelection();
        }
    }
}
