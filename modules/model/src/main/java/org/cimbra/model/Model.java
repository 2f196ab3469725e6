package org.cimbra.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A building whose input has been checked.
 *
 * @param modes how many the project asks for; empty for as many as the mass participation needs
 */
public record Model(
        Set<Dof> activeDofs,
        double baseElevation,
        List<Story> stories,
        Framing framing,
        List<StorySpring> storySprings,
        Masses masses,
        List<LoadCase> loadCases,
        OptionalInt modes,
        List<SpectrumCase> spectrumCases) {
    /** Points nearer than this, in metres, are one point: on a span, on a story, or on each other. */
    public static final double TOLERANCE = 1e-3;

    /** Points nearer than this but beyond the tolerance were probably meant to meet, and get a warning. */
    public static final double NEAR_MISS = 0.025;

    public Model {
        activeDofs = Set.copyOf(activeDofs);
        stories = List.copyOf(stories);
        storySprings = List.copyOf(storySprings);
        loadCases = List.copyOf(loadCases);
        spectrumCases = List.copyOf(spectrumCases);
    }

    public List<Joint> joints() {
        return framing.joints();
    }

    public List<Member> members() {
        return framing.members();
    }

    /** Whether there is more than stories. */
    public boolean hasStructure() {
        return !joints().isEmpty() || !storySprings.isEmpty();
    }

    /** The story whose floor is at this elevation. */
    public Optional<Story> storyAt(double z) {
        return nearestStory(z).filter(story -> Math.abs(story.elevation() - z) <= TOLERANCE);
    }

    /** The story whose floor is nearest to this elevation; the upper one of two. */
    public Optional<Story> nearestStory(double z) {
        Story nearest = null;
        for (Story story : stories) {
            if (nearest == null || z > story.elevation() - story.height() / 2 - TOLERANCE) {
                nearest = story;
            }
        }
        return Optional.ofNullable(nearest);
    }

    public Model withMassSource(Map<String, Double> source) {
        Masses changed = new Masses(masses.onStories(), masses.onJoints(), source);
        return new Model(
                activeDofs, baseElevation, stories, framing, storySprings, changed, loadCases, modes, spectrumCases);
    }
}
