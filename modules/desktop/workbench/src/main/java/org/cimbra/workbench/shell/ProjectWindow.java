package org.cimbra.workbench.shell;

import static org.cimbra.workbench.shell.Texts.TEXT;

import java.awt.Dimension;
import java.beans.PropertyVetoException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JSplitPane;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.cimbra.workbench.SessionWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.propertysheet.PropertySheetView;
import org.openide.explorer.view.BeanTreeView;
import org.openide.nodes.Node;
import org.openide.windows.TopComponent;

/** The project as a tree, with the properties of what is selected below it. */
@TopComponent.Description(preferredID = "project", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "explorer", openAtStartup = true, position = 20)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.workbench.shell.messages#window.project",
        preferredID = "project")
@ActionID(category = "Window", id = "org.cimbra.Project")
@ActionReference(path = "Menu/Window", position = 20)
public final class ProjectWindow extends SessionWindow implements ExplorerManager.Provider {
    /** Each node is searched for in its list, so of a larger selection only the first is highlighted. */
    private static final int MOST_HIGHLIGHTED = 50;

    private final transient ExplorerManager explorer = new ExplorerManager();
    private final BeanTreeView tree = new BeanTreeView();
    private boolean following;

    public ProjectWindow() {
        super(TEXT.get("window.project"), false);
        PropertySheetView properties = new PropertySheetView();
        properties.setDescriptionAreaVisible(false);
        properties.setPopupEnabled(false);
        properties.setName("properties");

        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, tree, properties);
        split.setResizeWeight(0.55);
        split.setBorder(null);
        Stream.of(tree, properties).forEach(part -> part.setPreferredSize(new Dimension(200, 100)));
        add(split);
        explorer.addPropertyChangeListener(event -> {
            if (!following
                    && event.getPropertyName().equals(ExplorerManager.PROP_SELECTED_NODES)
                    && Stream.of(explorer.getSelectedNodes()).anyMatch(ObjectNode.class::isInstance)) {
                session.selectAll(highlighted());
            }
        });
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return explorer;
    }

    @Override
    protected void follow(Session.Change change) {
        following = true;
        if (change == Session.Change.OPENED) {
            explorer.setRootContext(session.project().isPresent() ? ObjectNode.root() : Node.EMPTY);
            tree.setRootVisible(session.project().isPresent());
        }
        if (explorer.getRootContext() instanceof ObjectNode root) {
            if (change == Session.Change.PROJECT) {
                root.refresh();
            } else if (change == Session.Change.OPENED || change == Session.Change.SELECTION) {
                highlightSelection(root);
            }
        }
        following = false;
    }

    /** The objects that the selected nodes are, or are part of. */
    private Set<Place> highlighted() {
        return Stream.of(explorer.getSelectedNodes())
                .flatMap(node -> node instanceof ObjectNode object && object.place() instanceof Place.Entry entry
                        ? Stream.<Place>of(entry)
                        : Stream.empty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void highlightSelection(ObjectNode root) {
        if (!session.selected().isEmpty() && highlighted().equals(session.selected())) {
            return;
        }
        Set<Place> places = session.selected().isEmpty() || session.selected().size() > MOST_HIGHLIGHTED
                ? Set.of(session.selection())
                : session.selected();
        Node[] nodes = places.stream()
                .flatMap(place -> root.find(place).stream())
                .distinct()
                .toArray(Node[]::new);
        try {
            if (nodes.length > 0) {
                explorer.setSelectedNodes(nodes);
            }
        } catch (PropertyVetoException e) {
            throw new IllegalStateException(e);
        }
    }
}
