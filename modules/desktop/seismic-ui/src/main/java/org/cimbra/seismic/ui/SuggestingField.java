package org.cimbra.seismic.ui;

import java.awt.event.KeyEvent;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.cimbra.base.Spelling;
import org.cimbra.norm.Parameter;
import org.cimbra.workbench.Widgets;

/** A text field that offers the suggestions holding what is typed, whatever its accents and capitals. */
final class SuggestingField extends JTextField {
    private final transient List<Parameter.Suggestion> all;
    private final transient Consumer<Parameter.Suggestion> accepted;
    private final JList<String> list = new JList<>();
    private final JPopupMenu popup = new JPopupMenu();
    private transient List<Parameter.Suggestion> offered = List.of();

    SuggestingField(List<Parameter.Suggestion> all, Consumer<Parameter.Suggestion> accepted) {
        this.all = all;
        this.accepted = accepted;
        list.setFocusable(false);
        list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer()));
        Widgets.onClick(list, event -> accept());
        popup.setFocusable(false);
        popup.add(new JScrollPane(list));
    }

    @Override
    protected void processKeyEvent(KeyEvent event) {
        int code = event.getKeyCode();
        if (event.getID() == KeyEvent.KEY_PRESSED
                && popup.isVisible()
                && List.of(KeyEvent.VK_ENTER, KeyEvent.VK_UP, KeyEvent.VK_DOWN).contains(code)) {
            if (code == KeyEvent.VK_ENTER) {
                accept();
            } else {
                list.setSelectedIndex(Math.floorMod(
                        Math.max(list.getSelectedIndex(), code == KeyEvent.VK_UP ? 0 : -1)
                                + (code == KeyEvent.VK_UP ? -1 : 1),
                        offered.size()));
                list.ensureIndexIsVisible(list.getSelectedIndex());
            }
            event.consume();
            return;
        }
        String before = getText();
        super.processKeyEvent(event);
        if (!getText().equals(before) && code != KeyEvent.VK_ENTER && !event.isControlDown() && !event.isMetaDown()) {
            offer();
        }
    }

    /** Whole names first, then those that begin so. Where two places share the name, neither is chosen for the user. */
    private void offer() {
        String typed = Spelling.fold(getText());
        ToIntFunction<Parameter.Suggestion> rank = suggestion -> {
            String label = Spelling.fold(suggestion.label());
            return label.startsWith(typed + ",") ? 0 : label.startsWith(typed) ? 1 : label.contains(typed) ? 2 : 3;
        };
        offered = all.stream()
                .filter(suggestion -> !typed.isEmpty() && rank.applyAsInt(suggestion) < 3)
                .sorted(Comparator.comparingInt(rank))
                .toList();
        list.setListData(offered.stream().map(Parameter.Suggestion::label).toArray(String[]::new));
        list.setVisibleRowCount(Math.min(8, offered.size()));
        if (offered.size() == 1
                || (offered.size() > 1 && rank.applyAsInt(offered.get(0)) < rank.applyAsInt(offered.get(1)))) {
            list.setSelectedIndex(0);
        }
        popup.setVisible(false);
        if (!offered.isEmpty()) {
            popup.show(this, 0, getHeight());
        }
    }

    private void accept() {
        if (list.getSelectedIndex() >= 0) {
            popup.setVisible(false);
            accepted.accept(offered.get(list.getSelectedIndex()));
        }
    }
}
