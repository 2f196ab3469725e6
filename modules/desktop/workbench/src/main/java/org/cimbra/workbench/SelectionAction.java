package org.cimbra.workbench;

import java.awt.event.ActionEvent;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.Action;
import org.cimbra.base.Text;
import org.cimbra.editing.Selection;
import org.cimbra.project.Part;
import org.openide.util.ContextAwareAction;
import org.openide.util.Lookup;
import org.openide.util.LookupEvent;
import org.openide.util.LookupListener;
import org.openide.util.Utilities;
import org.openide.util.WeakListeners;

/**
 * An action on the {@link Selection} in a context, which is the global one until a menu binds it to another. It is enabled while
 * the selection has an object of one of its lists.
 */
public final class SelectionAction extends AbstractAction implements ContextAwareAction, LookupListener {
    private final transient Text name;
    private final transient Consumer<Selection> work;
    private final transient Part[] lists;
    private final transient Lookup.Result<Selection> selections;

    public SelectionAction(Text name, Consumer<Selection> work, Part... lists) {
        this(Utilities.actionsGlobalContext(), name, work, lists);
    }

    private SelectionAction(Lookup context, Text name, Consumer<Selection> work, Part... lists) {
        super(Workbench.say(name));
        this.name = name;
        this.work = work;
        this.lists = lists.clone();
        selections = context.lookupResult(Selection.class);
        selections.addLookupListener(WeakListeners.create(LookupListener.class, this, selections));
        setEnabled(suitable().isPresent());
    }

    private Optional<Selection> suitable() {
        return selections.allInstances().stream()
                .map(Selection.class::cast)
                .filter(selection -> selection.hasAny(lists))
                .findFirst();
    }

    @Override
    public void resultChanged(LookupEvent event) {
        setEnabled(suitable().isPresent());
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        suitable().ifPresent(selection -> Workbench.attempt(() -> work.accept(selection)));
    }

    @Override
    public Action createContextAwareInstance(Lookup context) {
        return new SelectionAction(context, name, work, lists);
    }
}
