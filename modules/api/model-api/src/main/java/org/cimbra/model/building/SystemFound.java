package org.cimbra.model.building;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    /** Shares of one story's shear, from 0 to 1. Those of the materials leave out what is of an unknown kind. */
    public record Shares(Story story, Map<Element, Double> byElement, Map<Material.Kind, Double> byMaterial) {
        public double of(Element element) {
            return byElement.getOrDefault(element, 0.0);
        }
    }

    /** The mean over the stories. */
    public double share(Element element) {
        return stories.stream()
                .mapToDouble(story -> story.of(element))
                .average()
                .orElse(0);
    }

    public Element main() {
        return Collections.max(List.of(Element.values()), Comparator.comparingDouble(this::share));
    }
}
