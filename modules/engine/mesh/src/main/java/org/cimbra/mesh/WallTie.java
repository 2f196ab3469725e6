package org.cimbra.mesh;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;

/**
 * Holds the end of a member to a wall's section. A point of a wall takes no moment in its plane, so the joint's rotation
 * about the wall's normal is tied to the slope between it and another node, as if the member went on into the wall.
 */
public record WallTie(Joint joint, Joint other, double stiffness) {
    private static final double LEAST_EMBEDMENT = 0.3;
    private static final double PENALTY_FACTOR = 100;

    static List<WallTie> of(Mesh mesh) {
        Map<Integer, Set<Integer>> wallsAt = new HashMap<>();
        Map<Integer, Set<Integer>> nodesOf = new HashMap<>();
        for (Cell cell : mesh.cells) {
            for (int node : cell.ofWall() ? cell.corners() : List.<Integer>of()) {
                wallsAt.computeIfAbsent(node, key -> new TreeSet<>()).add(cell.owner());
                nodesOf.computeIfAbsent(cell.owner(), key -> new TreeSet<>()).add(node);
            }
        }
        Map<List<Integer>, WallTie> ties = new LinkedHashMap<>();
        for (Segment segment : wallsAt.isEmpty() ? List.<Segment>of() : mesh.segments) {
            for (boolean atEnd : List.of(false, true)) {
                Joint joint = atEnd ? segment.end() : segment.start();
                Joint far = atEnd ? segment.start() : segment.end();
                for (int index : wallsAt.getOrDefault(joint.index(), Set.of())) {
                    Wall wall = mesh.model.walls().get(index);
                    boolean inWall = wallsAt.getOrDefault(far.index(), Set.of()).stream()
                                    .anyMatch(shared -> Math.abs(mesh.model
                                                    .walls()
                                                    .get(shared)
                                                    .axis()
                                                    .dot(wall.axis()))
                                            > 0.999)
                            && wallsAt.getOrDefault(joint.index(), Set.of()).stream()
                                    .anyMatch(wallsAt.getOrDefault(far.index(), Set.of())::contains);
                    if (inWall
                            || segment.member().truss()
                            || (wall.isHeld() && Math.abs(joint.position().z() - wall.bottom()) <= Model.TOLERANCE)) {
                        continue;
                    }
                    double embedment = Math.max(
                            LEAST_EMBEDMENT, segment.member().section().shape().depth());
                    ToDoubleFunction<Joint> distance =
                            node -> node.position().minus(joint.position()).length();
                    nodesOf.getOrDefault(index, Set.of()).stream()
                            .map(mesh.nodes::get)
                            .filter(node -> node.index() != joint.index()
                                    && Math.abs(node.position().z()
                                                    - joint.position().z())
                                            <= Nodes.MERGE)
                            .min(Comparator.comparingDouble(node -> Math.max(
                                    distance.applyAsDouble(node) - embedment,
                                    10 * (embedment - distance.applyAsDouble(node)))))
                            .ifPresent(other -> ties.putIfAbsent(
                                    List.of(joint.index(), other.index()),
                                    new WallTie(
                                            joint,
                                            other,
                                            PENALTY_FACTOR
                                                    * wall.surface().material().elasticModulus()
                                                    * wall.surface().thickness()
                                                    * Math.pow(distance.applyAsDouble(other), 2))));
                }
            }
        }
        return List.copyOf(ties.values());
    }

    /** The rotation about X and about Y that goes with a unit rise of the other node over this one. */
    public Vector3 turn() {
        Vector3 span = other.position().minus(joint.position()).flat();
        return span.cross(Vector3.UP).times(1 / span.dot(span));
    }
}
