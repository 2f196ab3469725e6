package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.Component;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.project.TypedValue;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;

/** The fields of the tool in hand. Each tool keeps its answers while another is used. */
final class ToolOptions extends JPanel {
    private final transient Map<String, JTextField> texts = new HashMap<>();
    private final transient Map<String, Chooser> choosers = new HashMap<>();
    private String shown = "";

    ToolOptions() {
        super(new FlowLayout(FlowLayout.LEADING, 5, 0));
    }

    private JTextField text(EditorTool tool, ToolOption.Typed option) {
        return texts.computeIfAbsent(tool.id() + "-" + option.field().key(), name -> {
            JTextField text = new JTextField(option.usual(), 5);
            text.setName(name);
            return text;
        });
    }

    private Chooser chooser(EditorTool tool, ToolOption.Listed option) {
        return choosers.computeIfAbsent(tool.id() + "-" + option.key(), name -> new Chooser(name, id -> {}));
    }

    void show(EditorTool tool, Json.Obj project) {
        List<Component> fields = new ArrayList<>();
        for (ToolOption option : tool.options()) {
            if (option instanceof ToolOption.Typed typed) {
                fields.add(Widgets.label(typed.field().label()));
                fields.add(text(tool, typed));
            } else if (option instanceof ToolOption.Listed listed) {
                List<Chooser.Item> items = project.itemsAt(listed.list().key()).stream()
                        .flatMap(object -> object.textAt("id").stream())
                        .map(id -> new Chooser.Item(id, id))
                        .toList();
                Chooser chooser = chooser(tool, listed);
                boolean answered = items.stream().anyMatch(item -> item.id().equals(chooser.chosen()));
                chooser.offer(
                        items,
                        !answered && listed.usual() < items.size()
                                ? items.get(listed.usual()).id()
                                : chooser.chosen());
                fields.add(chooser);
            }
        }
        if (!tool.id().equals(shown)) {
            shown = tool.id();
            removeAll();
            fields.forEach(this::add);
            revalidate();
            repaint();
        }
    }

    /** Throws {@link InputException} if they cannot be used. */
    Json.Obj answers(EditorTool tool) {
        Json.Obj answers = Json.Obj.EMPTY;
        for (ToolOption option : tool.options()) {
            if (option instanceof ToolOption.Typed typed) {
                answers = answers.with(
                        typed.field().key(),
                        TypedValue.parse(
                                typed.field(),
                                text(tool, typed).getText(),
                                Workbench.display(),
                                Workbench.stored().units()));
            } else if (option instanceof ToolOption.Listed listed) {
                String id = chooser(tool, listed).chosen();
                if (id.isEmpty()) {
                    throw new InputException(
                            TEXT.get("needs-list", listed.list().plural()));
                }
                answers = answers.with(listed.key(), id);
            }
        }
        return answers;
    }
}
