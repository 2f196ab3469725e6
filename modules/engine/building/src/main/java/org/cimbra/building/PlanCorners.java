package org.cimbra.building;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.mesh.Regions;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.Hull;

/** Measures how far a plan projects beyond each re-entrant corner along the building's axes, as ASCE 7-16 table 12.3-1 does. */
final class PlanCorners {
    /** Corners with a greater ratio are listed. Each norm applies its own limit to the ratio. */
    static final double SHOWN = 0.15 + 1e-9;

    /** An overhang of at most this many metres past the outermost columns and walls is a balcony or an eave. */
    private static final double BALCONY = 3;

    /** A corner that opens this little toward one end of an axis opens toward both. */
    private static final double SQUARE_ON = 0.1;

    /** {@code ratio} is the smaller of its two projections over the plan's size along the same axis. */
    record Corner(Vector3 at, double ratio) {}

    private PlanCorners() {}

    static List<Corner> of(Outline part, Collection<Vector3> supports, Axes axes) {
        List<Vector3> rim =
                Regions.corners(withoutBalconies(part, supports, axes).rim());
        int count = rim.size();
        List<Vector3> hull = Hull.of(rim);
        int[] outer = IntStream.range(0, count)
                .filter(i -> IntStream.range(0, hull.size())
                        .anyMatch(k ->
                                rim.get(i).distanceTo(hull.get(k), hull.get((k + 1) % hull.size())) <= Model.NEAR_MISS))
                .toArray();
        List<Corner> corners = new ArrayList<>();
        for (int k = 0; k < outer.length; k++) {
            List<Vector3> recess = IntStream.rangeClosed(
                            outer[k], k + 1 < outer.length ? outer[k + 1] : outer[0] + count)
                    .mapToObj(i -> rim.get(i % count))
                    .toList();
            for (int i = 1; i + 1 < recess.size(); i++) {
                Vector3 back = recess.get(i - 1).minus(recess.get(i)).unit();
                Vector3 on = recess.get(i + 1).minus(recess.get(i)).unit();
                if (back.cross(on).z() > 0) {
                    corners.add(new Corner(
                            recess.get(i), ratio(recess.get(i), back.plus(on).unit(), recess, rim, axes)));
                }
            }
        }
        return corners;
    }

    private static Outline withoutBalconies(Outline part, Collection<Vector3> supports, Axes axes) {
        List<Vector3> under = supports.stream().filter(part::covers).toList();
        Outline kept = part;
        for (Direction direction : under.isEmpty() ? List.<Direction>of() : List.of(Direction.values())) {
            for (int sign : new int[] {-1, 1}) {
                Vector3 inward = axes.unit(direction).times(sign);
                DoubleSummaryStatistics held = reach(under, inward);
                double overhang = held.getMin() - reach(part.rim(), inward).getMin();
                if (overhang > Model.TOLERANCE
                        && overhang <= BALCONY + Model.TOLERANCE
                        && held.getMax() - held.getMin() > overhang) {
                    kept = kept.clipped(inward, held.getMin());
                }
            }
        }
        return kept;
    }

    /** A shallow dent in a slanting side counts for no more than the square corner of the same depth. */
    private static double ratio(Vector3 corner, Vector3 opening, List<Vector3> recess, List<Vector3> rim, Axes axes) {
        double ratio = 1;
        double shorter = Double.POSITIVE_INFINITY;
        for (Direction direction : Direction.values()) {
            Vector3 unit = axes.unit(direction);
            DoubleSummaryStatistics own = reach(recess, unit);
            DoubleSummaryStatistics whole = reach(rim, unit);
            double projection = Math.max(
                    opening.dot(unit) > -SQUARE_ON ? own.getMax() - corner.dot(unit) : 0,
                    opening.dot(unit) < SQUARE_ON ? corner.dot(unit) - own.getMin() : 0);
            shorter = Math.min(shorter, projection);
            ratio = Math.min(ratio, projection / (whole.getMax() - whole.getMin()));
        }
        double depth = corner.distanceTo(recess.get(0), recess.get(recess.size() - 1));
        return shorter <= Model.TOLERANCE
                ? 0
                : Math.rint(1e9 * ratio * Math.min(1, Math.sqrt(2) * depth / shorter)) / 1e9;
    }

    private static DoubleSummaryStatistics reach(List<Vector3> points, Vector3 along) {
        return points.stream().mapToDouble(along::dot).summaryStatistics();
    }
}
