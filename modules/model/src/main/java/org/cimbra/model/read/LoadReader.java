package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.document.Json;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Masses;
import org.cimbra.model.SpectrumCase;
import org.cimbra.model.Story;
import org.cimbra.model.TabulatedSpectrum;

/** Reads load cases, spectrum cases and masses. */
final class LoadReader {
    final Registry<LoadCase> loadCases = new Registry<>(Part.LOAD_CASES);
    final Registry<SpectrumCase> spectrumCases = new Registry<>(Part.SPECTRUM_CASES);

    private final Registry<Story> stories;
    private final FramingReader framing;

    LoadReader(Registry<Story> stories, FramingReader framing) {
        this.stories = stories;
        this.framing = framing;
    }

    void readCases(Item project) {
        loadCases.readFrom(project, this::loadCase);
        spectrumCases.readFrom(project, this::spectrumCase);
    }

    private LoadCase loadCase(Item item) {
        if (!item.list("slabLoads").isEmpty()) {
            throw item.error("not-supported", TEXT.get("not-supported", "slabLoads"));
        }
        List<LoadCase.OnStory> onStories = new ArrayList<>();
        item.each(
                Part.STORY_LOADS,
                load -> onStories.add(new LoadCase.OnStory(
                        stories.namedBy(load, "story"),
                        load.number("fx", 0),
                        load.number("fy", 0),
                        load.number("mz", 0))));
        List<LoadCase.OnJoint> onJoints = new ArrayList<>();
        item.each(
                Part.JOINT_LOADS,
                load -> onJoints.add(new LoadCase.OnJoint(
                        framing.joints.namedBy(load, "joint"),
                        load.vector("fx", "fy", "fz"),
                        load.vector("mx", "my", "mz"))));
        List<LoadCase.OnMember> onMembers = new ArrayList<>();
        item.each(
                Part.MEMBER_LOADS,
                load -> onMembers.add(
                        new LoadCase.OnMember(framing.members.namedBy(load, "member"), load.vector("wx", "wy", "wz"))));
        return new LoadCase(
                item.text("id"),
                item.choice("type", LoadType.class),
                item.number("selfWeight", 0),
                item.flag("secondOrder"),
                onStories,
                onJoints,
                onMembers);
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
        project.each(Part.MASSES, item -> {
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
        Map<String, Double> source = project.factors("massSource");
        source.forEach((id, factor) -> {
            loadCases.get(project, "massSource", id);
            if (factor < 0) {
                throw project.wrong("massSource." + id, Json.Num.of(factor), TEXT.get("expected.not-negative"));
            }
        });
        return new Masses(onStories, onJoints, source);
    }
}
