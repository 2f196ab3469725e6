package org.cimbra.plausibility;

import static org.cimbra.plausibility.Texts.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.LoadType;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Masses;
import org.cimbra.model.Material;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Wall;
import org.cimbra.project.ModelParts;

/** Self-weight that is counted twice or never, and weights given as masses. */
final class WeightSlips {
    /** A factor above one allows for connections and finishes. */
    private static final Range SELF_WEIGHT = Range.ratio(0.8, 1, 1.5);

    /** No seismic weight is so many times the dead and live load of its story. */
    private static final double WEIGHT_AS_MASS = 4;

    /** Masses that come to this share of every story's dead load already stand for it. */
    private static final double WHOLE_DEAD_LOAD = 0.8;

    private WeightSlips() {}

    static void check(Model model, boolean hasNorm, Slips slips) {
        List<LoadCase> dead = model.loadCases().stream()
                .filter(loads -> loads.type() == LoadType.DEAD)
                .toList();
        double own = model.members().stream()
                        .mapToDouble(member -> member.section().weightPerLength() * member.length())
                        .sum()
                + model.walls().stream().mapToDouble(Wall::weight).sum()
                + model.slabs().stream()
                        .mapToDouble(
                                slab -> slab.weightPerArea() * slab.outline().area())
                        .sum();
        boolean asked = model.loadCases().stream().anyMatch(loads -> loads.selfWeight() != 0);
        if (own > 0 && asked) {
            factors(model, slips);
            typedAgain(dead, slips);
        } else if (own > 0 && slips.building && (hasNorm || !model.stories().isEmpty())) {
            never(model, dead, own, hasNorm, slips);
        }
        if (asked && slips.building) {
            weightless(model, slips);
        }
        if (own > 0) {
            inMass(model, slips);
        }
        if (slips.building
                && !(model.masses().onStories().isEmpty()
                        && model.masses().onJoints().isEmpty())) {
            givenMasses(model, slips);
        }
    }

    private static Slips.Subject subject(LoadCase loads) {
        return new Slips.Subject(ModelParts.LOAD_CASES, loads.id());
    }

    /** A case of the type "other", or a second-order one, may be a whole factored combination. */
    private static void factors(Model model, Slips slips) {
        List<LoadCase> weighing = model.loadCases().stream()
                .filter(loads -> loads.selfWeight() != 0 && loads.type() != LoadType.OTHER && !loads.secondOrder())
                .toList();
        double sum = weighing.stream().mapToDouble(LoadCase::selfWeight).sum();
        if (weighing.isEmpty()) {
            return;
        }
        LoadCase last = weighing.get(weighing.size() - 1);
        Optional<LoadCase> upward =
                weighing.stream().filter(loads -> loads.selfWeight() < 0).findFirst();
        if (upward.isPresent()) {
            slips.add(subject(upward.get()), "self-weight-up", upward.get().selfWeight());
        } else if (weighing.size() > 1 && sum > SELF_WEIGHT.high()) {
            slips.add(
                    subject(last),
                    "self-weight-twice",
                    weighing.stream().map(loads -> '"' + loads.id() + '"').toList(),
                    sum);
        } else if (!SELF_WEIGHT.holds(sum)) {
            slips.add(
                    "self-weight",
                    subject(last),
                    Slips.outOfRange(Text.of("\"selfWeight\""), sum, SELF_WEIGHT, TEXT.get("cause.self-weight")));
        } else if (weighing.stream().noneMatch(loads -> loads.type() == LoadType.DEAD)) {
            slips.add(subject(last), "self-weight-not-dead", last.type().key());
        }
    }

    /** A dead load that equals the object's own weight, unless that is a round number that it may equal by chance. */
    private static void typedAgain(List<LoadCase> dead, Slips slips) {
        for (LoadCase loads : dead) {
            for (LoadCase.OnSlab load : loads.slabLoads()) {
                if (isSame(load.pressure(), load.slab().weightPerArea(), Dimension.STRESS)) {
                    slips.add(
                            new Slips.Subject(ModelParts.SLABS, load.slab().id()),
                            "own-weight-typed",
                            loads.id(),
                            new Quantity(load.pressure(), Dimension.STRESS));
                }
            }
            Map<Boolean, List<LoadCase.OnMember>> alike = loads.memberLoads().stream()
                    .filter(load -> load.load().isUniformOver(load.member().length()))
                    .collect(Collectors.partitioningBy(load -> isSame(
                            -load.load().first().z(),
                            load.member().section().weightPerLength(),
                            Dimension.FORCE_PER_LENGTH)));
            List<LoadCase.OnMember> same = alike.getOrDefault(true, List.of());
            if (same.size() >= alike.getOrDefault(false, List.of()).size() / 2) {
                same.forEach(load -> slips.add(
                        new Slips.Subject(ModelParts.MEMBERS, load.member().id()),
                        "own-weight-typed",
                        loads.id(),
                        new Quantity(-load.load().first().z(), Dimension.FORCE_PER_LENGTH)));
            }
        }
    }

    private static boolean isSame(double load, double weight, Dimension dimension) {
        if (weight <= 0 || Math.abs(load / weight - 1) > 0.002) {
            return false;
        }
        return Stream.of(
                        new Units(ForceUnit.KN, LengthUnit.M),
                        new Units(ForceUnit.KGF, LengthUnit.M),
                        new Units(ForceUnit.LBF, LengthUnit.FT))
                .map(units -> units.fromSi(load, dimension))
                .map(written -> 2 * written / Math.pow(10, Math.floor(Math.log10(written))))
                .noneMatch(halves -> Math.abs(halves - Math.rint(halves)) < 1e-4);
    }

    /** Dead loads that are all lumped at joints, and outweigh the structure, are taken to include it. */
    private static void never(Model model, List<LoadCase> dead, double own, boolean hasNorm, Slips slips) {
        boolean lumped = dead.stream()
                        .allMatch(loads -> loads.memberLoads().isEmpty()
                                && loads.slabLoads().isEmpty())
                && dead.stream()
                                .flatMap(loads -> loads.jointLoads().stream())
                                .mapToDouble(load -> -load.force().z())
                                .sum()
                        > own;
        Quantity weight = new Quantity(own, Dimension.FORCE);
        if (!dead.isEmpty() && !lumped) {
            slips.add(subject(dead.get(0)), "self-weight-never", weight);
        } else if (dead.isEmpty() && hasNorm && model.masses().isUnstated()) {
            slips.add(
                    "self-weight-never",
                    "",
                    TEXT.get("about", ModelParts.PROJECT.singular(), TEXT.get("self-weight-never", weight)),
                    "loadCases");
        }
    }

    /** Links and ties may weigh nothing, but not the walls, nor most of the frame. */
    private static void weightless(Model model, Slips slips) {
        List<Material> ofMembers = model.members().stream()
                .map(member -> member.section().material())
                .filter(material -> material.unitWeight() == 0)
                .toList();
        Stream.concat(
                        2 * ofMembers.size() > model.members().size() ? ofMembers.stream() : Stream.empty(),
                        model.walls().stream()
                                .map(wall -> wall.surface().material())
                                .filter(material -> material.unitWeight() == 0))
                .map(Material::id)
                .distinct()
                .forEach(id -> slips.add(new Slips.Subject(ModelParts.MATERIALS, id), "no-unit-weight"));
    }

    private static void inMass(Model model, Slips slips) {
        if (model.masses().options().contains(Masses.Option.SELF_WEIGHT)) {
            model.loadCases().stream()
                    .filter(loads ->
                            1 + loads.selfWeight() * model.masses().source().getOrDefault(loads.id(), 0.0)
                                    > SELF_WEIGHT.high())
                    .forEach(loads -> slips.add(subject(loads), "self-mass-twice"));
        }
    }

    private static void givenMasses(Model model, Slips slips) {
        double[] given = new double[model.stories().size()];
        model.masses().onStories().forEach(mass -> given[mass.story().index()] += mass.mass() * Units.GRAVITY);
        model.masses()
                .onJoints()
                .forEach(mass -> model.nearestStory(mass.joint().position().z())
                        .ifPresent(story -> given[story.index()] += mass.mass() * Units.GRAVITY));
        double[] dead = weights(model, loads -> loads.type() == LoadType.DEAD);
        double[] gravity = weights(model, loads -> LoadSlips.GRAVITY.contains(loads.type()));
        // The bare frame's weight says nothing of what its floors carry.
        boolean floorsLoaded = model.loadCases().stream()
                .anyMatch(loads -> loads.type() == LoadType.DEAD
                        && !(loads.slabLoads().isEmpty()
                                && loads.memberLoads().isEmpty()
                                && loads.jointLoads().isEmpty()));
        if (!floorsLoaded) {
            return;
        }
        for (Story story : model.stories()) {
            int k = story.index();
            if (gravity[k] > 0 && given[k] > WEIGHT_AS_MASS * gravity[k]) {
                slips.add(
                        new Slips.Subject(ModelParts.STORIES, story.id()),
                        "weight-as-mass",
                        new Quantity(given[k], Dimension.FORCE),
                        new Quantity(gravity[k], Dimension.FORCE));
            }
        }
        double[] counted = weights(
                model,
                loads ->
                        loads.type() == LoadType.DEAD && model.masses().source().getOrDefault(loads.id(), 0.0) > 0);
        if (given.length > 0
                && IntStream.range(0, given.length)
                        .allMatch(k -> dead[k] > 0 && Math.min(given[k], counted[k]) > WHOLE_DEAD_LOAD * dead[k])) {
            model.stories()
                    .forEach(story -> slips.add(
                            new Slips.Subject(ModelParts.STORIES, story.id()),
                            "mass-twice",
                            new Quantity(given[story.index()], Dimension.FORCE),
                            new Quantity(counted[story.index()], Dimension.FORCE)));
        }
    }

    private static double[] weights(Model model, Predicate<LoadCase> wanted) {
        Map<String, Double> factors =
                model.loadCases().stream().filter(wanted).collect(Collectors.toMap(LoadCase::id, loads -> 1.0));
        return LoadCase.sum("", model.loadCases(), factors).storyWeights(model);
    }
}
