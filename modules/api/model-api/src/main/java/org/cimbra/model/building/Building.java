package org.cimbra.model.building;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cimbra.base.Direction;
import org.cimbra.model.Story;

/**
 * What Cimbra took the building to be. It is read once, and the norms and the design modules all go by it.
 *
 * @param systems what resists the earthquake along each of its axes; none where the model does not say
 */
public record Building(
        Base base, Axes axes, Roof roof, List<Level> levels, PlanReading plan, Map<Direction, SystemFound> systems) {

    /** The seismic base: the floor of a story, or else the foot of the model. */
    public record Base(Optional<Story> story, double elevation, boolean given) {}

    /** The top of the building proper. {@code meanHeight} and {@code topHeight} are above the seismic base, and differ on a pitched roof. */
    public record Roof(Optional<Story> story, double meanHeight, double topHeight, boolean given) {}

    /** One for each of the model's stories. {@code height} is that of its own columns and walls, which may skip the level below. */
    public record Level(Story story, Use use, double height) {}

    /** Where a story stands to the base and the roof. */
    public enum Use {
        BASEMENT,
        FLOOR,
        PENTHOUSE,
        /** A story drawn at the top of a pitched roof. */
        RIDGE;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The stories that take seismic forces, from the bottom up. */
    public List<Story> aboveBase() {
        return levels.stream()
                .filter(level -> level.use != Use.BASEMENT)
                .map(Level::story)
                .toList();
    }
}
