package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.editing.Crossings;
import org.cimbra.editing.Drafting;
import org.cimbra.editing.Layout;
import org.cimbra.editing.Moves;
import org.cimbra.editing.Selection;
import org.cimbra.model.Vector3;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;
import org.cimbra.project.Place;
import org.cimbra.workbench.ModelMenus;
import org.cimbra.workbench.Question;
import org.cimbra.workbench.SelectionAction;
import org.cimbra.workbench.SessionAction;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;

/** The commands that move, copy, delete and select. */
public final class EditCommands {
    private static final String WORDS = "org.cimbra.editor.ui.messages#";

    private static final Part[] DRAWN = {ModelParts.MEMBERS, ModelParts.WALLS, ModelParts.SLABS, ModelParts.JOINTS};

    private EditCommands() {}

    static Json.Obj project() {
        return Workbench.session().project().orElseThrow(() -> new InputException(TEXT.get("nothing-open")));
    }

    /** A choice among the ids of a list. */
    static Field idOf(String key, Part list) {
        List<String> ids = project().itemsAt(list.key()).stream()
                .flatMap(object -> object.textAt("id").stream())
                .toList();
        if (ids.isEmpty()) {
            throw new InputException(TEXT.get("needs-list", list.plural()));
        }
        return Field.choice(key, ids, ids.stream().map(Text::of).toList()).labelled(list.singular());
    }

    @ActionID(category = "Edit", id = "org.cimbra.Move")
    @ActionRegistration(displayName = WORDS + "move", lazy = false)
    @ActionReference(path = ModelMenus.EDIT, position = 100)
    public static Action move() {
        return new SelectionAction(TEXT.get("move"), selection -> shift(selection, false), DRAWN);
    }

    @ActionID(category = "Edit", id = "org.cimbra.Copy")
    @ActionRegistration(displayName = WORDS + "copy", lazy = false)
    @ActionReference(path = ModelMenus.EDIT, position = 200)
    public static Action copy() {
        return new SelectionAction(TEXT.get("copy"), selection -> shift(selection, true), DRAWN);
    }

    @ActionID(category = "Edit", id = "org.cimbra.Replicate")
    @ActionRegistration(displayName = WORDS + "replicate", lazy = false)
    @ActionReference(path = ModelMenus.EDIT, position = 300)
    public static Action replicate() {
        return new SelectionAction(
                TEXT.get("replicate"),
                EditCommands::replicateSelected,
                ModelParts.MEMBERS,
                ModelParts.WALLS,
                ModelParts.SLABS);
    }

    @ActionID(category = "Edit", id = "org.cimbra.Delete")
    @ActionRegistration(displayName = WORDS + "delete", lazy = false)
    @ActionReference(path = ModelMenus.EDIT, position = 400, separatorAfter = 450)
    public static Action delete() {
        return new SelectionAction(TEXT.get("delete"), EditCommands::deleteSelected, DRAWN);
    }

    @ActionID(category = "Edit", id = "org.cimbra.Connect")
    @ActionRegistration(displayName = WORDS + "connect", lazy = false)
    @ActionReference(path = ModelMenus.EDIT, position = 500)
    public static Action connect() {
        return onProject(
                TEXT.get("connect"), project -> !project.itemsAt("joints").isEmpty(), EditCommands::connectAll);
    }

    @ActionID(category = "Edit", id = "org.cimbra.SelectByFilter")
    @ActionRegistration(displayName = WORDS + "filter", lazy = false)
    @ActionReference(path = ModelMenus.EDIT, position = 600)
    public static Action selectByFilter() {
        return onProject(TEXT.get("filter"), project -> true, EditCommands::askFilter);
    }

    @ActionID(category = "Edit", id = "org.cimbra.AddStory")
    @ActionRegistration(displayName = WORDS + "add-story", lazy = false)
    @ActionReference(path = ModelMenus.EDIT, position = 700)
    public static Action addStory() {
        return onProject(TEXT.get("add-story"), project -> true, EditCommands::askStory);
    }

    @ActionID(category = "Edit", id = "org.cimbra.ChooseUnderlay")
    @ActionRegistration(displayName = WORDS + "underlay", lazy = false)
    @ActionReference(path = ModelMenus.EDIT, position = 800)
    public static Action chooseUnderlay() {
        return onProject(TEXT.get("underlay"), project -> true, Underlay::choose);
    }

    @ActionID(category = "Edit", id = "org.cimbra.RemoveUnderlay")
    @ActionRegistration(displayName = WORDS + "no-underlay", lazy = false)
    @ActionReference(path = ModelMenus.EDIT, position = 900)
    public static Action removeUnderlay() {
        return onProject(
                TEXT.get("no-underlay"),
                project -> project.at("underlay").isPresent(),
                () -> Workbench.session()
                        .edit(TEXT.get("no-underlay"), project -> project.without(List.of("underlay"))));
    }

    /** A command that takes no selection, and needs an open project that suits it. */
    private static Action onProject(Text name, Predicate<Json.Obj> suits, Runnable work) {
        return new SessionAction(
                session -> name, session -> session.project().filter(suits).isPresent(), work, null);
    }

    private static double metres(Json.Obj answers, String key) {
        return Workbench.stored().units().toSi(Layout.number(answers, key, 0), Dimension.LENGTH);
    }

    private static void shift(Selection selection, boolean copies) {
        Text title = TEXT.get(copies ? "copy" : "move");
        Question question = new Question(title);
        Stream.of("x", "y", "z")
                .forEach(axis ->
                        question.ask(Field.number(axis, Dimension.LENGTH).labelled(Text.of("Δ" + axis)), "0"));
        if (copies) {
            question.ask(Field.positive("count", Dimension.NONE).labelled(TEXT.get("count")), "1");
        }
        List<Diagnostic> notes = new ArrayList<>();
        question.then(answers -> {
            Vector3 by = new Vector3(metres(answers, "x"), metres(answers, "y"), metres(answers, "z"));
            Moves.Outcome outcome = copies
                    ? new Moves.Outcome(
                            Moves.copy(project(), selection, by, (int) Layout.number(answers, "count", 1)), List.of())
                    : Moves.move(project(), selection, by);
            notes.addAll(outcome.notes());
            Workbench.session().edit(title, project -> outcome.project());
        });
        Workbench.tell(notes);
    }

    private static void replicateSelected(Selection selection) {
        List<String> stories = idOf("story", ModelParts.STORIES).choices();
        new Question(TEXT.get("replicate"))
                .ask(idOf("first", ModelParts.STORIES).labelled(TEXT.get("first-story")), "")
                .ask(idOf("last", ModelParts.STORIES).labelled(TEXT.get("last-story")), stories.get(stories.size() - 1))
                .then(answers -> {
                    IntSummaryStatistics range = Stream.of("first", "last")
                            .mapToInt(key ->
                                    1 + stories.indexOf(answers.textAt(key).orElseThrow()))
                            .summaryStatistics();
                    Workbench.session()
                            .edit(
                                    TEXT.get("replicate"),
                                    project -> Moves.replicate(
                                            project,
                                            selection,
                                            IntStream.rangeClosed(range.getMin(), range.getMax())
                                                    .boxed()
                                                    .toList()));
                });
    }

    static void deleteSelected(Selection selection) {
        Workbench.session().edit(TEXT.get("delete"), selection::delete);
        Workbench.session().selectAll(List.of());
    }

    /** Merges the joints that coincide, and splits members where they cross. */
    private static void connectAll() {
        Layout layout = Layout.of(project());
        Drafting firsts = new Drafting(project().without(List.of("joints")));
        Set<String> seen = new HashSet<>();
        Moves.Outcome merged = Moves.merge(
                project(),
                layout.joints().values().stream()
                        .filter(joint -> !seen.add(firsts.joint(joint.at(), Json.Obj.EMPTY)))
                        .map(Layout.Node::id)
                        .collect(Collectors.toSet()));
        Json.Obj connected = Crossings.connect(
                merged.project(), layout.members().stream().map(Layout.Bar::id).collect(Collectors.toSet()));
        Workbench.session().edit(TEXT.get("connect"), project -> connected);
        Workbench.tell(Stream.concat(
                        merged.notes().stream(),
                        Stream.of(Diagnostic.info(
                                "split",
                                TEXT.get(
                                        "split",
                                        connected.itemsAt("members").size()
                                                - merged.project()
                                                        .itemsAt("members")
                                                        .size()))))
                .toList());
    }

    private static void askStory() {
        new Question(TEXT.get("add-story"))
                .ask(
                        Field.positive("height", Dimension.LENGTH)
                                .labelled(ModelParts.OPENINGS.field("height").label()),
                        "3 m")
                .ask(Field.flag("alike").labelled(TEXT.get("alike")), "yes")
                .then(answers -> Workbench.session()
                        .edit(
                                TEXT.get("add-story"),
                                project -> Moves.addStory(
                                        project,
                                        metres(answers, "height"),
                                        answers.at("alike").equals(Optional.of(new Json.Bool(true))))));
    }

    private static void askFilter() {
        Layout layout = Layout.of(project());
        List<String> kinds = List.of("", "column", "beam", "brace", "wall", "slab", "joint", "support");
        BiFunction<String, Stream<Json>, Field> any = (key, objects) -> {
            List<String> ids = Stream.concat(Stream.of(""), objects.flatMap(object -> object.textAt("id").stream()))
                    .distinct()
                    .toList();
            return Field.choice(
                            key,
                            ids,
                            ids.stream()
                                    .map(id -> id.isEmpty() ? TEXT.get("any") : Text.of(id))
                                    .toList())
                    .labelled(TEXT.get("filter." + key));
        };
        new Question(TEXT.get("filter"))
                .ask(
                        Field.choice(
                                        "kind",
                                        kinds,
                                        kinds.stream()
                                                .map(kind -> TEXT.get(kind.isEmpty() ? "any" : "tool." + kind))
                                                .toList())
                                .labelled(TEXT.get("filter.kind")),
                        "")
                .ask(any.apply("story", project().itemsAt("stories").stream()), "")
                .ask(
                        any.apply(
                                "made",
                                Stream.of("sections", "materials").flatMap(list -> project().itemsAt(list).stream())),
                        "")
                .then(answers -> {
                    List<Place> found = new ArrayList<>();
                    Consumer<List<String>> offer = facts -> {
                        if (IntStream.range(0, 3)
                                .allMatch(i -> answers.textAt(
                                                List.of("kind", "story", "made").get(i))
                                        .map(facts.get(i + 2)::equals)
                                        .orElse(true))) {
                            found.add(new Place.Entry(facts.get(0), facts.get(1)));
                        }
                    };
                    DoubleFunction<String> story =
                            z -> layout.levels().get(layout.levelOver(z)).id();
                    layout.members()
                            .forEach(bar -> offer.accept(List.of(
                                    "members",
                                    bar.id(),
                                    bar.isColumn() ? "column" : bar.isBeam() ? "beam" : "brace",
                                    story.apply(Math.max(
                                            bar.i().at().z(), bar.j().at().z())),
                                    bar.json().textAt("section").orElse(""))));
                    layout.walls()
                            .forEach(wall -> offer.accept(List.of(
                                    "walls",
                                    wall.id(),
                                    "wall",
                                    story.apply(wall.top()),
                                    wall.json().textAt("material").orElse(""))));
                    layout.slabs()
                            .forEach(slab -> offer.accept(List.of(
                                    "slabs",
                                    slab.id(),
                                    "slab",
                                    story.apply(slab.z()),
                                    slab.json().textAt("material").orElse(""))));
                    layout.joints()
                            .values()
                            .forEach(joint -> offer.accept(List.of(
                                    "joints",
                                    joint.id(),
                                    joint.support() ? "support" : "joint",
                                    story.apply(joint.at().z()),
                                    "")));
                    Workbench.session().selectAll(found);
                });
    }
}
