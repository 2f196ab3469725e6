package org.cimbra.solver.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cimbra.base.Direction;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.JointIndex;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Story;
import org.cimbra.model.StorySpring;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Floor;
import org.cimbra.solver.StoryQuantity;
import org.cimbra.solver.Vectors;
import org.jspecify.annotations.Nullable;

/** Reads a story's displacements and drifts off the slots' motions. */
final class StoryGauge {
    /** A place in plan, with the joints on its vertical at the story's top and foot where their own motion counts. */
    private record Station(
            Vector3 point, @Nullable Joint top, @Nullable Joint foot) {}

    final Floor floor;

    private final Plate top;
    private final Plate foot;
    private final Map<Direction, List<Station>> stations = new EnumMap<>(Direction.class);

    StoryGauge(Story story, Assemblage parts, double offLevelMass) {
        top = parts.plates.get(story.index());
        foot = story.index() == 0 ? parts.base : parts.plates.get(story.index() - 1);
        List<Vector3> plan = new ArrayList<>(List.of(top.centre));
        top.joints.forEach(joint -> plan.add(joint.position()));
        for (Slab slab : parts.model.slabs()) {
            if (Math.abs(slab.elevation() - story.elevation()) <= Model.TOLERANCE) {
                plan.addAll(slab.outline().rim());
            }
        }
        for (StorySpring spring : parts.model.storySprings()) {
            if (spring.story().equals(story)) {
                boolean alongX = spring.direction() == Direction.X;
                plan.add(new Vector3(
                        alongX ? top.centre.x() : spring.position(), alongX ? spring.position() : top.centre.y(), 0));
            }
        }
        DoubleSummaryStatistics x = plan.stream().mapToDouble(Vector3::x).summaryStatistics();
        DoubleSummaryStatistics y = plan.stream().mapToDouble(Vector3::y).summaryStatistics();
        Vector3 low = new Vector3(x.getMin(), y.getMin(), story.elevation());
        Vector3 high = new Vector3(x.getMax(), y.getMax(), story.elevation());
        floor = new Floor(story, top.mass + offLevelMass, offLevelMass, top.centre, top.inertia, low, high);
        boolean cornersSuffice = top.joints.isEmpty() || (top.rigid && (foot.rigid || story.index() == 0));
        List<Station> all =
                cornersSuffice ? List.of(new Station(low, null, null), new Station(high, null, null)) : atJoints();
        for (Direction direction : Direction.values()) {
            stations.put(
                    direction,
                    all.stream()
                            .sorted(Comparator.comparingDouble(station -> station.point.along(direction.other())))
                            .toList());
        }
    }

    private List<Station> atJoints() {
        JointIndex below = new JointIndex(foot.joints);
        List<Station> found = new ArrayList<>();
        for (Joint joint : top.joints) {
            Vector3 plumb = new Vector3(joint.position().x(), joint.position().y(), foot.centre.z());
            List<Joint> under = new ArrayList<>();
            below.forEachNear(plumb, plumb, Model.NEAR_MISS, under::add);
            found.add(new Station(joint.position(), joint, under.isEmpty() ? null : under.get(0)));
        }
        return found;
    }

    /** Writes the displacements of the centre, and the drifts on its vertical, by {@link StoryQuantity#index}. */
    void readCentre(double[] motions, double[] values) {
        double[] above = top.motion(motions);
        double[] below = foot.motion(motions);
        System.arraycopy(above, 0, values, 0, 3);
        for (Direction direction : Direction.values()) {
            double across = top.centre.along(direction.other());
            values[StoryQuantity.drift(direction).index()] =
                    (top.displacement(above, direction, across) - foot.displacement(below, direction, across))
                            / floor.story().height();
        }
    }

    double[] drifts(double[] motions, Direction direction) {
        double[] drifts = displacements(motions, direction, top, Station::top);
        Vectors.add(drifts, -1, displacements(motions, direction, foot, Station::foot));
        return Vectors.scale(drifts, 1 / floor.story().height());
    }

    double[] edgeDisplacements(double[] motions, Direction direction) {
        double[] all = displacements(motions, direction, top, Station::top);
        return new double[] {all[0], all[all.length - 1]};
    }

    private double[] displacements(
            double[] motions, Direction direction, Plate plate, Function<Station, @Nullable Joint> jointOf) {
        double[] whole = plate.motion(motions);
        List<Station> places = stations.getOrDefault(direction, List.of());
        double[] moved = new double[places.size()];
        for (int i = 0; i < moved.length; i++) {
            Joint joint = jointOf.apply(places.get(i));
            moved[i] = joint == null
                    ? plate.displacement(whole, direction, places.get(i).point.along(direction.other()))
                    : motions[Slots.of(joint, Dof.along(direction).index())];
        }
        return moved;
    }
}
