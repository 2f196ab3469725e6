package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.StoryShares;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.Worksheet;

/**
 * Checks that the system that a project names is the one in its model, by what carries the story shears. The norms
 * describe their systems in words, so the shares are assumed.
 *
 * @param materials those that its elements may be of; none for any
 */
public record SystemMatch(Kind kind, Set<String> materials) {
    private static final double OF_THE_MATERIAL = 0.75;
    /** Where less than this share is left to a system's walls or braces, a story does not have them. */
    private static final double PRESENT = 0.1;

    /** What a system counts on, with the least share of the shear that those elements carry. */
    public enum Kind {
        FRAMES(0.8, EnumSet.of(StoryShares.Element.FRAMES, StoryShares.Element.CANTILEVERS)),
        CANTILEVERS(0.8, EnumSet.of(StoryShares.Element.FRAMES, StoryShares.Element.CANTILEVERS)),
        WALLS(0.5, EnumSet.of(StoryShares.Element.WALLS)),
        BRACES(0.5, EnumSet.of(StoryShares.Element.BRACES)),
        FRAMES_AND_WALLS(0.25, EnumSet.of(StoryShares.Element.WALLS)),
        FRAMES_AND_BRACES(0.25, EnumSet.of(StoryShares.Element.BRACES)),
        /** A structure that is classed by its use and not by its elements. */
        ANY(0.5, EnumSet.allOf(StoryShares.Element.class));

        private final double least;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Set<StoryShares.Element> elements;

        Kind(double least, Set<StoryShares.Element> elements) {
            this.least = least;
            this.elements = Set.copyOf(elements);
        }

        boolean isColumns() {
            return this == FRAMES || this == CANTILEVERS;
        }
    }

    /** From a table's cell, such as {@code frames-and-walls concrete masonry}: the kind, then the materials. */
    public static SystemMatch of(String cell) {
        List<String> words = List.of(cell.split(" ", -1));
        return new SystemMatch(
                Kind.valueOf(words.get(0).toUpperCase(Locale.ROOT).replace('-', '_')),
                Set.copyOf(words.subList(1, words.size())));
    }

    /** Defines {@code systemModelled} on a direction's worksheet and checks it, or says why that cannot be done. */
    public Verdict check(Worksheet sheet, Structure structure, Direction direction, String system, String clause) {
        Basis basis = Basis.assumed(clause);
        Text subject = TEXT.get("check.system-modelled", system, direction);
        List<StoryShares> stories = structure.shearShares(direction);
        if (stories.isEmpty()) {
            return sheet.notChecked(subject, basis, TEXT.get("system.not-shown"));
        }
        Text shares = TEXT.get(
                "system.shares",
                Stream.of(StoryShares.Element.values())
                        .map(element -> Math.round(100 * mean(stories, share -> share.element() == element)))
                        .toArray());
        List<String> others = stories.stream()
                .filter(story -> !fits(story))
                .map(StoryShares::story)
                .toList();
        boolean atBottom = !others.isEmpty()
                && others.size() < stories.size()
                && stories.subList(0, others.size()).stream().noneMatch(this::fits);
        boolean enough = mean(stories, this::isNamed) >= kind.least
                && (kind != Kind.FRAMES
                        || mean(stories, share -> share.element() == StoryShares.Element.FRAMES) >= 0.25);
        if (!others.isEmpty() && (atBottom || enough)) {
            return sheet.notChecked(
                    subject, basis, TEXT.get(atBottom ? "system.other-below" : "system.mixed", others, shares));
        }
        double named = mean(stories, this::isNamed);
        double wrong = mean(
                stories,
                share -> isNamed(share)
                        && share.material().filter(own -> !isAllowed(own)).isPresent());
        double unknown = materials.isEmpty()
                ? 0
                : mean(stories, share -> isNamed(share) && share.material().isEmpty());
        boolean ofMaterial = wrong <= (1 - OF_THE_MATERIAL) * named;
        if (enough && ofMaterial && wrong + unknown > (1 - OF_THE_MATERIAL) * named) {
            return sheet.notChecked(subject, basis, TEXT.get("system.material-unknown", shares));
        }
        Text note = !enough
                ? TEXT.get(
                        "system.other",
                        shares,
                        TEXT.get("system.needs." + kind.name().toLowerCase(Locale.ROOT), Math.round(100 * kind.least)))
                : ofMaterial ? shares : TEXT.get("system.other-material", shares, Math.round(100 * wrong / named));
        return sheet.require(
                subject, sheet.define("systemModelled", basis).note(note).decide(enough && ofMaterial));
    }

    private boolean isNamed(StoryShares.Share share) {
        return kind.elements.contains(share.element());
    }

    private boolean isAllowed(String material) {
        return materials.isEmpty() || materials.contains(material);
    }

    private boolean fits(StoryShares story) {
        return story.of(this::isNamed) >= (kind.isColumns() ? kind.least : PRESENT);
    }

    private static double mean(List<StoryShares> stories, Predicate<StoryShares.Share> some) {
        return stories.stream()
                        .mapToDouble(story -> story.shear() * story.of(some))
                        .sum()
                / stories.stream().mapToDouble(StoryShares::shear).sum();
    }
}
