package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.editing.Selection;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;
import org.cimbra.project.TypedValue;
import org.cimbra.workbench.Question;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;

/** The commands that give the selection sections, supports, releases and loads. */
final class AssignCommands {
    private AssignCommands() {}

    static JPopupMenu menu() {
        JPopupMenu menu = new JPopupMenu();
        BiConsumer<String, Consumer<Text>> add = (name, work) -> menu.add(Widgets.item(
                "assign-" + name, TEXT.get("assign." + name), () -> work.accept(TEXT.get("assign." + name))));
        add.accept("section", title -> keys(title, ModelParts.MEMBERS, "section angle type"));
        add.accept("releases", title -> keys(title, ModelParts.MEMBERS, "releaseI releaseJ"));
        add.accept("zones", title -> keys(title, ModelParts.MEMBERS, "rigidI rigidJ insertion"));
        add.accept(
                "modifiers",
                title -> keys(
                        title,
                        ModelParts.MEMBERS,
                        "modifiers.A modifiers.I33 modifiers.I22 modifiers.J modifiers.weight"));
        add.accept(
                "yielding",
                title -> keys(
                        title,
                        ModelParts.MEMBERS,
                        "steelHinges hingeI.moment hingeI.postYieldStiffness hingeJ.moment hingeJ.postYieldStiffness axialYield.force axialYield.hardening"));
        add.accept(
                "walls",
                title -> keys(
                        title,
                        ModelParts.WALLS,
                        "thickness material pier foot modifiers.inPlane modifiers.outOfPlane"));
        add.accept(
                "slabs",
                title -> keys(
                        title,
                        ModelParts.SLABS,
                        "thickness material behaviour span modifiers.inPlane modifiers.outOfPlane"));
        add.accept(
                "supports",
                title -> keys(
                        title,
                        ModelParts.JOINTS,
                        "restraint springs.ux springs.uy springs.uz springs.rx springs.ry springs.rz"));
        menu.addSeparator();
        add.accept("slab-load", title -> load(title, ModelParts.SLABS, ModelParts.SLAB_LOADS, "pressure"));
        add.accept(
                "wall-load",
                title -> load(
                        title,
                        ModelParts.WALLS,
                        ModelParts.WALL_LOADS,
                        "toward unitWeight coefficient ground surcharge pressure pressureTop"));
        add.accept(
                "line-load",
                title -> load(title, ModelParts.MEMBERS, ModelParts.MEMBER_LOADS, "wz wx wy from to wzEnd"));
        add.accept("point-load", title -> load(title, ModelParts.MEMBERS, ModelParts.MEMBER_LOADS, "at fz fx fy"));
        add.accept("joint-load", title -> load(title, ModelParts.JOINTS, ModelParts.JOINT_LOADS, "fx fy fz mx my mz"));
        return menu;
    }

    /** Fields start with what the selection has in common. Only those that the user changes are assigned. */
    private static void keys(Text title, Part list, String names) {
        Selection selection = EditCommands.selection(list);
        Set<String> ids = selection.ids(list.key());
        List<Json> objects = EditCommands.project().itemsAt(list.key()).stream()
                .filter(object -> object.textAt("id").filter(ids::contains).isPresent())
                .toList();
        Question question = new Question(title).say(TEXT.get("assign.lead", objects.size()));
        Map<Field, String> before = new LinkedHashMap<>();
        for (String key : names.split(" ", -1)) {
            Field field = offered(list.field(key));
            Set<Optional<Json>> values =
                    objects.stream().map(object -> object.at(Json.path(key))).collect(Collectors.toSet());
            Optional<Json> common = values.size() == 1 ? values.iterator().next() : Optional.empty();
            before.put(
                    field, common.map(value -> Workbench.inField(field, value)).orElse(""));
            question.ask(field, before.getOrDefault(field, ""));
        }
        question.then(answers -> {
            Json.Obj values = Json.Obj.EMPTY;
            List<String> changed = new ArrayList<>();
            for (Map.Entry<Field, String> each : before.entrySet()) {
                Field field = each.getKey();
                Optional<Json> given = answers.at(Json.path(field.key()));
                String now = given.map(value -> Workbench.inField(field, value)).orElse("");
                if (!now.equals(each.getValue())) {
                    changed.add(field.key());
                    if (!now.isEmpty() && !now.equals("-")) {
                        values = values.with(
                                Json.path(field.key()),
                                field.kind() == Field.Kind.CHOICE
                                        ? TypedValue.parse(list.field(field.key()), now, Workbench.display())
                                        : given.orElseThrow());
                    }
                }
            }
            Json.Obj assigned = values;
            Workbench.session().edit(title, project -> selection.assign(project, list, changed, assigned));
        });
    }

    /** A field as a list of what is usual for it, where there is such a list; its first entry changes nothing. */
    private static Field offered(Field field) {
        List<String> words =
                switch (field.key()) {
                    case "section" -> EditCommands.idOf("", ModelParts.SECTIONS).choices();
                    case "material" ->
                        EditCommands.idOf("", ModelParts.MATERIALS).choices();
                    case "restraint" -> List.of("-", "ux uy uz rx ry rz", "ux uy uz", "uz");
                    case "releaseI", "releaseJ" -> List.of("-", "m3", "m2 m3", "t m2 m3");
                    case "steelHinges" -> List.of("true", "false");
                    default -> field.choices();
                };
        List<String> all = Stream.concat(Stream.of(""), words.stream()).toList();
        boolean named = field.kind() == Field.Kind.CHOICES || field.kind() == Field.Kind.FLAG;
        return words.isEmpty()
                ? field
                : Field.choice(
                                field.key(),
                                all,
                                all.stream()
                                        .map(word -> named && !word.isEmpty()
                                                ? TEXT.get("word." + word.replace(' ', '-'))
                                                : field.labelOf(word))
                                        .toList())
                        .labelled(field.label());
    }

    private static void load(Text title, Part list, Part loads, String names) {
        Selection selection = EditCommands.selection(list);
        Question question = new Question(title)
                .say(TEXT.get(
                        list.equals(ModelParts.SLABS)
                                ? "assign.pressure"
                                : list.equals(ModelParts.WALLS) ? "assign.earth" : "assign.axes"))
                .ask(EditCommands.idOf("case", ModelParts.LOAD_CASES), "");
        Stream.of(names.split(" ", -1)).forEach(key -> question.ask(loads.field(key), ""));
        question.ask(Field.flag("replace").labelled(TEXT.get("assign.replace")), "")
                .then(answers -> Workbench.session()
                        .edit(
                                title,
                                project -> selection.load(
                                        project,
                                        answers.textAt("case").orElseThrow(),
                                        loads,
                                        answers.without(List.of("case")).without(List.of("replace")),
                                        answers.at("replace").equals(Optional.of(new Json.Bool(true))))));
    }
}
