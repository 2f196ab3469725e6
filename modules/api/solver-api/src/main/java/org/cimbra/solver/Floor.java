package org.cimbra.solver;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cimbra.base.Direction;
import org.cimbra.model.Joint;
import org.cimbra.model.Outline;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;

/**
 * The mass and plan of a story, and where its drift is measured.
 *
 * @param mass all that moves with it, what is {@code offLevel} included
 * @param offLevel at joints that are off every level and nearest to this one
 * @param inertia about the vertical through the centre
 * @param plan the corners of the convex figure around it
 * @param height that of most of its columns and walls, which may skip the level below
 * @param blocks none unless each has a diaphragm of its own
 */
public record Floor(
        Story story,
        double mass,
        List<OffLevel> offLevel,
        Vector3 centre,
        double inertia,
        List<Vector3> plan,
        double height,
        List<Station> stations,
        List<BlockFloor> blocks) {
    /** A mass off the level. One that stands {@code apart}, as a tank or a ridge does, takes its own seismic force. */
    public record OffLevel(Joint node, double mass, boolean apart) {}

    /**
     * The top of a column or of a wall's end, or a corner of a rigid floor, with the height that its drift is over.
     *
     * @param typical whether it shows how the story as a whole sways and twists
     */
    public record Station(Vector3 point, double height, boolean typical) {}

    public double offLevelMass() {
        return offLevel.stream().mapToDouble(OffLevel::mass).sum();
    }

    /** The corner with the least x and y of the rectangle around it. */
    public Vector3 low() {
        return new Vector3(
                reach(Vector3.UNIT_X).getMin(), reach(Vector3.unit(Direction.Y)).getMin(), story.elevation());
    }

    public Vector3 high() {
        return new Vector3(
                reach(Vector3.UNIT_X).getMax(), reach(Vector3.unit(Direction.Y)).getMax(), story.elevation());
    }

    public double extent(Direction direction) {
        return extent(Vector3.unit(direction));
    }

    /** Its size along a unit vector. */
    public double extent(Vector3 along) {
        DoubleSummaryStatistics reach = reach(along);
        return reach.getMax() - reach.getMin() < 1e-9 ? 0 : reach.getMax() - reach.getMin();
    }

    private DoubleSummaryStatistics reach(Vector3 along) {
        return plan.stream().mapToDouble(along::dot).summaryStatistics();
    }

    /** Of the convex figure around it. */
    public double enclosedArea() {
        return new Outline(List.of(plan)).area();
    }
}
