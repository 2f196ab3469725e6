package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.Dialog;
import java.awt.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.output.Table;
import org.cimbra.project.Field;
import org.cimbra.project.TypedValue;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;

/** A dialog of a few fields. It stays open, with what was typed, until the answers can be used. */
public final class Question {
    private final Text title;
    private final FormPanel form = new FormPanel(12);
    private final Map<Field, Supplier<String>> inputs = new LinkedHashMap<>();

    public Question(Text title) {
        this.title = title;
    }

    public Question say(Text text) {
        JTextArea words = Widgets.paragraph(Workbench.say(text), Widgets.QUIET);
        words.setSize(500, Short.MAX_VALUE);
        form.addWide(words);
        return this;
    }

    /** A choice starts at its first word unless {@code usual} names another. Its component is named {@code ask-KEY}. */
    public Question ask(Field field, String usual) {
        JComponent input;
        if (field.kind() == Field.Kind.CHOICE) {
            Chooser chooser = new Chooser("", id -> {});
            chooser.offer(
                    field.choices().stream()
                            .map(word -> new Chooser.Item(word, Workbench.say(field.labelOf(word))))
                            .toList(),
                    usual);
            inputs.put(field, chooser::chosen);
            input = chooser;
        } else if (field.kind() == Field.Kind.FLAG) {
            JCheckBox box = new JCheckBox("", !usual.isEmpty());
            inputs.put(field, () -> String.valueOf(box.isSelected()));
            input = box;
        } else {
            JTextField text = new JTextField(usual);
            text.selectAll();
            inputs.put(field, text::getText);
            input = text;
        }
        input.setName("ask-" + field.key());
        form.addRow(
                Widgets.label(display -> new Table.Column(field.label(), field.dimension()).header(display)), input);
        return this;
    }

    /** Gives the answers by key, in the project's units and without the blank ones. Does nothing if the user cancels. */
    public void then(Consumer<Json.Obj> use) {
        JTextArea problem = Widgets.paragraph("", Widgets.FAILURE);
        problem.setName("ask-problem");
        problem.setRows(3);
        form.addWide(problem);
        form.setPreferredSize(new Dimension(560, form.getPreferredSize().height));
        JButton accept = Widgets.button("accept", TEXT.get("button.accept"), () -> {});
        JButton cancel = Widgets.button("cancel", TEXT.get("button.cancel"), () -> {});
        DialogDescriptor descriptor = new DialogDescriptor(
                form,
                Workbench.say(title),
                true,
                new Object[] {accept, cancel},
                accept,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        descriptor.setClosingOptions(new Object[] {cancel});
        Dialog dialog = DialogDisplayer.getDefault().createDialog(descriptor);
        accept.addActionListener(event -> {
            try {
                use.accept(answers());
                dialog.dispose();
            } catch (InputException e) {
                problem.setText(Workbench.say(e.diagnostics().get(0).message()));
            }
        });
        dialog.setVisible(true);
        dialog.dispose();
    }

    private Json.Obj answers() {
        Json.Obj answers = Json.Obj.EMPTY;
        for (Map.Entry<Field, Supplier<String>> input : inputs.entrySet()) {
            Field field = input.getKey();
            String typed = input.getValue().get().strip();
            try {
                answers = typed.isEmpty()
                        ? answers
                        : answers.with(
                                Json.path(field.key()),
                                TypedValue.parse(
                                        field,
                                        typed,
                                        Workbench.display(),
                                        Workbench.stored().units()));
            } catch (InputException e) {
                throw new InputException(Text.join(
                        ": ", List.of(field.label(), e.diagnostics().get(0).message())));
            }
        }
        return answers;
    }
}
