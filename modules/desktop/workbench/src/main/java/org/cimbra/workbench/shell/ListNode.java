package org.cimbra.workbench.shell;

import java.awt.Image;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import org.cimbra.document.Json;
import org.cimbra.project.Part;
import org.cimbra.workbench.Glyph;
import org.cimbra.workbench.Workbench;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.ImageUtilities;

/** A list of the project, such as its members. Its children are made only when they are shown. */
final class ListNode extends AbstractNode {
    final Part part;

    private final Items items;

    ListNode(Part part, List<String> path) {
        this(part, new Items(part, path));
    }

    private ListNode(Part part, Items items) {
        super(items);
        this.part = part;
        this.items = items;
        refresh();
    }

    void refresh() {
        setDisplayName(Workbench.say(part.plural()) + " (" + items.update() + ")");
    }

    /** The child with an id, or with {@code #} and its number. */
    Optional<Node> find(String id) {
        List<Json> objects = items.objects();
        return IntStream.range(0, objects.size())
                .filter(i -> objects.get(i).textAt("id").orElse("#" + (i + 1)).equals(id))
                .mapToObj(items::getNodeAt)
                .findFirst();
    }

    @Override
    public Action[] getActions(boolean context) {
        return new Action[0];
    }

    @Override
    public Image getIcon(int type) {
        return ImageUtilities.icon2Image(Glyph.FOLDER);
    }

    @Override
    public Image getOpenedIcon(int type) {
        return getIcon(type);
    }

    private static final class Items extends Children.Keys<Integer> {
        private final Part part;
        private final List<String> path;
        private final Set<ObjectNode> made = Collections.newSetFromMap(new WeakHashMap<>());

        Items(Part part, List<String> path) {
            super(true);
            this.part = part;
            this.path = path;
        }

        List<Json> objects() {
            return Workbench.session()
                    .project()
                    .map(project -> project.itemsAt(path.toArray(String[]::new)))
                    .orElse(List.of());
        }

        int update() {
            int count = objects().size();
            setKeys(IntStream.range(0, count).boxed().toList());
            List.copyOf(made).forEach(ObjectNode::refresh);
            return count;
        }

        @Override
        protected Node[] createNodes(Integer index) {
            ObjectNode node = new ObjectNode(
                    part,
                    Stream.concat(path.stream(), Stream.of(index.toString())).toList());
            made.add(node);
            return new Node[] {node};
        }
    }
}
