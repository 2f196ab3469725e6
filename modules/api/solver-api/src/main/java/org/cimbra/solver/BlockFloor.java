package org.cimbra.solver;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.cimbra.model.Joint;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Outline;
import org.cimbra.model.Vector3;

/**
 * The part of a floor that one block's own rigid diaphragm holds.
 *
 * @param node one that the diaphragm ties, so that a torque on it turns the whole
 * @param plan the corners of the convex figure around it
 */
public record BlockFloor(Joint node, double mass, List<Vector3> plan) {
    public boolean covers(Vector3 point) {
        return new Outline(List.of(plan)).covers(point);
    }

    /** Its size along a unit vector. */
    public double width(Vector3 along) {
        DoubleSummaryStatistics reach = plan.stream().mapToDouble(along::dot).summaryStatistics();
        return reach.getMax() - reach.getMin();
    }

    /**
     * Weighted by mass, so that the story's force at a share of this width gives the sum of the torques that each block's force
     * gives at that share of its own. Empty where no block has mass.
     */
    public static OptionalDouble meanWidth(List<BlockFloor> blocks, Vector3 along) {
        double mass = blocks.stream().mapToDouble(BlockFloor::mass).sum();
        return mass > 0 ? OptionalDouble.of(massTimesWidth(blocks, along) / mass) : OptionalDouble.empty();
    }

    /**
     * Shares a story's accidental torque among its blocks by mass times width, each part about the block's own centre.
     * Returns what is left for the story as a whole: all of it where there are no blocks.
     */
    public static double twist(List<BlockFloor> blocks, Vector3 across, double torque, List<LoadCase.OnJoint> loads) {
        double total = massTimesWidth(blocks, across);
        if (total == 0 || torque == 0) {
            return torque;
        }
        blocks.forEach(block -> loads.add(new LoadCase.OnJoint(
                block.node, Vector3.ZERO, Vector3.UP.times(torque * block.mass * block.width(across) / total))));
        return 0;
    }

    private static double massTimesWidth(List<BlockFloor> blocks, Vector3 along) {
        return blocks.stream()
                .mapToDouble(block -> block.mass * block.width(along))
                .sum();
    }
}
