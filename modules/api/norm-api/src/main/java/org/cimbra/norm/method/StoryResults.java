package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Level;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** Each story's design drift and displacement, the worst in plan. */
public record StoryResults(Direction direction, List<Level> levels, List<Value> drifts, List<Value> displacements) {
    /**
     * Defines {@code drift}, {@code displacement}, {@code storyShear} and {@code overturning} for each story.
     *
     * @param amplification from elastic to design displacements
     * @param stability empty where P-Delta is not added
     */
    public static StoryResults of(
            Worksheet sheet,
            Structure structure,
            DesignCases cases,
            Value amplification,
            Optional<Stability> stability,
            Basis basis) {
        Direction direction = cases.direction();
        List<Value> drifts = new ArrayList<>();
        List<Value> displacements = new ArrayList<>();
        for (Level level : structure.levels()) {
            Worksheet story = sheet.at(level);
            story.define("storyShear", basis)
                    .as("V_x", Dimension.FORCE)
                    .measured(cases.worst(response -> response.shear(level, direction)));
            story.define("overturning", basis)
                    .as("M_x", Dimension.MOMENT)
                    .measured(cases.worst(response -> response.overturning(level, direction)));
            Value moved = story.define("elasticDisplacement", basis)
                    .as("δ_C", Dimension.LENGTH)
                    .measured(cases.worst(response -> response.edgeDisplacements(level, direction).stream()
                            .mapToDouble(Math::abs)
                            .max()
                            .orElseThrow()));
            Value elastic = story.define("elasticDrift", basis)
                    .as("Δ_C/h", Dimension.NONE)
                    .note(TEXT.get("from-cases", cases.ids()))
                    .measured(cases.worst(response -> response.maxDrift(level, direction)));
            displacements.add(amplified(
                    story.define("displacement", basis).as("δ_U", Dimension.LENGTH),
                    moved,
                    amplification,
                    stability.map(Stability::largestFactor)));
            drifts.add(amplified(
                    story.define("drift", basis).as("Δ_U/h", Dimension.NONE),
                    elastic,
                    amplification,
                    stability.map(all -> all.factors().get(drifts.size()))));
        }
        return new StoryResults(direction, structure.levels(), List.copyOf(drifts), List.copyOf(displacements));
    }

    private static Value amplified(Definition result, Value elastic, Value amplification, Optional<Value> pDelta) {
        String formula = amplification.name() + " * " + elastic.name();
        return pDelta.filter(factor -> factor.number() != 1)
                .map(factor -> result.compute(formula + " * pDelta", amplification, elastic, factor))
                .orElseGet(() -> result.compute(formula, amplification, elastic));
    }

    public Value worstDrift() {
        return drifts.get(Values.indexOfLargest(drifts));
    }

    public Value largestDisplacement() {
        return displacements.get(Values.indexOfLargest(displacements));
    }

    /** Such as "Drift in X, story N2", for the story with the worst drift. */
    public Text subject() {
        return TEXT.get(
                "check.drift",
                direction,
                levels.get(Values.indexOfLargest(drifts)).id());
    }
}
