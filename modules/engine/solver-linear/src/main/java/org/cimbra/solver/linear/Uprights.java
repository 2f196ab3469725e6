package org.cimbra.solver.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cimbra.mesh.Mesh;
import org.cimbra.model.Joint;
import org.cimbra.model.JointIndex;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.model.building.MemberGraph;

/** Finds the columns and the ends of walls under each story, each from its floor down to the next that holds it. */
final class Uprights {
    /** A post shorter than this that ends between levels is part of a roof, unless it is a leg. */
    private static final double SHORTEST_POST = 2;

    /** {@code onLevel} is false where its top is off every level, as in a stair head or under a sloping roof. */
    record Upright(Joint top, Joint foot, boolean onLevel) {
        double height() {
            return top.position().z() - foot.position().z();
        }
    }

    private final Model model;
    private final Mesh mesh;
    private final MemberGraph graph;
    private final List<List<Upright>> byStory = new ArrayList<>();

    Uprights(Mesh mesh, MemberGraph graph) {
        model = mesh.model;
        this.mesh = mesh;
        this.graph = graph;
        model.stories().forEach(story -> byStory.add(new ArrayList<>()));
        if (!byStory.isEmpty()) {
            model.joints().forEach(this::addColumn);
            addWalls();
        }
    }

    List<Upright> under(Story story) {
        return byStory.get(story.index());
    }

    private void addColumn(Joint top) {
        Optional<MemberGraph.Link> down = graph.column(top, false);
        if (down.isEmpty() || !(isOnFloor(top) || graph.column(top, true).isEmpty())) {
            return;
        }
        boolean strut = down.get().member().truss();
        while (down.isPresent() && !isOnFloor(down.get().to())) {
            down = graph.column(down.get().to(), false);
        }
        if (down.isEmpty()) {
            return;
        }
        Optional<Story> level = model.storyAt(top.position().z());
        Upright column = new Upright(mesh.node(top), mesh.node(down.get().to()), level.isPresent());
        if (level.isPresent() || (!strut && (column.height() >= SHORTEST_POST || isLeg(top)))) {
            under(level.orElseGet(() -> firstAbove(column.foot))).add(column);
        }
    }

    /** It carries a load or a platform, and no rafter or chord. */
    private boolean isLeg(Joint top) {
        List<MemberGraph.Link> others =
                graph.links(top).stream().filter(link -> !link.isUpright()).toList();
        return (graph.isLoaded(top) || graph.isUnderSlab(top) || !others.isEmpty())
                && others.stream()
                        .noneMatch(link -> link.span().z() > Model.TOLERANCE
                                || (link.span().z() < -Model.TOLERANCE
                                        && link.span().unit().z() > -0.5));
    }

    private Story firstAbove(Joint joint) {
        return model.stories().stream()
                .filter(story -> story.elevation() > joint.position().z() + Model.TOLERANCE)
                .findFirst()
                .orElse(model.stories().get(model.stories().size() - 1));
    }

    private boolean isOnFloor(Joint joint) {
        Optional<Story> level = model.storyAt(joint.position().z());
        return joint.isSupport()
                || level.filter(story -> (story.rigid() && !joint.detached())
                                || graph.links(joint).stream().anyMatch(link -> !link.isUpright())
                                || graph.isLoaded(joint)
                                || graph.isOnWall(joint))
                        .isPresent()
                || graph.isUnderSlab(joint);
    }

    private void addWalls() {
        if (model.walls().isEmpty()) {
            return;
        }
        JointIndex nodes =
                new JointIndex(mesh.nodes.stream().filter(mesh::isConnected).toList());
        for (Wall wall : model.walls()) {
            Optional<Story> level = model.storyAt(wall.top());
            if (level.isPresent()
                    && (wall.isHeld() || model.storyAt(wall.bottom()).isPresent())) {
                for (double along : new double[] {0, wall.length()}) {
                    nodeAt(nodes, wall.point(along, wall.top()))
                            .flatMap(top -> nodeAt(nodes, wall.point(along, wall.bottom()))
                                    .map(foot -> new Upright(top, foot, true)))
                            .ifPresent(under(level.get())::add);
                }
            }
        }
    }

    private static Optional<Joint> nodeAt(JointIndex nodes, Vector3 point) {
        List<Joint> near = new ArrayList<>();
        nodes.forEachNear(point, point, Model.NEAR_MISS, near::add);
        return near.stream()
                .filter(node -> node.position().minus(point).length() <= Model.NEAR_MISS)
                .min(Comparator.comparingDouble(
                        node -> node.position().minus(point).length()));
    }
}
