package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.FlowLayout;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.editing.Drafting;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.project.TypedValue;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;

/** What the next object is drawn with: a section, a thickness and a material, or an opening's size. */
final class ToolOptions extends JPanel {
    private static final Map<Tool, List<Double>> USUAL = Map.of(
            Tool.WALL,
            List.of(0.2),
            Tool.SLAB,
            List.of(0.12),
            Tool.DOOR,
            List.of(0.9, 2.1),
            Tool.WINDOW,
            List.of(1.2, 1.1, 1.0));

    private final transient Map<Tool, Chooser> choosers = new EnumMap<>(Tool.class);
    private final transient Map<Tool, Map<Field, JTextField>> sizes = new EnumMap<>(Tool.class);

    ToolOptions() {
        super(new FlowLayout(FlowLayout.LEADING, 5, 0));
        for (Tool tool : Tool.values()) {
            boolean surface = tool == Tool.WALL || tool == Tool.SLAB;
            if (tool.drawsMember() || surface) {
                choosers.put(tool, new Chooser(tool.id() + (surface ? "-material" : "-section"), id -> {}));
            }
            List<Field> fields = surface
                    ? List.of(ModelParts.WALLS.field("thickness"))
                    : Stream.of("width", "height", "sill")
                            .map(ModelParts.OPENINGS::field)
                            .toList();
            List<Double> usual = USUAL.getOrDefault(tool, List.of());
            for (int i = 0; i < usual.size(); i++) {
                JTextField text = new JTextField(Math.round(100 * usual.get(i)) + " cm", 5);
                text.setName(tool.id() + "-" + fields.get(i).key());
                sizes.computeIfAbsent(tool, key -> new LinkedHashMap<>()).put(fields.get(i), text);
            }
        }
    }

    void show(Tool tool, Json.Obj project) {
        choosers.forEach((each, chooser) -> {
            List<Chooser.Item> items = project.itemsAt(each.drawsMember() ? "sections" : "materials").stream()
                    .flatMap(object -> object.textAt("id").stream())
                    .map(id -> new Chooser.Item(id, id))
                    .toList();
            chooser.offer(
                    items,
                    chooser.chosen().isEmpty() && each == Tool.BEAM && items.size() > 1
                            ? items.get(1).id()
                            : chooser.chosen());
        });
        if (!tool.equals(getClientProperty(Tool.class))) {
            putClientProperty(Tool.class, tool);
            removeAll();
            sizes.getOrDefault(tool, Map.of())
                    .forEach((field, text) ->
                            Stream.of(Widgets.label(field.label()), text).forEach(this::add));
            Optional.ofNullable(choosers.get(tool)).ifPresent(this::add);
            revalidate();
            repaint();
        }
    }

    /** Throws {@link InputException} if they cannot be used. A brace is pinned at both ends. */
    Json.Obj keys(Tool tool) {
        Json.Obj keys = Json.Obj.EMPTY;
        for (Map.Entry<Field, JTextField> size :
                sizes.getOrDefault(tool, Map.of()).entrySet()) {
            keys = keys.with(
                    size.getKey().key(),
                    TypedValue.parse(
                            size.getKey(),
                            size.getValue().getText(),
                            Workbench.display(),
                            Workbench.stored().units()));
        }
        Chooser chooser = choosers.get(tool);
        if (chooser != null && chooser.chosen().isEmpty()) {
            throw new InputException(TEXT.get("needs-library"));
        }
        keys = chooser == null ? keys : keys.with(tool.drawsMember() ? "section" : "material", chooser.chosen());
        return tool == Tool.BRACE
                ? keys.with("releaseI", Drafting.words("m2 m3")).with("releaseJ", Drafting.words("m2 m3"))
                : keys;
    }
}
