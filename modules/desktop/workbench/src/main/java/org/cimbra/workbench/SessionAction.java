package org.cimbra.workbench;

import java.awt.event.ActionEvent;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import javax.swing.Icon;
import org.cimbra.base.Text;
import org.cimbra.session.Session;
import org.jspecify.annotations.Nullable;

/** An action whose name and availability follow the session. */
public final class SessionAction extends AbstractAction {
    private final transient Runnable work;

    public SessionAction(
            Function<Session, Text> name, Predicate<Session> available, Runnable work, @Nullable Icon icon) {
        this.work = work;
        Session session = Workbench.session();
        Consumer<Session.Change> update = change -> {
            putValue(NAME, Workbench.say(name.apply(session)));
            setEnabled(available.test(session));
        };
        putValue(SMALL_ICON, icon);
        update.accept(Session.Change.OPENED);
        session.listen(update);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Workbench.attempt(work);
    }
}
