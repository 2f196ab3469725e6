package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cimbra.document.Json;
import org.cimbra.model.Dof;
import org.cimbra.model.Vector3;

/** The joints that the objects make. Points within 2 mm are one joint. */
final class Joints {
    /** A joint while it is gathered. */
    static final class Node {
        final String id;
        final Vector3 at;
        final List<Frames.Frame> frames = new ArrayList<>();
        /** Whether a wall or a slab with stiffness has it. */
        boolean held;

        boolean onSpans;
        List<String> restraint = List.of();
        String diaphragm = "";
        Json.Obj springs = Json.Obj.EMPTY;
        /** Whether the project needs it although no member ends there. */
        boolean kept;

        Node(String id, Vector3 at) {
            this.id = id;
            this.at = at;
        }

        boolean isConnected() {
            return !frames.isEmpty() || held || onSpans;
        }
    }

    final List<Node> all = new ArrayList<>();
    final double tolerance;
    private final Levels levels;
    private final Map<List<Long>, List<Node>> cells = new HashMap<>();
    private final Set<String> ids = new HashSet<>();

    Joints(Levels levels) {
        this.levels = levels;
        tolerance = 2e-3 * levels.metre;
    }

    Node at(String point, int story, Statement user) {
        return at(
                levels.point(point, story, user),
                point + "@" + levels.names.get(Math.max(0, Math.min(story, levels.names.size() - 1))));
    }

    Node at(Vector3 point, String name) {
        for (int corner = 0; corner < 8; corner++) {
            for (Node node : cells.getOrDefault(
                    cell(point.plus(new Vector3((corner & 1) - 0.5, (corner >> 1 & 1) - 0.5, (corner >> 2) - 0.5)
                            .times(2 * tolerance))),
                    List.of())) {
                if (node.at.minus(point).length() <= tolerance) {
                    return node;
                }
            }
        }
        Node node = new Node(ids.add(name) ? name : name + "#" + all.size(), point);
        all.add(node);
        cells.computeIfAbsent(cell(point), first -> new ArrayList<>()).add(node);
        return node;
    }

    private List<Long> cell(Vector3 point) {
        return List.of(
                Math.round(point.x() / (50 * tolerance)),
                Math.round(point.y() / (50 * tolerance)),
                Math.round(point.z() / (50 * tolerance)));
    }

    /** The nearest that can take a load. */
    Node nearest(Vector3 point, Statement user) {
        Node nearest = all.stream()
                .filter(Node::isConnected)
                .min(Comparator.comparingDouble(
                        node -> node.at.minus(point).length() + 3 * Math.abs(node.at.z() - point.z())))
                .orElseThrow(() -> user.error(TEXT.get("nothing-built")));
        nearest.kept = true;
        return nearest;
    }

    void assign(Source source) {
        source.all("POINTSPRING", 1);
        for (Entry entry : source.all("POINTASSIGN", 2).values()) {
            Node node = at(entry.name(), levels.index(entry.story(), entry.first()), entry.first());
            if (entry.has("RESTRAINT")) {
                node.restraint = directions(entry.word("RESTRAINT"));
            }
            node.diaphragm = entry.has("DIAPH") ? entry.word("DIAPH") : node.diaphragm;
            Entry spring = entry.has("SPRINGPROP")
                    ? source.named("POINTSPRING", entry.text("SPRINGPROP"), entry.first())
                    : entry;
            for (Dof dof : Dof.ALL) {
                double stiffness = spring.number(dof.name() + " SPRING" + dof.name(), 0);
                node.springs = stiffness > 0 && !node.restraint.contains(dof.key())
                        ? node.springs.with(dof.key(), stiffness)
                        : node.springs;
            }
        }
    }

    static List<String> directions(String words) {
        return Dof.ALL.stream()
                .filter(dof -> words.contains(dof.name()))
                .map(Dof::key)
                .toList();
    }

    List<Json> written(Predicate<Node> detached) {
        return all.stream()
                .filter(node -> !node.frames.isEmpty()
                        || node.onSpans
                        || (node.held
                                && (node.kept
                                        || !node.restraint.isEmpty()
                                        || !node.springs.members().isEmpty()
                                        || detached.test(node))))
                .<Json>map(node -> {
                    Json.Obj joint = Json.Obj.EMPTY
                            .with("id", node.id)
                            .with("x", Levels.rounded(node.at.x()))
                            .with("y", Levels.rounded(node.at.y()))
                            .with("z", Levels.rounded(node.at.z()));
                    joint = node.restraint.isEmpty()
                            ? joint
                            : joint.with("restraint", Json.Arr.ofTexts(node.restraint));
                    joint = node.springs.members().isEmpty() ? joint : joint.with("springs", node.springs);
                    joint = node.onSpans && node.frames.isEmpty() ? joint.with("onSpans", new Json.Bool(true)) : joint;
                    return detached.test(node) ? joint.with("diaphragm", "none") : joint;
                })
                .toList();
    }
}
