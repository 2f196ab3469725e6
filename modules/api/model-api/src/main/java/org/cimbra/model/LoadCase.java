package org.cimbra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.cimbra.base.LoadType;

/** Static loads that act together; {@code selfWeight} is a factor on the weight of members, walls and slabs. */
public record LoadCase(
        String id,
        LoadType type,
        double selfWeight,
        boolean secondOrder,
        List<OnStory> storyLoads,
        List<OnJoint> jointLoads,
        List<OnMember> memberLoads,
        List<OnSlab> slabLoads,
        List<OnWall> wallLoads) {
    /** Forces and a torque at a story's centre of mass. */
    public record OnStory(Story story, double fx, double fy, double mz) {}

    /** A force and a moment at a joint. */
    public record OnJoint(Joint joint, Vector3 force, Vector3 moment) {
        public double component(Dof dof) {
            return (dof.isRotation() ? moment : force).component(dof.index() % 3);
        }
    }

    /** A load in global axes, at distances from end i. */
    public record OnMember(Member member, SpanLoad load) {}

    /** A downward pressure. */
    public record OnSlab(Slab slab, double pressure) {}

    /** A pressure across a wall, but for its openings: a vector in global axes that varies between two elevations. */
    public record OnWall(Wall wall, SpanLoad pressure) {
        /** Forces with the same resultant and moment; those of the openings are negative. */
        public void forEachForce(BiConsumer<Vector3, Vector3> force) {
            pressure.asPoints((z, part) -> force.accept(wall.point(wall.length() / 2, z), part.times(wall.length())));
            for (Wall.Opening hole : wall.openings()) {
                double sill = wall.bottom() + hole.sill();
                pressure.within(sill, sill + hole.height(), 0)
                        .ifPresent(over -> over.asPoints((z, part) ->
                                force.accept(wall.point(hole.at() + hole.width() / 2, z), part.times(-hole.width()))));
            }
        }
    }

    public LoadCase {
        storyLoads = List.copyOf(storyLoads);
        jointLoads = List.copyOf(jointLoads);
        memberLoads = List.copyOf(memberLoads);
        slabLoads = List.copyOf(slabLoads);
        wallLoads = List.copyOf(wallLoads);
    }

    /** One with no pressure on walls. */
    public LoadCase(
            String id,
            LoadType type,
            double selfWeight,
            boolean secondOrder,
            List<OnStory> storyLoads,
            List<OnJoint> jointLoads,
            List<OnMember> memberLoads,
            List<OnSlab> slabLoads) {
        this(id, type, selfWeight, secondOrder, storyLoads, jointLoads, memberLoads, slabLoads, List.of());
    }

    public static LoadCase onStories(String id, List<OnStory> loads) {
        return new LoadCase(id, LoadType.OTHER, 0, false, loads, List.of(), List.of(), List.of());
    }

    /** The sum of some cases, each times its factor by id; those without a factor are left out. */
    public static LoadCase sum(String id, List<LoadCase> cases, Map<String, Double> factors) {
        double selfWeight = 0;
        List<OnStory> onStories = new ArrayList<>();
        List<OnJoint> onJoints = new ArrayList<>();
        List<OnMember> onMembers = new ArrayList<>();
        List<OnSlab> onSlabs = new ArrayList<>();
        List<OnWall> onWalls = new ArrayList<>();
        for (LoadCase part : cases) {
            double f = factors.getOrDefault(part.id, 0.0);
            if (f != 0) {
                selfWeight += f * part.selfWeight;
                part.storyLoads.forEach(
                        load -> onStories.add(new OnStory(load.story, f * load.fx, f * load.fy, f * load.mz)));
                part.jointLoads.forEach(
                        load -> onJoints.add(new OnJoint(load.joint, load.force.times(f), load.moment.times(f))));
                part.memberLoads.forEach(load -> onMembers.add(new OnMember(load.member, load.load.times(f))));
                part.slabLoads.forEach(load -> onSlabs.add(new OnSlab(load.slab, f * load.pressure)));
                part.wallLoads.forEach(load -> onWalls.add(new OnWall(load.wall, load.pressure.times(f))));
            }
        }
        return new LoadCase(id, LoadType.OTHER, selfWeight, false, onStories, onJoints, onMembers, onSlabs, onWalls);
    }

    /** The downward pressure on each slab, its own weight included. */
    public double[] pressures(List<Slab> slabs) {
        double[] pressures = slabs.stream()
                .mapToDouble(slab -> selfWeight * slab.weightPerArea())
                .toArray();
        slabLoads.forEach(load -> pressures[load.slab.index()] += load.pressure);
        return pressures;
    }

    /** Every force with the point where it counts: those on a member or wall are shared between its ends. */
    public void forEachForce(Model model, BiConsumer<Vector3, Vector3> force) {
        forEachFrameForce(model, force);
        wallLoads.forEach(load -> load.forEachForce(force));
        for (Wall wall : model.walls()) {
            DoubleStream.of(wall.bottom(), wall.top())
                    .forEach(z -> force.accept(
                            wall.point(wall.length() / 2, z), Vector3.UP.times(-selfWeight * wall.weight() / 2)));
        }
        double[] pressures = pressures(model.slabs());
        model.slabs()
                .forEach(slab -> force.accept(
                        slab.lifted(slab.outline().centroid()),
                        Vector3.UP.times(
                                -pressures[slab.index()] * slab.outline().area())));
    }

    /** The same, without the walls and slabs. */
    public void forEachFrameForce(Model model, BiConsumer<Vector3, Vector3> force) {
        BiConsumer<Member, SpanLoad> onMember = (member, load) -> {
            List<Joint> path = model.framing().path(member);
            for (int k = 1; k < path.size(); k++) {
                Vector3 start = path.get(k - 1).position();
                Vector3 end = path.get(k).position();
                double from = start.minus(member.i().position()).length();
                double to = end.minus(member.i().position()).length();
                load.within(from, k == path.size() - 1 ? Double.MAX_VALUE : to, from)
                        .ifPresent(part -> part.asPoints((at, piece) -> {
                            force.accept(start, piece.times(1 - at / (to - from)));
                            force.accept(end, piece.times(at / (to - from)));
                        }));
            }
        };
        for (Member member : selfWeight == 0 ? List.<Member>of() : model.members()) {
            Vector3 weight = Vector3.UP.times(-selfWeight * member.section().weightPerLength());
            onMember.accept(member, new SpanLoad(0, member.length(), weight, weight));
        }
        memberLoads.forEach(load -> onMember.accept(load.member, load.load));
        jointLoads.forEach(load -> force.accept(load.joint.position(), load.force));
        storyLoads.forEach(
                load -> force.accept(Vector3.UP.times(load.story.elevation()), new Vector3(load.fx, load.fy, 0)));
    }

    /** The downward load that each story takes: what is above the base and nearest to its floor. */
    public double[] storyWeights(Model model) {
        double[] weights = new double[model.stories().size()];
        forEachForce(model, (at, force) -> {
            if (at.z() > model.baseElevation() + Model.TOLERANCE) {
                model.nearestStory(at.z()).ifPresent(story -> weights[story.index()] -= force.z());
            }
        });
        return weights;
    }
}
