package org.cimbra.building;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Building;
import org.cimbra.model.building.Hull;
import org.cimbra.model.building.MemberGraph;
import org.cimbra.solver.Floor;

/** Tells the roof from the penthouses on it, and finds its pitch. */
final class RoofReader {
    /** A penthouse has at most these shares of the roof's plan and of its mass, and this height in metres. */
    private static final double PLAN_SHARE = 0.25;

    private static final double MASS_SHARE = 0.35;
    private static final double TALLEST = 6;

    private RoofReader() {}

    static Building.Roof read(
            Model model, MemberGraph graph, List<Floor> floors, Building.Base base, Optional<Story> stated) {
        List<Floor> above = floors.stream()
                .filter(floor -> floor.story().elevation() > base.elevation())
                .toList();
        Optional<Floor> roof = stated.map(story -> floors.get(story.index()))
                .filter(above::contains)
                .or(() -> roof(above));
        double level = roof.map(floor -> floor.story().elevation()).orElse(base.elevation());
        List<Vector3> slopes = slopes(graph, level);
        DoubleSummaryStatistics heights =
                slopes.stream().mapToDouble(Vector3::z).summaryStatistics();
        double plan = roof.map(Floor::enclosedArea).orElse(0.0);
        boolean pitched =
                !slopes.isEmpty() && new Outline(List.of(Hull.of(slopes))).area() >= plan / 2 - Model.TOLERANCE;
        double top = pitched
                ? heights.getMax()
                : roof.isPresent()
                        ? level
                        : model.joints().stream()
                                .mapToDouble(joint -> joint.position().z())
                                .max()
                                .orElse(level);
        double mean = pitched ? (heights.getMin() + top) / 2 : top;
        return new Building.Roof(
                roof.map(Floor::story), mean - base.elevation(), top - base.elevation(), stated.isPresent());
    }

    private static Optional<Floor> roof(List<Floor> floors) {
        for (int i = Math.max(0, floors.size() - 3); i < floors.size(); i++) {
            Floor roof = floors.get(i);
            if (floors.subList(i + 1, floors.size()).stream().allMatch(floor -> isPenthouse(floor, roof))) {
                return Optional.of(roof);
            }
        }
        return Optional.empty();
    }

    private static boolean isPenthouse(Floor floor, Floor roof) {
        return floor.enclosedArea() > Model.TOLERANCE
                && floor.enclosedArea() <= PLAN_SHARE * roof.enclosedArea() * (1 + 1e-6)
                && floor.mass() <= MASS_SHARE * roof.mass()
                && floor.story().elevation() - roof.story().elevation() <= TALLEST + Model.TOLERANCE;
    }

    /** The ends of the members that slope like a roof and have nothing above them but more roof. */
    private static List<Vector3> slopes(MemberGraph graph, double level) {
        return graph.links()
                .filter(link -> Math.abs(link.span().unit().z()) > 0.02 && !link.isUpright())
                .filter(link -> {
                    Joint high = link.span().z() > 0 ? link.to() : link.from();
                    Joint low = link.span().z() > 0 ? link.from() : link.to();
                    return low.position().z() >= level - Model.TOLERANCE
                            || (high.position().z() >= level - Model.TOLERANCE
                                    && link.takesMoment()
                                    && graph.column(high, false).isEmpty()
                                    && Math.abs(link.span().unit().z()) < 0.5);
                })
                .flatMap(link -> Stream.of(link.from().position(), link.to().position()))
                .toList();
    }
}
