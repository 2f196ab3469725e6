package org.cimbra.workbench;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;

/** A drop-down list of things with ids. It reports only the user's own choices, and keeps one when it is refilled. */
public final class Chooser extends JComboBox<Chooser.Item> {
    /** An entry of the list. */
    public record Item(String id, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    private boolean filling;

    public Chooser(String name, Consumer<String> chosen) {
        setName(name);
        setMaximumRowCount(20);
        setRenderer(Widgets.plain(new DefaultListCellRenderer()));
        putClientProperty("JComboBox.isTableCellEditor", true);
        addActionListener(event -> {
            if (!filling) {
                chosen.accept(chosen());
            }
        });
    }

    /** Empty if the list is. */
    public String chosen() {
        return getSelectedItem() instanceof Item item ? item.id : "";
    }

    /** Chooses the item with an id, as the user would. Returns whether there is one. */
    public boolean choose(String id) {
        OptionalInt index = IntStream.range(0, getItemCount())
                .filter(each -> getItemAt(each).id.equals(id))
                .findFirst();
        index.ifPresent(this::setSelectedIndex);
        return index.isPresent();
    }

    public void offer(List<Item> items) {
        offer(items, chosen());
    }

    /** Shows the item with an id or, if there is none, the first. */
    public void offer(List<Item> items, String id) {
        filling = true;
        if (!items.equals(
                IntStream.range(0, getItemCount()).mapToObj(this::getItemAt).toList())) {
            setModel(new DefaultComboBoxModel<>(items.toArray(Item[]::new)));
        }
        items.stream()
                .filter(item -> item.id.equals(id))
                .findFirst()
                .or(() -> items.stream().findFirst())
                .ifPresent(item -> {
                    setSelectedItem(item);
                    setToolTipText(Widgets.tooltip(item.label));
                });
        filling = false;
    }
}
