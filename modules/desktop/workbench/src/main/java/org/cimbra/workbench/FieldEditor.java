package org.cimbra.workbench;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.output.Table;
import org.cimbra.project.Field;
import org.cimbra.project.TypedValue;

/** One key of one object of the project in a form. Entering a value is an undoable edit; clearing it removes the key. */
public final class FieldEditor {
    private final Field field;
    private final Supplier<List<String>> object;
    private final JComponent component;
    private final JLabel label = Widgets.label(Text.EMPTY);
    private Text whenAbsent = Text.EMPTY;
    private String shown = "";
    private List<String> path = List.of();

    /** {@code object} gives the path of the object that is being edited. */
    public FieldEditor(String name, Field field, Supplier<List<String>> object) {
        this.field = field;
        this.object = object;
        if (field.kind() == Field.Kind.CHOICE || field.kind() == Field.Kind.FLAG) {
            component = new Chooser(name, this::enter);
        } else {
            JTextField text = new JTextField();
            text.setName(name);
            Widgets.onCommit(text, () -> enter(text.getText()));
            component = text;
        }
    }

    /** What applies while the key is absent. */
    public void whenAbsent(Text usual) {
        whenAbsent = usual;
    }

    public void addTo(FormPanel form) {
        form.addRow(label, component);
        refresh();
    }

    public void refresh() {
        label.setText(new Table.Column(field.label(), field.dimension()).header(Workbench.display()));
        List<String> before = path;
        path = Stream.concat(object.get().stream(), Json.path(field.key()).stream())
                .toList();
        String now = Workbench.session()
                .project()
                .flatMap(project -> project.at(path))
                .map(value -> component instanceof Chooser ? value.typed() : Workbench.inField(field, value))
                .orElse("");
        component.setEnabled(Workbench.session().project().isPresent());
        if (component instanceof Chooser chooser) {
            List<String> words = field.kind() == Field.Kind.FLAG ? List.of("true", "false") : field.choices();
            chooser.offer(
                    Stream.concat(
                                    Stream.of(new Chooser.Item("", Workbench.say(whenAbsent))),
                                    Stream.concat(words.stream(), Stream.of(now).filter(word -> !word.isEmpty()))
                                            .distinct()
                                            .map(word -> new Chooser.Item(word, label(word))))
                            .toList(),
                    now);
        } else if (component instanceof JTextField text) {
            text.putClientProperty("JTextField.placeholderText", Workbench.say(whenAbsent));
            if (!now.equals(shown) || !path.equals(before) || !text.isFocusOwner()) {
                text.setText(now);
                text.setCaretPosition(text.isFocusOwner() ? now.length() : 0);
            }
        }
        shown = now;
    }

    private String label(String word) {
        return TypedValue.show(
                field,
                field.kind() == Field.Kind.FLAG ? new Json.Bool(word.equals("true")) : new Json.Str(word),
                Workbench.display());
    }

    private void enter(String typed) {
        if (!typed.equals(shown)) {
            List<String> at = path;
            shown = typed;
            Workbench.attempt(() -> Workbench.session()
                    .edit(
                            field.label(),
                            project -> typed.isBlank()
                                    ? project.without(at)
                                    : project.with(
                                            at,
                                            TypedValue.parse(
                                                    field,
                                                    typed,
                                                    Workbench.display(),
                                                    Workbench.stored().units()))));
            refresh();
        }
    }
}
