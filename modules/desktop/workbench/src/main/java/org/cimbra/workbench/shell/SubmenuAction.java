package org.cimbra.workbench.shell;

import java.awt.event.ActionEvent;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.cimbra.base.Text;
import org.cimbra.workbench.Workbench;
import org.openide.util.actions.Presenter;

/** A submenu whose items are made each time that it opens. */
final class SubmenuAction extends AbstractAction implements Presenter.Menu {
    private final transient Supplier<List<JMenuItem>> items;
    private final String name;

    SubmenuAction(String name, Text title, Supplier<List<JMenuItem>> items) {
        super(Workbench.say(title));
        this.name = name;
        this.items = items;
    }

    @Override
    public JMenuItem getMenuPresenter() {
        JMenu menu = new JMenu(this);
        menu.setName(name);
        menu.addChangeListener(event -> {
            if (menu.isSelected() && !menu.isPopupMenuVisible()) {
                menu.removeAll();
                items.get().forEach(menu::add);
            }
        });
        return menu;
    }

    /** Only its items act. */
    @Override
    public void actionPerformed(ActionEvent event) {}
}
