package org.cimbra.box;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Direction;
import org.cimbra.design.DesignContext;
import org.cimbra.design.SeismicBasis;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.model.WallForce;
import org.cimbra.norm.Value;
import org.cimbra.solver.CaseResult;

/** The norm's static forces shared among the walls of each story, by rigidity and with torsion. Arrays are by wall. */
final class WallShears {
    /** Under each direction's earthquake. */
    final Map<Direction, double[]> direct = new EnumMap<>(Direction.class);

    final Map<Direction, double[]> total = new EnumMap<>(Direction.class);
    final Map<Direction, double[]> finiteElement = new EnumMap<>(Direction.class);

    WallShears(DesignContext context, Map<Story, StoryRigidity> stories) {
        List<Wall> walls = context.model().walls();
        for (Direction direction : Direction.values()) {
            Vector3 unit = context.axes().unit(direction);
            double[] directShears = new double[walls.size()];
            double[] withTorsion = new double[walls.size()];
            for (Wall wall : walls) {
                StoryRigidity story = Objects.requireNonNull(stories.get(wall.story()));
                Vector3 load = Vector3.ZERO;
                double accidental = 0;
                for (StorySummary above :
                        context.analysis().stories().subList(wall.story().index(), stories.size())) {
                    SeismicBasis.OfStory basis =
                            context.basis().along(direction).at(above.story());
                    double force = basis.force().map(Value::number).orElse(0.0);
                    load = load.plus(story.resultant(above.floor().centre(), unit.times(force)));
                    accidental += force
                            * basis.accidentalEccentricity().map(Value::number).orElse(0.0)
                            * basis.torsionAmplification().map(Value::number).orElse(1.0);
                }
                directShears[wall.index()] = Math.abs(story.directShear(wall, load));
                withTorsion[wall.index()] = Math.max(
                        directShears[wall.index()],
                        Math.abs(story.shear(wall, load)) + Math.abs(story.shear(wall, Vector3.UP.times(accidental))));
            }
            direct.put(direction, directShears);
            total.put(direction, withTorsion);
            List<CaseResult> cases = Stream.of("", "+e", "-e")
                    .flatMap(variant -> context.analysis().findCase("E" + direction + variant).stream())
                    .map(AnalysedCase::result)
                    .toList();
            finiteElement.put(
                    direction,
                    walls.stream()
                            .mapToDouble(wall -> cases.stream()
                                    .mapToDouble(result -> Math.abs(result.wall(wall)[WallForce.V.index()]))
                                    .max()
                                    .orElse(0))
                            .toArray());
        }
    }

    /** The worse direction with a share of the other. */
    static double combined(Map<Direction, double[]> shears, Wall wall, double orthogonal) {
        DoubleSummaryStatistics both = shears.values().stream()
                .mapToDouble(values -> values[wall.index()])
                .summaryStatistics();
        return both.getMax() + orthogonal * both.getMin();
    }
}
