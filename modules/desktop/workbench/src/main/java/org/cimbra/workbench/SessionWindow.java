package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.Color;
import java.io.IOException;
import java.io.ObjectInput;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import org.cimbra.base.Text;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;

/** A dockable window that follows the session while it is on screen, and says so when its results are out of date. */
public abstract class SessionWindow extends TopComponent {
    protected final transient Session session = Workbench.session();

    private final transient Consumer<Session.Change> listener = this::changed;
    private final JLabel banner = Widgets.label(Text.EMPTY);
    private final boolean showsResults;
    private final transient Text title;

    protected SessionWindow(Text title, boolean showsResults) {
        this.showsResults = showsResults;
        this.title = title;
        setName(Workbench.say(title));
        associateLookup(new ProxyLookup(Lookups.singleton(getActionMap()), SelectionContext.lookup()));
        setLayout(new BorderLayout());
        banner.setName("stale");
        banner.setOpaque(true);
        banner.setBackground(new Color(0xFFF3CD));
        banner.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        banner.setVisible(false);
        // The banner lies over the content, so that the charts do not jump at every edit.
        add(banner);
    }

    /** Brings the window up to date. When it comes on screen it is told {@code OPENED}, which means everything. */
    protected abstract void follow(Session.Change change);

    /** Turns to the list or tab that holds a place which its {@link PlaceViewer} claimed. The place is already selected. */
    protected void reveal(Place place) {}

    protected static boolean affectsResults(Session.Change change) {
        return change == Session.Change.OPENED || change == Session.Change.RESULTS;
    }

    /** The platform remembers a window's name, which may be in the other language by now. */
    @Override
    public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
        super.readExternal(in);
        setName(Workbench.say(title));
    }

    @Override
    public void doLayout() {
        super.doLayout();
        int width = Math.min(getWidth(), banner.getPreferredSize().width);
        banner.setBounds(
                (getWidth() - width) / 2, Math.min(40, getHeight() / 4), width, banner.getPreferredSize().height);
    }

    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    @Override
    protected void componentShowing() {
        session.listen(listener);
        changed(Session.Change.OPENED);
    }

    @Override
    protected void componentHidden() {
        session.stopListening(listener);
    }

    private void changed(Session.Change change) {
        banner.setText(Workbench.say(TEXT.get(session.progress().isPresent() ? "stale.running" : "stale.stopped")));
        banner.setVisible(showsResults && session.isStale());
        follow(change == Session.Change.UNITS ? Session.Change.OPENED : change);
    }
}
