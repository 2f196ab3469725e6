package org.cimbra.solver.history;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cimbra.base.Direction;
import org.cimbra.base.Units;
import org.cimbra.model.Story;
import org.cimbra.motion.Accelerogram;
import org.cimbra.solver.StoryQuantity;

/** What each story does along one direction, at even steps, in SI units. Arrays are by story and then by time. */
public final class StoryTimeSeries {
    /** What is followed in time. */
    public enum Kind {
        DISPLACEMENT,
        DRIFT,
        SHEAR,
        /** Absolute, not relative to the ground. */
        ACCELERATION
    }

    public final double step;
    private final Map<List<Object>, double[]> known = new ConcurrentHashMap<>();
    private final Source source;

    /** Makes one curve. */
    interface Source {
        double[] of(Kind kind, Story story, Direction direction);
    }

    StoryTimeSeries(double step, Source source) {
        this.step = step;
        this.source = source;
    }

    public double[] of(Kind kind, Story story, Direction direction) {
        return known.computeIfAbsent(List.of(kind, story.index(), direction), key -> source.of(kind, story, direction))
                .clone();
    }

    /** A floor's absolute acceleration as a record, for its spectrum. */
    public Accelerogram floor(Story story, Direction direction) {
        return new Accelerogram(story.id(), step, of(Kind.ACCELERATION, story, direction)).times(1 / Units.GRAVITY);
    }

    static StoryQuantity quantity(Kind kind, Direction direction) {
        return kind == Kind.DISPLACEMENT
                ? StoryQuantity.displacement(direction)
                : kind == Kind.DRIFT ? StoryQuantity.drift(direction) : StoryQuantity.shear(direction);
    }
}
