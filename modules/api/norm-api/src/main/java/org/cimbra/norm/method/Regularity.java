package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Level;
import org.cimbra.norm.Response;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;

/** The ratios by which norms judge regularity, each at the story where it is worst. The limits are the norm's own. */
public final class Regularity {
    /** A ratio and the story that gives it. */
    public record Finding(double ratio, Level level) {
        /** Writes the ratio on the worksheet with the story in its note. */
        public Value write(Definition definition) {
            return definition.note(TEXT.get("at-story", level.id())).measured(ratio);
        }
    }

    private static final Comparator<Finding> BY_RATIO = Comparator.comparingDouble(Finding::ratio);

    private Regularity() {}

    /** The larger edge drift over the mean of both edges, on rigid floors, with accidental torsion. */
    public static Optional<Finding> torsion(Structure structure, StaticCases statics) {
        return structure.levels().stream()
                .filter(level -> structure.twists() && level.hasRigidDiaphragm())
                .flatMap(level -> statics.eccentric().stream()
                        .map(response ->
                                new Finding(edgeRatio(response.edgeDrifts(level, statics.direction())), level)))
                .max(BY_RATIO);
    }

    /** The larger of two edge values over their mean, at most 100; 1 if the story does not move. */
    public static double edgeRatio(List<Double> edges) {
        double largest = Math.max(Math.abs(edges.get(0)), Math.abs(edges.get(1)));
        return largest < 1e-12 ? 1 : largest / Math.max(Math.abs(edges.get(0) + edges.get(1)) / 2, largest / 100);
    }

    /** A story's shear per unit of drift over the mean for so many stories above it, where there are that many. */
    public static Optional<Finding> softness(Structure structure, StaticCases statics, int above) {
        List<Level> levels = structure.levels();
        Response response = statics.centred();
        double least = 1e-9 * Math.abs(response.baseShear(statics.direction()));
        double[] stiffness = levels.stream()
                .mapToDouble(level -> {
                    double shear = Math.abs(response.shear(level, statics.direction()));
                    return shear > least
                            ? shear / Math.abs(response.drift(level, statics.direction()) * level.storyHeight())
                            : Double.NaN;
                })
                .toArray();
        return IntStream.range(0, levels.size() - above)
                .mapToObj(i -> new Finding(
                        stiffness[i]
                                / Arrays.stream(stiffness, i + 1, i + 1 + above)
                                        .average()
                                        .orElseThrow(),
                        levels.get(i)))
                .filter(finding -> Double.isFinite(finding.ratio))
                .min(BY_RATIO);
    }

    /** A story's weight over that of one next to it. A roof that is lighter than the floor below is left out. */
    public static Optional<Finding> mass(Structure structure) {
        List<Level> levels = structure.levels();
        int top = levels.size() - 1;
        boolean lightRoof =
                top > 0 && levels.get(top).weight() < levels.get(top - 1).weight();
        return steps(lightRoof ? levels.subList(0, top) : levels, Level::weight);
    }

    /** The width of the structure along a direction over that of a story next to it. */
    public static Optional<Finding> setback(Structure structure, Direction direction) {
        return steps(structure.levels(), level -> level.structureWidth(direction));
    }

    /** The distance across a direction between the centres of mass and of rigidity, over the size of the plan. */
    public static Optional<Finding> eccentricity(Structure structure, Direction direction) {
        Direction across = direction.other();
        return structure.levels().stream()
                .filter(level -> level.extent(across) > 0
                        && level.centreOfRigidity(across).isPresent())
                .map(level -> new Finding(
                        Math.abs(level.centreOfRigidity(across).orElseThrow() - level.centreOfMass(across))
                                / level.extent(across),
                        level))
                .max(BY_RATIO);
    }

    private static Optional<Finding> steps(List<Level> levels, ToDoubleFunction<Level> size) {
        List<Finding> findings = new ArrayList<>();
        for (int i = 1; i < levels.size(); i++) {
            double lower = size.applyAsDouble(levels.get(i - 1));
            double upper = size.applyAsDouble(levels.get(i));
            if (lower > 0 || upper > 0) {
                findings.add(new Finding(
                        Math.min(100, Math.max(lower / upper, upper / lower)), levels.get(lower >= upper ? i - 1 : i)));
            }
        }
        return findings.stream().max(BY_RATIO);
    }
}
