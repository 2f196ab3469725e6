package org.cimbra.workbench.shell;

import java.awt.Image;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import org.cimbra.document.Json;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;
import org.cimbra.project.Place;
import org.cimbra.project.ProjectFormat;
import org.cimbra.workbench.Glyph;
import org.cimbra.workbench.ModelMenus;
import org.cimbra.workbench.Workbench;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.nodes.Sheet;
import org.openide.util.ImageUtilities;

/** One object of the project, or the project itself. It reads the session's current snapshot whenever it is asked. */
final class ObjectNode extends AbstractNode {
    private final Part part;
    private final List<String> path;
    private final List<ListNode> lists;

    /** The project, with the building's lists under it and every feature's plain keys as its properties. */
    static ObjectNode root() {
        return new ObjectNode(ProjectFormat.installed().project(), ModelParts.PROJECT.children(), List.of());
    }

    ObjectNode(Part part, List<String> path) {
        this(part, part.children(), path);
    }

    private ObjectNode(Part part, List<Part> children, List<String> path) {
        super(children.isEmpty() ? Children.LEAF : new Children.Array());
        this.part = part;
        this.path = path;
        lists = children.stream()
                .map(child -> new ListNode(
                        child,
                        Stream.concat(path.stream(), Stream.of(child.key())).toList()))
                .toList();
        if (!lists.isEmpty()) {
            getChildren().add(lists.toArray(Node[]::new));
        }
        setDisplayName(title());
    }

    void refresh() {
        setDisplayName(title());
        firePropertyChange(null, null, null);
        lists.forEach(ListNode::refresh);
    }

    /** The top-level object that this is, or is part of. */
    Place place() {
        return path.isEmpty()
                ? new Place.Project()
                : new Place.Entry(
                        path.get(0),
                        object(path.subList(0, 2)).textAt("id").orElse("#" + (Integer.parseInt(path.get(1)) + 1)));
    }

    /** The project's own node stands for whatever is not in one of its lists, and has the plain keys among its properties. */
    Optional<Node> find(Place place) {
        return place instanceof Place.Entry entry
                ? lists.stream()
                        .filter(list -> list.part.key().equals(entry.list()))
                        .findFirst()
                        .flatMap(list -> list.find(entry.id()))
                : Optional.of(this);
    }

    private static Json.Obj object(List<String> at) {
        return Workbench.session().project().orElse(Json.Obj.EMPTY).objectAt(at);
    }

    private String title() {
        Json.Obj object = object(path);
        String own = object.textAt(path.isEmpty() ? "name" : "id")
                .orElseGet(() -> Stream.of("story", "joint", "member", "direction", "position")
                        .flatMap(key -> object.at(key).stream())
                        .map(Json::typed)
                        .collect(Collectors.joining(" · ")));
        return own.isBlank() ? Workbench.say(part.singular()) : own;
    }

    /** A part of an object, such as a wall's opening, has none: they would act on the whole object. */
    @Override
    public Action[] getActions(boolean context) {
        return path.size() > 2 ? new Action[0] : new Action[] {ModelMenus.inline()};
    }

    @Override
    protected Sheet createSheet() {
        Sheet.Set set = Sheet.createPropertiesSet();
        set.setDisplayName(Workbench.say(part.singular()));
        part.fields().stream()
                .filter(field -> field.kind() != Field.Kind.NESTED)
                .forEach(field -> set.put(new FieldProperty(field, path)));
        Sheet sheet = new Sheet();
        sheet.put(set);
        return sheet;
    }

    @Override
    public Image getIcon(int type) {
        return ImageUtilities.icon2Image(path.isEmpty() ? Glyph.BUILDING : Glyph.ITEM);
    }

    @Override
    public Image getOpenedIcon(int type) {
        return getIcon(type);
    }
}
