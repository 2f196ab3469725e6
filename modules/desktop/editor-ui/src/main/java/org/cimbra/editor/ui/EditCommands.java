package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;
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
import org.cimbra.workbench.Question;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;

/** The commands that move, copy, delete and select. */
final class EditCommands {
    private static final Part[] DRAWN = {ModelParts.MEMBERS, ModelParts.WALLS, ModelParts.SLABS, ModelParts.JOINTS};

    private EditCommands() {}

    static Json.Obj project() {
        return Workbench.session().project().orElseThrow(() -> new InputException(TEXT.get("nothing-open")));
    }

    static Selection selection(Part... lists) {
        return new Selection(Workbench.session().selected()).require(lists);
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

    static JPopupMenu menu() {
        JPopupMenu menu = new JPopupMenu();
        Map<String, Runnable> commands = new LinkedHashMap<>();
        commands.put("move", () -> shift(false));
        commands.put("copy", () -> shift(true));
        commands.put("replicate", EditCommands::replicate);
        commands.put("delete", EditCommands::delete);
        commands.put("connect", EditCommands::connect);
        commands.put("filter", EditCommands::filter);
        commands.put("add-story", EditCommands::addStory);
        commands.put("underlay", Underlay::choose);
        commands.put(
                "no-underlay",
                () -> Workbench.session()
                        .edit(TEXT.get("no-underlay"), project -> project.without(List.of("underlay"))));
        commands.forEach((name, work) -> menu.add(Widgets.item("edit-" + name, TEXT.get(name), work)));
        return menu;
    }

    private static double metres(Json.Obj answers, String key) {
        return Workbench.stored().units().toSi(Layout.number(answers, key, 0), Dimension.LENGTH);
    }

    private static void shift(boolean copies) {
        Selection selection = selection(DRAWN);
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

    private static void replicate() {
        Selection selection = selection(ModelParts.MEMBERS, ModelParts.WALLS, ModelParts.SLABS);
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

    static void delete() {
        Workbench.session()
                .edit(TEXT.get("delete"), new Selection(Workbench.session().selected())::delete);
        Workbench.session().selectAll(List.of());
    }

    /** Merges the joints that coincide, and splits members where they cross. */
    private static void connect() {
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

    private static void addStory() {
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

    private static void filter() {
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
