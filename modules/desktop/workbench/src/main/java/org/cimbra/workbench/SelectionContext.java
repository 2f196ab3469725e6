package org.cimbra.workbench;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cimbra.editing.Selection;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;

/**
 * The selection as the platform's actions see it. While a project is open the lookup holds one {@link Selection}, and each
 * selected {@link Place} by itself. Every {@link SessionWindow} offers it, which puts it in the global context.
 */
public final class SelectionContext {
    private static final Lookup LOOKUP = following(Workbench.session());

    private SelectionContext() {}

    public static Lookup lookup() {
        return LOOKUP;
    }

    static Lookup following(Session session) {
        ProxyLookup.Controller content = new ProxyLookup.Controller();
        Lookup lookup = new ProxyLookup(content);
        Consumer<Session.Change> update = change -> {
            if (change == Session.Change.OPENED || change == Session.Change.SELECTION) {
                content.setLookups(
                        session.project().isEmpty()
                                ? Lookup.EMPTY
                                : Lookups.fixed(Stream.concat(
                                                Stream.of(new Selection(session.selected())),
                                                session.selected().stream())
                                        .toArray()));
            }
        };
        update.accept(Session.Change.OPENED);
        session.listen(update);
        return lookup;
    }
}
