package org.cimbra.analysis.loads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cimbra.base.Units;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.LoadCase;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Wall;
import org.cimbra.solver.Vectors;

/**
 * Shares weights among the stories. Walls, and columns that are split between two levels, go to those levels by the lever
 * rule; anything else goes to the nearest story, unless it is on the base. Each array has a weight for each story.
 */
final class StoryShares {
    private final Model model;

    /** The elevations of the base and the stories. */
    private final NavigableSet<Double> levels = new TreeSet<>();

    StoryShares(Model model) {
        this.model = model;
        levels.add(model.baseElevation());
        model.stories().forEach(story -> levels.add(story.elevation()));
    }

    double[] members() {
        Map<Integer, Joint> above = new HashMap<>();
        Map<Integer, Joint> below = new HashMap<>();
        for (Member member : model.members()) {
            List<Joint> path = model.framing().path(member);
            boolean rises = member.span().z() > 0;
            for (int k = 1; k < path.size() && LocalAxes.isVertical(member.span()); k++) {
                (rises ? above : below).put(path.get(k - 1).index(), path.get(k));
                (rises ? below : above).put(path.get(k).index(), path.get(k - 1));
            }
        }
        double[] weights = none();
        for (Member member : model.members()) {
            List<Joint> path = model.framing().path(member);
            for (int k = 1; k < path.size(); k++) {
                double half = member.section().weightPerLength()
                        * path.get(k)
                                .position()
                                .minus(path.get(k - 1).position())
                                .length()
                        / 2;
                for (Joint end : path.subList(k - 1, k + 1)) {
                    double z = end.position().z();
                    double low = reach(end, below);
                    double high = reach(end, above);
                    if (LocalAxes.isVertical(member.span()) && isLevel(low) && isLevel(high)) {
                        lever(weights, low, high, z, half);
                    } else if (isLevel(z) || sways(end)) {
                        nearest(weights, z, half);
                    }
                }
            }
        }
        return weights;
    }

    /** The elevation of the first level along a column from a joint, or else that of the column's end. */
    private double reach(Joint from, Map<Integer, Joint> next) {
        Joint joint = from;
        while (!isLevel(joint.position().z()) && next.containsKey(joint.index())) {
            joint = next.getOrDefault(joint.index(), joint);
        }
        return joint.position().z();
    }

    double[] walls() {
        double[] weights = none();
        for (Wall wall : model.walls()) {
            double perArea = wall.surface().weightPerArea();
            band(weights, wall.bottom(), wall.top(), perArea * wall.length());
            wall.openings()
                    .forEach(hole -> band(
                            weights,
                            wall.bottom() + hole.sill(),
                            wall.bottom() + hole.sill() + hole.height(),
                            -perArea * hole.width()));
        }
        return weights;
    }

    private void band(double[] weights, double bottom, double top, double perHeight) {
        double from = bottom;
        while (from < top) {
            double to = Math.min(top, Objects.requireNonNullElse(levels.higher(from), top));
            double middle = (from + to) / 2;
            lever(
                    weights,
                    Objects.requireNonNullElse(levels.floor(middle), levels.first()),
                    Objects.requireNonNullElse(levels.ceiling(middle), levels.last()),
                    middle,
                    perHeight * (to - from));
            from = to;
        }
    }

    double[] slabs() {
        double[] weights = none();
        model.slabs()
                .forEach(slab -> nearest(
                        weights,
                        slab.elevation(),
                        slab.weightPerArea() * slab.outline().area()));
        return weights;
    }

    /** Without the case's self-weight. */
    double[] loads(LoadCase loads) {
        double[] weights = none();
        new LoadCase(
                        loads.id(),
                        loads.type(),
                        0,
                        false,
                        List.of(),
                        loads.jointLoads(),
                        loads.memberLoads(),
                        loads.slabLoads())
                .forEachForce(model, (at, force) -> nearest(weights, at.z(), -force.z()));
        return weights;
    }

    double[] masses() {
        double[] masses = none();
        model.masses().onStories().forEach(given -> masses[given.story().index()] += given.mass());
        model.masses().onJoints().stream()
                .filter(given -> isLevel(given.joint().position().z()) || sways(given.joint()))
                .forEach(given -> nearest(masses, given.joint().position().z(), given.mass()));
        return Vectors.scale(masses, Units.GRAVITY);
    }

    private double[] none() {
        return new double[model.stories().size()];
    }

    private boolean isLevel(double z) {
        return Math.abs(z - model.baseElevation()) <= Model.TOLERANCE
                || model.storyAt(z).isPresent();
    }

    private boolean sways(Joint joint) {
        return Stream.of(Dof.UX, Dof.UY)
                .anyMatch(dof ->
                        model.activeDofs().contains(dof) && !joint.restraint().contains(dof));
    }

    private void lever(double[] weights, double low, double high, double z, double weight) {
        double up = high == low ? 1 : (z - low) / (high - low);
        nearest(weights, high, up * weight);
        nearest(weights, low, (1 - up) * weight);
    }

    private void nearest(double[] weights, double z, double weight) {
        if (z > model.baseElevation() + Model.TOLERANCE) {
            model.nearestStory(z).ifPresent(story -> weights[story.index()] += weight);
        }
    }
}
