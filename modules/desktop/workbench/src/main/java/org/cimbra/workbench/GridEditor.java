package org.cimbra.workbench;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.EventObject;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.project.Field;
import org.cimbra.project.TypedValue;

/** Edits a cell as text; a choice also offers its words. Typing replaces what was there, as in a spreadsheet. */
public final class GridEditor extends DefaultCellEditor {
    private final JTextField text;
    private final transient List<String> options;
    private boolean clicked;

    GridEditor(Field field) {
        this(field, new JTextField());
    }

    private GridEditor(Field field, JTextField text) {
        super(text);
        this.text = text;
        text.setBorder(BorderFactory.createLineBorder(Widgets.LINK));
        text.putClientProperty(Widgets.COMMIT, (Runnable) this::stopCellEditing);
        options = options(field);
    }

    /** The labels of a choice or a flag; none for any other field. */
    public static List<String> options(Field field) {
        List<Json> offered = field.kind() == Field.Kind.FLAG
                ? List.of(new Json.Bool(true), new Json.Bool(false))
                : field.kind() == Field.Kind.CHOICE
                        ? field.choices().stream().<Json>map(Json.Str::new).toList()
                        : List.of();
        return offered.stream()
                .map(value -> TypedValue.show(field, value, Workbench.display()))
                .toList();
    }

    @Override
    public boolean isCellEditable(EventObject event) {
        clicked = event instanceof MouseEvent;
        return !(event instanceof KeyEvent key
                        && (key.isControlDown()
                                || key.isMetaDown()
                                || key.isActionKey()
                                || key.getKeyCode() == KeyEvent.VK_ESCAPE))
                && super.isCellEditable(event);
    }

    @Override
    public Component getTableCellEditorComponent(JTable table, Object value, boolean selected, int row, int column) {
        text.setText(value instanceof Text cell ? Workbench.say(cell) : "");
        text.selectAll();
        if (clicked && !options.isEmpty()) {
            EventQueue.invokeLater(this::offer);
        }
        return text;
    }

    private void offer() {
        if (!text.isShowing()) {
            return;
        }
        JList<String> list = new JList<>(options.toArray(String[]::new));
        list.setName("cell-options");
        list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer()));
        list.setVisibleRowCount(Math.min(14, options.size()));
        list.setFocusable(false);
        JPopupMenu popup = new JPopupMenu();
        popup.setFocusable(false);
        popup.add(new JScrollPane(list));
        Widgets.onClick(list, event -> {
            text.setText(list.getSelectedValue());
            stopCellEditing();
        });
        text.addHierarchyListener(event -> popup.setVisible(false));
        popup.show(text, 0, text.getHeight());
        list.setSelectedValue(text.getText(), true);
    }
}
