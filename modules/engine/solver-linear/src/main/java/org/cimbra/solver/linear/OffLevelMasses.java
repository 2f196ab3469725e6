package org.cimbra.solver.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.building.MemberGraph;
import org.cimbra.solver.Floor;

/** Gives each mass that can sway, and is on no floor, to the nearest story. */
final class OffLevelMasses {
    private OffLevelMasses() {}

    /** By story. A member that is drawn in pieces gives each story what it would in one piece. */
    static List<List<Floor.OffLevel>> of(Assemblage parts, MemberGraph graph) {
        Model model = parts.model;
        double[] masses = new double[parts.mesh.nodes.size()];
        for (Joint node : parts.mesh.nodes) {
            if (parts.masses.horizontal[node.index()] > 0 && !isOnFloor(model, node)) {
                graph.share(
                        node, parts.masses.horizontal[node.index()], (taker, mass) -> masses[taker.index()] += mass);
            }
        }
        List<List<Floor.OffLevel>> byStory = new ArrayList<>();
        model.stories().forEach(story -> byStory.add(new ArrayList<>()));
        for (Joint node : parts.mesh.nodes) {
            double z = node.position().z();
            boolean sways = masses[node.index()] > 0
                    && Stream.of(Dof.UX, Dof.UY)
                            .anyMatch(dof -> parts.live.contains(dof)
                                    && !node.restraint().contains(dof));
            if (sways && z > model.baseElevation() + Model.TOLERANCE) {
                model.nearestStory(z)
                        .ifPresent(story -> byStory.get(story.index())
                                .add(new Floor.OffLevel(node, masses[node.index()], standsApart(model, graph, node))));
            }
        }
        return byStory;
    }

    private static boolean isOnFloor(Model model, Joint node) {
        return model.storyAt(node.position().z())
                .filter(story -> !story.rigid() || !node.detached())
                .isPresent();
    }

    /** Where braces only cross between two floors, their weight goes with a floor. */
    private static boolean standsApart(Model model, MemberGraph graph, Joint node) {
        List<MemberGraph.Link> links = graph.links(node);
        boolean crossing = !graph.isLoaded(node)
                && links.stream().anyMatch(link -> link.span().z() > 0)
                && links.stream().allMatch(link -> Math.abs(link.span().z()) > Model.TOLERANCE)
                && node.position().z()
                        < model.stories().get(model.stories().size() - 1).elevation();
        return !crossing && !isOnFloor(model, node);
    }
}
