package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.base.Quantity;
import org.cimbra.document.Json;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Masses;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.SpectrumCase;
import org.cimbra.model.Story;
import org.cimbra.model.TabulatedSpectrum;
import org.cimbra.model.Vector3;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Registry;

/** Reads load cases, spectrum cases and masses. */
final class LoadReader {
    final Registry<LoadCase> loadCases = new Registry<>(ModelParts.LOAD_CASES);
    final Registry<SpectrumCase> spectrumCases = new Registry<>(ModelParts.SPECTRUM_CASES);

    private final Registry<Story> stories;
    private final FramingReader framing;

    private final Registry<Slab> slabs;
    private final WallLoadReader wallLoads;

    LoadReader(Registry<Story> stories, FramingReader framing, SurfaceReader surfaces) {
        slabs = surfaces.slabs;
        wallLoads = new WallLoadReader(surfaces, framing);
        this.stories = stories;
        this.framing = framing;
    }

    void readCases(Item project) {
        loadCases.readFrom(project, this::loadCase);
        spectrumCases.readFrom(project, this::spectrumCase);
    }

    private LoadCase loadCase(Item item) {
        List<LoadCase.OnSlab> onSlabs = new ArrayList<>();
        item.each(
                ModelParts.SLAB_LOADS,
                load -> onSlabs.add(new LoadCase.OnSlab(slabs.namedBy(load, "slab"), load.number("pressure"))));
        List<LoadCase.OnStory> onStories = new ArrayList<>();
        item.each(
                ModelParts.STORY_LOADS,
                load -> onStories.add(new LoadCase.OnStory(
                        stories.namedBy(load, "story"),
                        load.number("fx", 0),
                        load.number("fy", 0),
                        load.number("mz", 0))));
        List<LoadCase.OnJoint> onJoints = new ArrayList<>();
        item.each(
                ModelParts.JOINT_LOADS,
                load -> onJoints.add(new LoadCase.OnJoint(
                        framing.joints.namedBy(load, "joint"),
                        load.vector("fx", "fy", "fz"),
                        load.vector("mx", "my", "mz"))));
        List<LoadCase.OnMember> onMembers = new ArrayList<>();
        item.each(ModelParts.MEMBER_LOADS, load -> onMembers.add(memberLoad(load)));
        return new LoadCase(
                item.text("id"),
                item.choice("type", LoadType.class),
                item.number("selfWeight", 0),
                item.flag("secondOrder"),
                onStories,
                onJoints,
                onMembers,
                onSlabs,
                wallLoads.of(item));
    }

    private LoadCase.OnMember memberLoad(Item load) {
        Member member = framing.members.namedBy(load, "member");
        double length = member.length();
        boolean point = load.has("at") || load.has("fx") || load.has("fy") || load.has("fz");
        if (point
                && Stream.of("wx", "wy", "wz", "wxEnd", "wyEnd", "wzEnd", "from", "to")
                        .anyMatch(load::has)) {
            throw load.invalid(TEXT.get("point-or-line"));
        }
        double from = point ? load.number("at") : load.number("from", 0);
        double to = point ? from : load.number("to", length);
        if (to > length + Model.TOLERANCE || (!point && from >= Math.min(to, length))) {
            throw load.invalid(TEXT.get("off-span", new Quantity(length, Dimension.LENGTH)));
        }
        Vector3 first = point ? load.vector("fx", "fy", "fz") : load.vector("wx", "wy", "wz");
        Vector3 last = new Vector3(
                load.number("wxEnd", first.x()), load.number("wyEnd", first.y()), load.number("wzEnd", first.z()));
        return new LoadCase.OnMember(member, new SpanLoad(Math.min(from, length), Math.min(to, length), first, last));
    }

    private SpectrumCase spectrumCase(Item item) {
        if (loadCases.declares(item.text("id"))) {
            throw item.invalid(TEXT.get("duplicate-id"));
        }
        double damping = item.number("damping");
        if (damping >= 1) {
            throw item.wrong("damping", item.require("damping"), TEXT.get("expected.damping"));
        }
        return new SpectrumCase(
                item.text("id"),
                item.choice("direction", Direction.class),
                damping,
                item.choice("combination", SpectrumCase.Rule.class),
                spectrum(item));
    }

    private static TabulatedSpectrum spectrum(Item item) {
        List<Double> periods = new ArrayList<>();
        List<Double> accelerations = new ArrayList<>();
        for (Json point : item.list("spectrum")) {
            if (!(point instanceof Json.Arr pair) || pair.items().size() != 2) {
                throw item.wrong("spectrum", point, TEXT.get("expected.spectrum"));
            }
            double period = item.plainNumber("spectrum", pair.items().get(0)) + 0.0;
            double acceleration = item.plainNumber("spectrum", pair.items().get(1));
            if (period < 0 || acceleration < 0 || (!periods.isEmpty() && period <= periods.get(periods.size() - 1))) {
                throw item.wrong("spectrum", point, TEXT.get("expected.spectrum"));
            }
            periods.add(period);
            accelerations.add(acceleration);
        }
        if (periods.isEmpty()) {
            throw item.wrong("spectrum", item.require("spectrum"), TEXT.get("expected.spectrum"));
        }
        return new TabulatedSpectrum(periods, accelerations);
    }

    Masses masses(Item project) {
        List<Masses.OnStory> onStories = new ArrayList<>();
        List<Masses.OnJoint> onJoints = new ArrayList<>();
        project.each(ModelParts.MASSES, item -> {
            if (item.has("joint") && Stream.of("story", "x", "y", "inertia").noneMatch(item::has)) {
                onJoints.add(new Masses.OnJoint(framing.joints.namedBy(item, "joint"), item.number("mass")));
            } else if (item.has("story") && !item.has("joint")) {
                Story story = stories.namedBy(item, "story");
                if (!story.rigid()) {
                    throw item.invalid(TEXT.get("needs-rigid", story.id()));
                }
                onStories.add(new Masses.OnStory(
                        story,
                        item.number("mass"),
                        item.number("x", 0),
                        item.number("y", 0),
                        item.number("inertia", 0)));
            } else {
                throw item.invalid(TEXT.get("story-or-joint"));
            }
        });
        Set<Masses.Option> options = Map.of(
                        "lateralOnly",
                        Masses.Option.LATERAL_ONLY,
                        "atStories",
                        Masses.Option.AT_STORIES,
                        "slabsAtJoints",
                        Masses.Option.SLABS_AT_JOINTS,
                        "selfWeight",
                        Masses.Option.SELF_WEIGHT)
                .entrySet()
                .stream()
                .filter(option -> project.flag("massOptions." + option.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toUnmodifiableSet());
        return new Masses(onStories, onJoints, factors(project, "massSource"), options);
    }

    /** Factors on load cases, none of them negative. */
    Map<String, Double> factors(Item project, String key) {
        Map<String, Double> factors = project.factors(key);
        factors.forEach((id, factor) -> {
            loadCases.get(project, key, id);
            if (factor < 0) {
                throw project.wrong(key + "." + id, Json.Num.of(factor), TEXT.get("expected.not-negative"));
            }
        });
        return factors;
    }
}
