package org.cimbra.model.building;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cimbra.model.Material;
import org.cimbra.model.Story;

/** What carries the story shears along one direction, for each story above the seismic base from the bottom up. */
public record SystemFound(List<Shares> stories) {

    /** A kind of vertical element. */
    public enum Element {
        /** Columns that beams or slabs restrain. */
        FRAMES,
        /** Columns that nothing restrains at their tops. */
        CANTILEVERS,
        BRACES,
        /** Walls, and columns as long and thin as one. */
        WALLS;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Elements of one kind and one material, which is empty where the project does not tell it. */
    public record Carrier(Element element, Optional<Material.Kind> material) {}

    /** Shares, from 0 to 1, of the {@code shear} of one story under trial forces. */
    public record Shares(Story story, double shear, Map<Carrier, Double> byCarrier) {
        public double of(Predicate<Carrier> some) {
            return byCarrier.entrySet().stream()
                    .filter(entry -> some.test(entry.getKey()))
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
        }
    }

    /** The mean over the stories, weighted by their shears. */
    public double share(Predicate<Carrier> some) {
        return stories.stream()
                        .mapToDouble(story -> story.shear * story.of(some))
                        .sum()
                / stories.stream().mapToDouble(Shares::shear).sum();
    }

    public double share(Element element) {
        return share(carrier -> carrier.element == element);
    }

    /** That of most of the main elements. */
    public Optional<Material.Kind> material() {
        Element main = main();
        return stories.stream()
                .flatMap(story -> story.byCarrier.keySet().stream())
                .filter(carrier -> carrier.element == main)
                .distinct()
                .max(Comparator.comparingDouble(carrier -> share(carrier::equals)))
                .flatMap(Carrier::material);
    }

    public Element main() {
        return Collections.max(
                List.of(Element.values()), Comparator.comparingDouble((Element element) -> share(element)));
    }
}
