package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.Component;
import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JSeparator;
import org.cimbra.base.Text;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.DynamicMenuContent;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.openide.util.actions.Presenter;

/**
 * The menus of commands that change the model. An action that is registered with an {@code @ActionReference} to {@link #EDIT} or
 * {@link #ASSIGN} appears in the Edit menu, under the editor's buttons and in every context menu.
 */
public final class ModelMenus {
    public static final String EDIT = "Cimbra/Commands/Edit";
    public static final String ASSIGN = "Cimbra/Commands/Assign";

    private static final Action INLINE = new Inline();

    private ModelMenus() {}

    /** Stands for all the commands in the menu bar, and for those that suit the selection in a context menu. */
    @ActionID(category = "Edit", id = "org.cimbra.ModelCommands")
    @ActionRegistration(displayName = "org.cimbra.workbench.messages#menu.model", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 40, separatorBefore = 30)
    public static Action inline() {
        return INLINE;
    }

    /** A button that drops down the commands under a path. */
    public static JButton button(String name, Text text, String path) {
        JButton button = Widgets.button(name, text, () -> {});
        button.addActionListener(event ->
                popup(Utilities.actionsForPath(path), SelectionContext.lookup()).show(button, 0, button.getHeight()));
        return button;
    }

    /** Shows the context menu where a view was clicked. An object under the mouse that is not selected becomes the selection. */
    public static void showContextMenu(MouseEvent click, Optional<? extends Place> under) {
        Session session = Workbench.session();
        under.filter(place -> !session.selected().contains(place)).ifPresent(session::select);
        JPopupMenu menu = popup(List.of(INLINE), SelectionContext.lookup());
        if (menu.getComponentCount() > 0) {
            menu.show(click.getComponent(), click.getX(), click.getY());
        }
    }

    private static JPopupMenu popup(List<? extends Action> actions, Lookup context) {
        return Utilities.actionsToPopup(actions.toArray(Action[]::new), context);
    }

    /** The items of the Edit commands, and then a submenu of the Assign commands. */
    static List<JComponent> items(
            List<? extends Action> edit, List<? extends Action> assign, Lookup context, boolean onlyEnabled) {
        List<JComponent> items = items(edit, context, onlyEnabled);
        JMenu submenu = new JMenu(Workbench.say(TEXT.get("menu.assign")));
        items(assign, context, onlyEnabled).forEach(submenu::add);
        if (submenu.getItemCount() > 0) {
            items.add(submenu);
        }
        return items;
    }

    /** A separator is kept only between two items. */
    private static List<JComponent> items(List<? extends Action> actions, Lookup context, boolean onlyEnabled) {
        List<JComponent> items = new ArrayList<>();
        boolean separated = false;
        for (Component component : popup(actions, context).getComponents()) {
            if (component instanceof JSeparator) {
                separated = !items.isEmpty();
            } else if (component instanceof JComponent item && (item.isEnabled() || !onlyEnabled)) {
                if (separated) {
                    items.add(new JPopupMenu.Separator());
                }
                separated = false;
                items.add(item);
            }
        }
        return items;
    }

    private static final class Inline extends AbstractAction implements Presenter.Menu, Presenter.Popup {
        @Override
        public JMenuItem getMenuPresenter() {
            return new Items(Utilities.actionsGlobalContext(), false);
        }

        @Override
        public JMenuItem getPopupPresenter() {
            return new Items(SelectionContext.lookup(), true);
        }

        /** Only its items act. */
        @Override
        public void actionPerformed(ActionEvent event) {}
    }

    /** The platform asks it for its items each time that its menu opens. */
    private static final class Items extends JMenuItem implements DynamicMenuContent {
        private final transient Lookup context;
        private final boolean onlyEnabled;

        Items(Lookup context, boolean onlyEnabled) {
            this.context = context;
            this.onlyEnabled = onlyEnabled;
        }

        @Override
        public JComponent[] getMenuPresenters() {
            return items(Utilities.actionsForPath(EDIT), Utilities.actionsForPath(ASSIGN), context, onlyEnabled)
                    .toArray(JComponent[]::new);
        }

        @Override
        public JComponent[] synchMenuPresenters(JComponent[] shown) {
            return getMenuPresenters();
        }
    }
}
