package org.cimbra.components.ui;

import static org.cimbra.components.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.cimbra.base.InputException;
import org.cimbra.base.Spelling;
import org.cimbra.components.ComponentDesign;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.workbench.TableView;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;

/** The rows of the governing method, to search and to add to the schedule. */
final class CataloguePanel extends JPanel {
    private final JTextField search = new JTextField(10);
    private final TableView table = new TableView("catalogue");
    private transient List<ComponentMethod.Type> all = List.of();
    private transient List<ComponentMethod.Type> shown = List.of();

    CataloguePanel(Consumer<ComponentMethod.Type> chosen) {
        super(new BorderLayout());
        search.setName("catalogue-search");
        search.putClientProperty("JTextField.placeholderText", Workbench.say(TEXT.get("search")));
        search.addCaretListener(event -> refresh());
        Runnable add = () -> chosen.accept(shown.get(table.selectedRow().orElseGet(() -> {
            if (shown.size() != 1) {
                throw new InputException(TEXT.get("choose-a-row"));
            }
            return 0;
        })));
        add(Widgets.row(search, Widgets.button("catalogue-add", TEXT.get("add"), add)), BorderLayout.NORTH);
        add(table);
    }

    void offer(List<ComponentMethod.Type> types) {
        all = types;
        refresh();
    }

    private void refresh() {
        List<String> words = List.of(Spelling.fold(search.getText()).split(" ", -1));
        List<ComponentMethod.Type> found = all.stream()
                .filter(
                        type -> words.stream()
                                .allMatch(Spelling.fold(type.id() + " " + Workbench.say(type.name()) + " "
                                        + Workbench.say(type.family()))::contains))
                .toList();
        if (!found.stream()
                .map(ComponentMethod.Type::id)
                .toList()
                .equals(shown.stream().map(ComponentMethod.Type::id).toList())) {
            shown = found;
            table.show(Optional.of(ComponentDesign.catalogue(shown)));
        }
    }
}
