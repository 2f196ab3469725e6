package org.cimbra.norm;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What carries the {@code shear} of one story under trial forces. */
public record StoryShares(String story, double shear, List<Share> shares) {
    /** A kind of vertical element. Later releases may add more. */
    public enum Element {
        FRAMES,
        CANTILEVERS,
        BRACES,
        WALLS
    }

    /**
     * The share, from 0 to 1, of the elements of one kind and material.
     *
     * @param material {@code steel}, {@code concrete}, {@code masonry}, {@code timber} or {@code other}; empty if it is not known
     */
    public record Share(Element element, Optional<String> material, double share) {}

    public double of(Predicate<Share> some) {
        return shares.stream().filter(some).mapToDouble(Share::share).sum();
    }
}
