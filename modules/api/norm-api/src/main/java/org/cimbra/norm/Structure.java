package org.cimbra.norm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.base.Text;

/**
 * The analysed building above its seismic base, which a norm may load as often as it needs: the stiffness is factorized
 * only once. X and Y are the building's own axes, however it is turned in the model.
 */
public interface Structure {
    /** From the bottom up; never empty. */
    List<Level> levels();

    /** The directions in which the model can sway: one for a plane model. */
    List<Direction> directions();

    /** Whether the floors can rotate in plan. */
    boolean twists();

    List<StructuralAxis> axes();

    /** The project's load cases by id. */
    Map<String, LoadType> loadCases();

    /** The ways in which some wind cases act, each as factors on them. A wind case that none names acts alone, with either sign. */
    default List<Map<String, Double>> winds() {
        return List.of();
    }

    /** Whether another module checks that the frames of a dual system carry their share alone. */
    default boolean hasDualFramesChecked() {
        return false;
    }

    /** From the base to the roof, without penthouses. */
    default double height() {
        return levels().stream()
                .filter(level -> !level.isPenthouse())
                .mapToDouble(Level::height)
                .max()
                .orElse(0);
    }

    /** The walls, columns and braces that stop on a floor; empty where the model cannot show it. */
    default Optional<Discontinuities> discontinuities() {
        return Optional.empty();
    }

    /** What carries the shear of each story, from the bottom up; none where the model cannot show it. */
    default List<StoryShares> shearShares(Direction direction) {
        return List.of();
    }

    /** The cases that the project's own combinations use. */
    default Set<String> casesCombinedByHand() {
        return Set.of();
    }

    /** From the base to the highest point, such as a ridge. */
    default double overallHeight() {
        return levels().get(levels().size() - 1).height();
    }

    /** Whether the project asks for allowable-stress combinations instead of strength ones. */
    boolean usesAllowableStress();

    /** The period of the mode that moves the most mass along a direction. */
    double fundamentalPeriod(Direction direction);

    /** The share of the mass that the modes of {@link #shake} capture. */
    double massParticipation(Direction direction);

    /** Applies, at each level's centre of mass, a force along a direction and a torque. */
    Response push(Direction direction, List<Double> forces, List<Double> torques);

    /** A response-spectrum analysis by CQC, for accelerations in g by period. */
    Response shake(Direction direction, DoubleUnaryOperator spectrum, double damping);

    /** Adds a response to the project's results as a case. */
    void publish(String id, Text title, Response response);
}
