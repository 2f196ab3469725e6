package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Level;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.Worksheet;

/** The stability coefficient {@code theta} of each story, and the factor {@code pDelta} that it puts on first-order results. */
public record Stability(List<Level> levels, List<Value> coefficients, List<Value> factors) {
    /** {@code negligible} is the coefficient up to which P-Delta is ignored. */
    public static Stability of(
            Worksheet sheet, Structure structure, StaticCases statics, Value negligible, Basis basis) {
        List<Level> levels = structure.levels();
        List<Value> coefficients = new ArrayList<>();
        List<Value> factors = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            Worksheet story = sheet.at(level);
            Value load = story.define("gravityAbove", basis)
                    .as("P_x", Dimension.FORCE)
                    .measured(levels.subList(i, levels.size()).stream()
                            .mapToDouble(Level::gravityLoad)
                            .sum());
            Value drift = story.define("staticDrift", basis)
                    .as("Δ_E/h", Dimension.NONE)
                    .measured(Math.abs(statics.centred().drift(level, statics.direction())));
            Value shear = story.define("staticShear", basis)
                    .as("V_E", Dimension.FORCE)
                    .measured(Math.abs(statics.centred().shear(level, statics.direction())));
            Definition ratio = story.define("theta", basis).as("θ", Dimension.NONE);
            Value theta = shear.number() > 1e-9 * load.number()
                    ? ratio.compute("gravityAbove * staticDrift / staticShear", load, drift, shear)
                    : ratio.is(0);
            Definition factor = story.define("pDelta", basis).as("a_θ", Dimension.NONE);
            coefficients.add(theta);
            factors.add(
                    theta.number() <= negligible.number()
                            ? factor.note(TEXT.get("p-delta-negligible", theta, negligible))
                                    .is(1)
                            : factor.compute(
                                    theta.number() < 0.9 ? "1 / (1 - theta)" : "1 / (1 - min(theta, 0.9))", theta));
        }
        return new Stability(levels, List.copyOf(coefficients), List.copyOf(factors));
    }

    /** Checks the worst story. */
    public Verdict check(Worksheet sheet, Direction direction, Value limit) {
        int worst = Values.indexOfLargest(coefficients);
        return sheet.checkAtMost(
                TEXT.get("check.stability", direction, levels.get(worst).id()), coefficients.get(worst), limit);
    }

    /** The largest factor, which is safe to put on all of a direction's forces. */
    public Value largestFactor() {
        return factors.get(Values.indexOfLargest(factors));
    }
}
